/* Reads the attributes that only reflection needs. The parser has checked just their names and lengths. */
#ifndef TOOLCHAIN_CLASSFILE_ATTRIBUTES_H
#define TOOLCHAIN_CLASSFILE_ATTRIBUTES_H

#include "toolchain/classfile/parser.h"

/* `attributes` is that of the class's file, or of one of its members. If it has the attribute, opens a reader on it. */
bool java_open_attribute(const JavaClass *class, const uint8_t *attributes, const char *name, JavaReader *reader);
/* Moves the reader's fault, if it has one, to `error`, unless that is set. */
void java_close_attribute(JavaReader *reader, GError **error);

/* The generic signature, or NULL. These three set `error` as java_close_attribute() does. */
const char *java_signature(const JavaClass *class, const uint8_t *attributes, GError **error);
/* The names in the method's `throws` clause. The caller frees the list. */
GPtrArray *java_thrown_classes(const JavaMethod *method, GError **error);

/* Where a class stands in its source. */
typedef struct {
    uint16_t modifiers;
    const char *declaring; /* the class that it is a member of, or NULL */
    const char *enclosing; /* the same, or the class in whose code it is declared */
    GPtrArray *members;    /* the names of its member classes; the caller frees the list */
} JavaNesting;

JavaNesting java_nesting(const JavaClass *class, GError **error);

#endif
