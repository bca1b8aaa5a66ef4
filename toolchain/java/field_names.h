/* The image section that names instance fields for observers. */
#ifndef TOOLCHAIN_JAVA_FIELD_NAMES_H
#define TOOLCHAIN_JAVA_FIELD_NAMES_H

/* For each field, four zero-terminated strings: the declaring class as Class.getName gives it, the field's word in
 * the body in decimal, its name and its descriptor. */
#define FIELD_NAMES_SECTION "fields"

enum { FIELD_CLASS, FIELD_WORD, FIELD_NAME, FIELD_DESCRIPTOR, FIELD_COLUMNS };

#endif
