/* Parses class files of Java 1.1 to 25 (JVMS chapter 4). Bytecode is left for decode.h, until it is needed. */
#ifndef TOOLCHAIN_CLASSFILE_PARSER_H
#define TOOLCHAIN_CLASSFILE_PARSER_H

#include "toolchain/classfile/pool.h"

typedef struct {
    const JavaConstant *method;
    const JavaConstant **arguments;
    uint32_t argument_count;
} JavaBootstrap;

/* What only the front end needs to know of a class. */
struct JavaClassFile {
    const char *origin;  /* the file's name, for messages */
    const uint8_t *data; /* NULL if the front end made the class */
    const uint8_t *attributes;
    uint16_t version;
    JavaPool pool;
    const char *super_name; /* NULL for Object */
    const char **interface_names;
    uint32_t interface_count;
    const char *nest_host;
    JavaBootstrap *bootstraps;
    uint32_t bootstrap_count;
    JavaField **fields_by_name; /* sorted, for look-up */
    JavaMethod **methods_by_name;
    uint32_t declared_method_count; /* the front end adds its own methods after these */
    uint32_t depth;                 /* of inheritance */
    uint32_t lambda_count;
};

/* A method's Code attribute, taken apart. */
typedef struct {
    uint16_t max_stack, max_locals;
    const uint8_t *bytes;
    uint32_t size;
    const uint8_t *handlers; /* rows of four 16-bit numbers */
    uint32_t handler_count;
    uint16_t *lines; /* by pc; 0 where no line starts */
    GArray *variables;
} JavaCodeAttribute;

/* The class has no `super` or `interfaces` yet. A static's string constant has only its `text`. */
JavaClass *java_parse_class(JavaArena *arena, const char *origin, const uint8_t *data, size_t size, GError **error);
/* java_parse_class() has checked the attribute, so this cannot fail. */
JavaCodeAttribute java_parse_code(const JavaMethod *method);
void java_code_attribute_clear(JavaCodeAttribute *attribute);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(JavaCodeAttribute, java_code_attribute_clear)

#endif
