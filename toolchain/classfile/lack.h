/* A place at which a program names something that is missing. */
#ifndef TOOLCHAIN_CLASSFILE_LACK_H
#define TOOLCHAIN_CLASSFILE_LACK_H

#include "toolchain/classfile/class.h"

typedef enum { LACKS_CLASS, LACKS_FIELD, LACKS_METHOD, LACKS_NATIVE, LACKS_VALID_CODE } JavaLackKind;

typedef struct JavaLack {
    JavaLackKind kind;
    const char *class_name; /* the class that is missing, or that lacks the member */
    const char *cause;      /* "class a.B is not on the class path" */
    const char *member;     /* what the place wants of a missing class, or NULL */
    const char *message;    /* of the JVM's error */
    const JavaMethod *user;
    uint16_t line;
    bool throws; /* it does not stop the link */
} JavaLack;

/* The cause, its place and who needs it, in two or more lines. The caller frees it. */
char *java_lack_text(const JavaLack *lack);
/* Fails with a list of the lacks that stop the link, by class, if there are any. */
bool java_refuse_lacks(const GPtrArray *lacks, GError **error);

#endif
