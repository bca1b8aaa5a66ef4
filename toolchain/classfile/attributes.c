#include "toolchain/classfile/attributes.h"

enum { ACC_SUPER = 0x0020 };

bool java_open_attribute(const JavaClass *class, const uint8_t *attributes, const char *name, JavaReader *reader) {
    const JavaClassFile *file = class->file;
    *reader = (JavaReader){.origin = file->origin, .data = file->data, .end = SIZE_MAX, .scope = "the attribute"};
    if (!attributes) {
        return false;
    }
    reader->offset = attributes - file->data;
    for (unsigned count = java_read(reader, 2); count > 0; count--) {
        const char *found = java_read_constant(reader, &file->pool, TAG(UTF8), "an attribute's name")->text;
        size_t size = java_read(reader, 4);
        if (g_str_equal(found, name)) {
            reader->end = reader->offset + size;
            return true;
        }
        reader->offset += size;
    }
    return false;
}

void java_close_attribute(JavaReader *reader, GError **error) {
    if (!*error) {
        *error = g_steal_pointer(&reader->error);
    }
    g_clear_error(&reader->error);
}

const char *java_signature(const JavaClass *class, const uint8_t *attributes, GError **error) {
    JavaReader reader;
    if (!java_open_attribute(class, attributes, "Signature", &reader)) {
        return NULL;
    }
    const char *text = java_read_constant(&reader, &class->file->pool, TAG(UTF8), "a signature")->text;
    text = reader.error ? NULL : text;
    java_close_attribute(&reader, error);
    return text;
}

GPtrArray *java_thrown_classes(const JavaMethod *method, GError **error) {
    GPtrArray *names = g_ptr_array_new();
    JavaReader reader;
    if (java_open_attribute(method->owner, method->attributes, "Exceptions", &reader)) {
        for (unsigned count = java_read(&reader, 2); count > 0; count--) {
            const JavaConstant *thrown =
                java_read_constant(&reader, &method->owner->file->pool, TAG(CLASS), "a thrown class");
            if (!reader.error) {
                g_ptr_array_add(names, (char *)thrown->class_name);
            }
        }
        java_close_attribute(&reader, error);
    }
    return names;
}

JavaNesting java_nesting(const JavaClass *class, GError **error) {
    const JavaClassFile *file = class->file;
    JavaNesting nesting = {.modifiers = class->access & ~ACC_SUPER, .members = g_ptr_array_new()};
    JavaReader reader;
    if (java_open_attribute(class, file->attributes, "InnerClasses", &reader)) { /* the parser has checked this one */
        for (unsigned count = java_read(&reader, 2); count > 0; count--) {
            const char *inner = java_read_constant(&reader, &file->pool, TAG(CLASS), "an inner class")->class_name;
            const JavaConstant *outer = java_read_optional(&reader, &file->pool, TAG(CLASS), "an outer class");
            java_read(&reader, 2);
            unsigned modifiers = java_read(&reader, 2);
            if (g_str_equal(inner, class->name)) {
                nesting.modifiers = modifiers & ~ACC_SUPER;
                nesting.declaring = nesting.enclosing = outer ? outer->class_name : NULL;
            } else if (outer && g_str_equal(outer->class_name, class->name)) {
                g_ptr_array_add(nesting.members, (char *)inner);
            }
        }
    }
    if (java_open_attribute(class, file->attributes, "EnclosingMethod", &reader)) {
        const char *name = java_read_constant(&reader, &file->pool, TAG(CLASS), "an enclosing class")->class_name;
        nesting.enclosing = reader.error ? NULL : name;
        java_close_attribute(&reader, error);
    }
    return nesting;
}
