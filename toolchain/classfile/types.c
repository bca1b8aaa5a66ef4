/* The verifier's types, and how they combine. */
#include "toolchain/classfile/types.h"

#include "toolchain/classfile/names.h"

JavaTypes java_types_new(JavaLoader *loader) {
    return (JavaTypes){.loader = loader,
                       .names = g_ptr_array_new_with_free_func(g_free),
                       .by_name = g_hash_table_new(g_str_hash, g_str_equal)};
}

void java_types_clear(JavaTypes *types) {
    g_hash_table_unref(types->by_name);
    g_ptr_array_unref(types->names);
}

JavaType java_type_named(JavaTypes *types, const char *class_name) {
    JavaType type = GPOINTER_TO_UINT(g_hash_table_lookup(types->by_name, class_name));
    if (!type) {
        char *name = g_strdup(class_name);
        type = java_type(TYPE_OBJECT, types->names->len);
        g_ptr_array_add(types->names, name);
        g_hash_table_insert(types->by_name, name, GUINT_TO_POINTER(type));
    }
    return type;
}

JavaType java_type_described(JavaTypes *types, const char *descriptor) {
    if (java_type_is_reference(descriptor)) {
        g_autofree char *name = java_type_class_name(descriptor);
        return java_type_named(types, name);
    }
    return *descriptor == 'J'   ? TYPE_LONG
           : *descriptor == 'D' ? TYPE_DOUBLE
           : *descriptor == 'F' ? TYPE_FLOAT
                                : TYPE_INT;
}

const char *java_type_name(const JavaTypes *types, JavaType type) {
    return types->names->pdata[java_type_number(type)];
}

char *java_type_title(const JavaTypes *types, JavaType type) {
    static const char *const titles[] = {[TYPE_UNUSABLE] = "no usable value",
                                         [TYPE_INT] = "int",
                                         [TYPE_FLOAT] = "float",
                                         [TYPE_LONG] = "long",
                                         [TYPE_DOUBLE] = "double",
                                         [TYPE_SECOND_WORD] = "half of a long or double",
                                         [TYPE_RETURN] = "a return address",
                                         [TYPE_NEW_THIS] = "the unconstructed `this`",
                                         [TYPE_NEW] = "an unconstructed object",
                                         [TYPE_NULL] = "null"};
    return java_type_kind(type) == TYPE_OBJECT ? java_name_title(java_type_name(types, type))
                                               : g_strdup(titles[java_type_kind(type)]);
}

static bool holds_references(const JavaClass *class) { return class->component && !class->component->primitive; }

static JavaType merge_classes(JavaTypes *types, const JavaClass *a, const JavaClass *b) {
    if (holds_references(a) && holds_references(b)) {
        JavaType component = merge_classes(types, a->component, b->component);
        g_autofree char *name = java_array_name(java_type_name(types, component));
        return java_type_named(types, name);
    }
    if (java_is_subtype(a, b)) {
        return java_type_named(types, b->name);
    }
    while (!java_is_subtype(b, a)) {
        a = a->super;
    }
    return java_type_named(types, a->name);
}

JavaType java_type_merge(JavaTypes *types, JavaType a, JavaType b) {
    if (a == b) {
        return a;
    }
    if (java_type_kind(a) < TYPE_NULL || java_type_kind(b) < TYPE_NULL) {
        return TYPE_UNUSABLE;
    }
    if (a == TYPE_NULL || b == TYPE_NULL) {
        return a == TYPE_NULL ? b : a;
    }
    const JavaClass *first = java_load_class(types->loader, java_type_name(types, a), NULL);
    const JavaClass *second = java_load_class(types->loader, java_type_name(types, b), NULL);
    return !second ? a : !first ? b : merge_classes(types, first, second);
}

bool java_type_fits(JavaTypes *types, JavaType type, JavaType wanted, GError **error) {
    if (type == wanted || java_type_kind(wanted) != TYPE_OBJECT || java_type_kind(type) < TYPE_NULL) {
        return type == wanted;
    }
    if (type == TYPE_NULL || g_str_equal(java_type_name(types, wanted), JAVA_OBJECT)) {
        return true;
    }
    const JavaClass *class = java_load_class(types->loader, java_type_name(types, type), NULL);
    if (!class) {
        return true;
    }
    const JavaClass *target = java_load_class(types->loader, java_type_name(types, wanted), error);
    if (!target) {
        return false;
    }
    while (holds_references(class) && holds_references(target)) {
        class = class->component;
        target = target->component;
    }
    /* Merging forgets interfaces, so they are checked when they are called. */
    return java_is_interface(target) || java_is_subtype(class, target);
}
