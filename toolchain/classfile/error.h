/* How the Java front end refuses its input. */
#ifndef TOOLCHAIN_CLASSFILE_ERROR_H
#define TOOLCHAIN_CLASSFILE_ERROR_H

#include <glib.h>
#include <stdbool.h>

#define JAVA_ERROR g_quark_from_static_string("pjsim-java-error")

typedef enum {
    JAVA_ERROR_INPUT,   /* unreadable, malformed or past a limit */
    JAVA_ERROR_MISSING, /* a class or member that is nowhere to be found */
} JavaError;

/* Each sets the error and is false. */
#define java_refuse(error, ...) (g_set_error(error, JAVA_ERROR, JAVA_ERROR_INPUT, __VA_ARGS__), java_failure())
#define java_missing(error, ...) (g_set_error(error, JAVA_ERROR, JAVA_ERROR_MISSING, __VA_ARGS__), java_failure())

static inline bool java_failure(void) { return false; }

#endif
