#include "toolchain/classfile/annotations.h"

#include "toolchain/classfile/attributes.h"
#include "toolchain/classfile/convert.h"
#include "toolchain/classfile/members.h"
#include "toolchain/classfile/names.h"
#include "toolchain/classfile/reflection.h"

#include <string.h>

#define BASE "pjsim/internal/AnnotationValues"
#define OBJECT_TYPE "L" JAVA_OBJECT ";"
#define NAME_TYPE "L" JAVA_STRING ";"
#define CLASS_TYPE "L" JAVA_CLASS ";"

enum { MOST_DEPTH = 16, WORDS_PER_LEVEL = 3, MOST_INSTRUCTIONS = 20000 };

typedef struct {
    JavaWorld *world;
    JavaEmitter *emitter;
    const JavaPool *pool;
    JavaReader reader;
    unsigned depth;
} Values;

static void emit_value(Values *values);

static const char *read_text(Values *values) {
    const char *text = java_read_constant(&values->reader, values->pool, TAG(UTF8), "a name in an annotation")->text;
    return values->reader.error ? "" : text;
}

static const char *read_type(Values *values) {
    const char *type = read_text(values);
    if (!java_is_field_descriptor(type) && !g_str_equal(type, "V")) {
        java_read_fault(&values->reader, "\"%.200s\" is not a type", type);
        return OBJECT_TYPE;
    }
    return type;
}

static const char *class_name_of(JavaEmitter *emitter, const char *type) {
    g_autofree char *name = java_type_is_reference(type) ? java_type_class_name(type) : g_strdup(JAVA_OBJECT);
    return java_arena_copy(&emitter->loader->arena, name, strlen(name));
}

static void emit_class_object(JavaEmitter *emitter, const char *type) {
    if (java_type_is_reference(type)) {
        java_emit_class(emitter, OP_ldc, class_name_of(emitter, type));
    } else {
        const char *box = *type == 'V' ? "java/lang/Void" : java_primitive(*type)->box;
        java_emit_member(emitter, OP_getstatic, box, "TYPE", CLASS_TYPE);
    }
}

static bool is_element(const JavaMethod *method) {
    return (method->access & ACC_ABSTRACT) && method->descriptor[1] == ')' && method->result_words > 0;
}

/* return (T)value("name", T.class) */
static void add_element(JavaWorld *world, JavaClass *class, const JavaMethod *element) {
    const char *type = java_result_type(element->descriptor);
    JavaEmitter emitter = java_emit_begin(
        world->loader, java_add_method(&world->loader->arena, class, ACC_PUBLIC, element->name, element->descriptor));
    java_emit_load(&emitter, "L", 0);
    java_emit_string(&emitter, element->name);
    emit_class_object(&emitter, type);
    java_emit_member(&emitter, OP_invokevirtual, BASE, "pjsim$value", "(" NAME_TYPE CLASS_TYPE ")" OBJECT_TYPE);
    java_emit_conversion(&emitter, OBJECT_TYPE, type);
    java_emit_return(&emitter, type);
    java_emit_end(&emitter, 3);
    JavaClass *result = java_described_class(world, type);
    if (result && result->component) {
        java_world_instantiate(world, result);
    }
}

/* NULL if it cannot be made. */
static JavaClass *implementation_of(JavaWorld *world, const JavaClass *type) {
    JavaLoader *loader = world->loader;
    const char *name = java_arena_printf(&loader->arena, "%s$$Values", type->name);
    JavaClass *class = g_hash_table_lookup(loader->classes, name);
    if (class) {
        return class;
    }
    class = java_make_class(&loader->arena, type, name, BASE);
    class->file->interface_names = (const char **)&type->name;
    class->file->interface_count = 1;
    JavaEmitter emitter = java_emit_begin(loader, java_add_method(&loader->arena, class, 0, "<init>", "()V"));
    java_emit_load(&emitter, "L", 0);
    java_emit_class(&emitter, OP_ldc, type->name);
    java_emit_member(&emitter, OP_invokespecial, BASE, "<init>", "(" CLASS_TYPE ")V");
    java_emit(&emitter, OP_return);
    java_emit_end(&emitter, 2);
    for (uint32_t i = 0; i < type->method_count; i++) {
        if (is_element(type->methods[i])) {
            add_element(world, class, type->methods[i]);
        }
    }
    java_index_members(&loader->arena, class);
    return java_define_class(loader, class, NULL) ? class : NULL;
}

static void emit_element(Values *values, const char *name) {
    java_emit_string(values->emitter, name);
    emit_value(values);
    java_emit_member(values->emitter, OP_invokevirtual, BASE, "pjsim$with", "(" NAME_TYPE OBJECT_TYPE ")L" BASE ";");
}

static void emit_defaults(Values *values, const JavaClass *type) {
    for (uint32_t i = 0; i < type->method_count && !values->reader.error; i++) {
        Values usual = {values->world, values->emitter, &type->file->pool, .depth = values->depth};
        if (java_open_attribute(type, type->methods[i]->attributes, "AnnotationDefault", &usual.reader)) {
            emit_element(&usual, type->methods[i]->name);
            java_close_attribute(&usual.reader, &values->reader.error);
        }
    }
}

static void emit_annotation(Values *values) {
    JavaEmitter *emitter = values->emitter;
    guint start = emitter->instructions->len;
    const JavaClass *type = java_described_class(values->world, read_type(values));
    const JavaClass *class = type && java_is_interface(type) ? implementation_of(values->world, type) : NULL;
    if (class) {
        java_emit_new(emitter, class->name);
        emit_defaults(values, type);
    }
    for (unsigned count = java_read(&values->reader, 2); count > 0 && !values->reader.error; count--) {
        emit_element(values, read_text(values));
    }
    if (!class) { /* it had to be read, to find its end */
        g_array_set_size(emitter->instructions, start);
        java_emit(emitter, OP_aconst_null);
    }
}

static void emit_list(Values *values, void (*emit_item)(Values *)) {
    int32_t count = (int32_t)java_read(&values->reader, 2);
    java_emit_int(values->emitter, count);
    java_emit_class(values->emitter, OP_anewarray, "[" OBJECT_TYPE);
    for (int32_t i = 0; i < count && !values->reader.error; i++) {
        java_emit(values->emitter, OP_dup);
        java_emit_int(values->emitter, i);
        emit_item(values);
        java_emit(values->emitter, OP_aastore);
    }
}

static void emit_number(Values *values, char letter) {
    unsigned tags = letter == 'J' ? TAG(LONG) : letter == 'D' ? TAG(DOUBLE) : letter == 'F' ? TAG(FLOAT) : TAG(INTEGER);
    java_emit(values->emitter, java_type_words(&letter) == 2 ? OP_ldc2_w : OP_ldc)->constant =
        java_read_constant(&values->reader, values->pool, tags, "an annotation's value");
    java_emit_conversion(values->emitter, (char[]){letter, '\0'}, OBJECT_TYPE);
}

/* Leaves an object: a number is boxed, and an array is an Object[]. */
static void emit_value(Values *values) {
    char tag = (char)java_read(&values->reader, 1);
    if (++values->depth > MOST_DEPTH || values->emitter->instructions->len > MOST_INSTRUCTIONS) {
        java_read_fault(&values->reader, "the annotation is too large, or nested too deeply");
    } else if (tag && strchr("ZBCSIJFD", tag)) {
        emit_number(values, tag);
    } else if (tag == 's') {
        java_emit_string(values->emitter, read_text(values));
    } else if (tag == 'e') {
        const char *type = read_type(values);
        java_emit_member(values->emitter, OP_getstatic, class_name_of(values->emitter, type), read_text(values), type);
    } else if (tag == 'c') {
        emit_class_object(values->emitter, read_type(values));
    } else if (tag == '@') {
        emit_annotation(values);
    } else if (tag == '[') {
        emit_list(values, emit_value);
    } else {
        java_read_fault(&values->reader, "an annotation's value has the unknown tag %d", tag);
    }
    values->depth--;
}

unsigned java_emit_annotations(JavaWorld *world, JavaEmitter *emitter, const JavaClass *class,
                               const uint8_t *attributes, GError **error) {
    Values values = {world, emitter, &class->file->pool, .depth = 0};
    java_open_attribute(class, attributes, JAVA_ANNOTATIONS_ATTRIBUTE, &values.reader);
    emit_list(&values, emit_annotation);
    java_close_attribute(&values.reader, error);
    return (MOST_DEPTH + 2) * WORDS_PER_LEVEL;
}
