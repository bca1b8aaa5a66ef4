/* The verifier's types, and how they combine (JVMS 4.10.2.2).
 *
 * A class that cannot be loaded has no instances, so a value of its type is always null, and is treated as such. */
#ifndef TOOLCHAIN_CLASSFILE_TYPES_H
#define TOOLCHAIN_CLASSFILE_TYPES_H

#include "toolchain/classfile/loader.h"

typedef enum {
    TYPE_UNUSABLE,
    TYPE_INT,
    TYPE_FLOAT,
    TYPE_LONG,
    TYPE_DOUBLE,
    TYPE_SECOND_WORD, /* of a long or double */
    TYPE_RETURN,      /* numbered by the subroutine's copy */
    TYPE_NEW_THIS,    /* `this` before it has called another constructor */
    TYPE_NEW,         /* unconstructed; numbered by the index of its `new` */
    TYPE_NULL,
    TYPE_OBJECT, /* numbered by its name */
    TYPE_KINDS,
} JavaTypeKind;

/* A kind, and for some kinds a number. */
typedef uint32_t JavaType;

static inline JavaType java_type(JavaTypeKind kind, uint32_t number) { return kind + number * TYPE_KINDS; }
static inline JavaTypeKind java_type_kind(JavaType type) { return type % TYPE_KINDS; }
static inline uint32_t java_type_number(JavaType type) { return type / TYPE_KINDS; }

typedef struct {
    JavaLoader *loader;
    GPtrArray *names;
    GHashTable *by_name;
} JavaTypes;

JavaTypes java_types_new(JavaLoader *loader);
void java_types_clear(JavaTypes *types);

JavaType java_type_named(JavaTypes *types, const char *class_name);
/* Of a field type in a descriptor. */
JavaType java_type_described(JavaTypes *types, const char *descriptor);
/* Of a TYPE_OBJECT. */
const char *java_type_name(const JavaTypes *types, JavaType type);
/* "an int", "a java.lang.String". The caller frees it. */
char *java_type_title(const JavaTypes *types, JavaType type);

/* The type that stands for both, or TYPE_UNUSABLE. */
JavaType java_type_merge(JavaTypes *types, JavaType a, JavaType b);
/* Sets the error only if the answer is no because `wanted` cannot be loaded. */
bool java_type_fits(JavaTypes *types, JavaType type, JavaType wanted, GError **error);

#endif
