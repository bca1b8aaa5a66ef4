/* The syntax of names, descriptors and modified UTF-8 (JVMS 4.2 to 4.4). */
#ifndef TOOLCHAIN_CLASSFILE_NAMES_H
#define TOOLCHAIN_CLASSFILE_NAMES_H

#include "toolchain/classfile/class.h"

#define JAVA_OBJECT "java/lang/Object"
#define JAVA_STRING "java/lang/String"
#define JAVA_CLASS "java/lang/Class"
#define JAVA_THROWABLE "java/lang/Throwable"

enum { JAVA_MAX_DIMENSIONS = 255, JAVA_MAX_ARGUMENT_WORDS = 255 };

typedef struct {
    char letter;
    const char *name; /* "int" */
    const char *box;  /* "java/lang/Integer" */
} JavaPrimitive;

/* Each gives NULL if there is no such type. */
const JavaPrimitive *java_primitive(char letter);
const JavaPrimitive *java_primitive_boxed_by(const char *type);

bool java_is_modified_utf8(const uint8_t *bytes, size_t size);
/* `chars` needs room for strlen(text). Returns how many it got. */
uint32_t java_text_to_chars(const char *text, uint16_t *chars);
/* Between modified UTF-8 and the real thing. The caller frees the result. */
char *java_text_to_utf8(const char *text);
char *java_text_from_utf8(const char *utf8);

bool java_is_class_name(const char *name); /* array names included */
bool java_is_field_name(const char *name);
bool java_is_method_name(const char *name);
bool java_is_field_descriptor(const char *descriptor);
bool java_is_method_descriptor(const char *descriptor);
unsigned java_parameter_words(const char *method_descriptor);

/* The class that a reference type in a descriptor names: "La/B;" gives "a/B", "[I" gives "[I". The caller frees it. */
char *java_type_class_name(const char *type);
/* The name of the array of a class or array. The caller frees it. */
char *java_array_name(const char *component);
/* Whether only a Java platform could supply the class. */
bool java_is_platform_class(const char *class_name);
bool java_same_package(const char *class_name, const char *other);

/* Like java_class_title() and java_method_title(), for what may not exist. */
char *java_name_title(const char *class_name);
char *java_member_title(const char *class_name, const char *name, const char *descriptor);

#endif
