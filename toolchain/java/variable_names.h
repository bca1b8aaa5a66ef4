/* The image section that names Java's local variables for the debugger. */
#ifndef TOOLCHAIN_JAVA_VARIABLE_NAMES_H
#define TOOLCHAIN_JAVA_VARIABLE_NAMES_H

/* For each stretch of code in which a variable is in scope, six zero-terminated strings. The method is named as its
 * symbol is; the stretch is in bytes from the method's start. Numbers are decimal. */
#define VARIABLE_NAMES_SECTION "variables"

enum {
    VARIABLE_METHOD,
    VARIABLE_START,
    VARIABLE_END,
    VARIABLE_LOCAL,
    VARIABLE_NAME,
    VARIABLE_DESCRIPTOR,
    VARIABLE_COLUMNS
};

#endif
