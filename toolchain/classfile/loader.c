/* Loads classes on demand, with their superclasses and interfaces (JVMS 5.3), and keeps the string constants. */
#include "toolchain/classfile/loader.h"

#include "toolchain/classfile/error.h"
#include "toolchain/classfile/limits.h"
#include "toolchain/classfile/names.h"

#include <string.h>

JavaLoader *java_loader_new(void) {
    JavaLoader *loader = g_new0(JavaLoader, 1);
    java_class_path_init(&loader->path);
    loader->classes = g_hash_table_new(g_str_hash, g_str_equal);
    loader->failures = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_error_free);
    loader->strings = g_hash_table_new(g_str_hash, g_str_equal);
    loader->loading = g_ptr_array_new();
    loader->absent = g_hash_table_new(g_str_hash, g_str_equal);
    loader->lacks = g_ptr_array_new();
    return loader;
}

void java_loader_free(JavaLoader *loader) {
    java_class_path_clear(&loader->path);
    g_hash_table_unref(loader->classes);
    g_hash_table_unref(loader->failures);
    g_hash_table_unref(loader->strings);
    g_ptr_array_unref(loader->loading);
    g_hash_table_unref(loader->absent);
    g_ptr_array_unref(loader->lacks);
    java_arena_clear(&loader->arena);
    g_free(loader->library_javac);
    g_free(loader->javac);
    g_free(loader);
}

bool java_loader_check_memory(const JavaLoader *loader, GError **error) {
    return loader->arena.total <= JAVA_MEMORY_LIMIT ||
           java_refuse(error, "the program is too large: its classes take over %d MB to link",
                       JAVA_MEMORY_LIMIT / MEBIBYTE);
}

JavaString *java_load_string(JavaLoader *loader, const char *text) {
    JavaString *string = g_hash_table_lookup(loader->strings, text);
    if (!string) {
        size_t size = strlen(text);
        uint16_t *chars = ARENA_NEW(&loader->arena, uint16_t, size);
        string = ARENA_NEW(&loader->arena, JavaString, 1);
        *string = (JavaString){.text = java_arena_copy(&loader->arena, text, size),
                               .chars = chars,
                               .length = java_text_to_chars(text, chars)};
        g_hash_table_insert(loader->strings, (char *)string->text, string);
    }
    return string;
}

JavaClass *java_load_primitive(JavaLoader *loader, char letter) {
    JavaClass **class = &loader->primitives[letter - 'A'];
    if (!*class) {
        *class = ARENA_NEW(&loader->arena, JavaClass, 1);
        **class = (JavaClass){.name = java_primitive(letter)->name,
                              .fields = ARENA_NEW(&loader->arena, JavaField, 0),
                              .access = ACC_PUBLIC | ACC_FINAL | ACC_ABSTRACT,
                              .primitive = letter,
                              .library = true};
    }
    return *class;
}

static JavaClass *load_array(JavaLoader *loader, const char *name, GError **error) {
    g_autofree char *component_name = java_type_class_name(name + 1);
    JavaClass *component = java_type_is_reference(name + 1) ? java_load_class(loader, component_name, error)
                                                            : java_load_primitive(loader, name[1]);
    static const char *const supertype_names[] = {JAVA_OBJECT, "java/lang/Cloneable", "java/io/Serializable"};
    JavaClass **supertypes = ARENA_NEW(&loader->arena, JavaClass *, G_N_ELEMENTS(supertype_names));
    for (size_t i = 0; i < G_N_ELEMENTS(supertype_names); i++) {
        if (!component || !(supertypes[i] = java_load_class(loader, supertype_names[i], error))) {
            return NULL;
        }
    }
    JavaClass *array = ARENA_NEW(&loader->arena, JavaClass, 1);
    *array = (JavaClass){.name = java_arena_copy(&loader->arena, name, strlen(name)),
                         .fields = ARENA_NEW(&loader->arena, JavaField, 0),
                         .access = (component->access & ACC_PUBLIC) | ACC_FINAL | ACC_ABSTRACT,
                         .component = component,
                         .super = supertypes[0],
                         .interfaces = supertypes + 1,
                         .interface_count = G_N_ELEMENTS(supertype_names) - 1,
                         .library = component->library};
    g_hash_table_insert(loader->classes, (char *)array->name, array);
    return array;
}

static bool refuse_depth(const JavaClass *class, GError **error) {
    return java_refuse(error, "%s: inheritance is over %d levels deep", class->file->origin, JAVA_DEPTH_LIMIT);
}

static JavaClass *load_supertype(JavaLoader *loader, JavaClass *class, const char *name, bool is_interface,
                                 GError **error) {
    const char *origin = class->file->origin;
    g_autofree char *title = java_class_title(class);
    g_autofree char *other = java_name_title(name);
    const char *verb = is_interface && !java_is_interface(class) ? "implement" : "extend";
    if (g_ptr_array_find_with_equal_func(loader->loading, name, g_str_equal, NULL)) {
        java_refuse(error, "%s: %s is its own %s", origin, other, is_interface ? "superinterface" : "superclass");
        return NULL;
    }
    g_autoptr(GError) cause = NULL;
    JavaClass *supertype = java_load_class(loader, name, &cause);
    if (!supertype) {
        if (cause->code == JAVA_ERROR_MISSING && !strstr(cause->message, ", and ")) {
            java_missing(error, "%s, and %s %ss it", cause->message, title, verb);
        } else {
            g_propagate_error(error, g_steal_pointer(&cause));
        }
    } else if (java_is_interface(supertype) != is_interface || (supertype->access & ACC_FINAL)) {
        java_refuse(error, "%s: %s cannot %s %s, which is %s", origin, title, verb, other,
                    is_interface                   ? "not an interface"
                    : java_is_interface(supertype) ? "an interface"
                                                   : "final");
    } else if (supertype->file->depth >= JAVA_DEPTH_LIMIT) {
        refuse_depth(class, error);
    } else {
        class->file->depth = MAX(class->file->depth, supertype->file->depth + 1);
        return supertype;
    }
    return NULL;
}

static void inherit_interfaces(GPtrArray *list, GHashTable *listed, JavaClass *supertype) {
    for (uint32_t i = 0; i < supertype->interface_count + java_is_interface(supertype); i++) {
        JavaClass *interface = i < supertype->interface_count ? supertype->interfaces[i] : supertype;
        if (g_hash_table_add(listed, interface)) {
            g_ptr_array_add(list, interface);
        }
    }
}

static bool load_supertypes(JavaLoader *loader, JavaClass *class, GError **error) {
    const JavaClassFile *file = class->file;
    g_autoptr(GPtrArray) interfaces = g_ptr_array_new();
    g_autoptr(GHashTable) listed = g_hash_table_new(NULL, NULL);
    if (file->super_name) {
        if (!(class->super = load_supertype(loader, class, file->super_name, false, error))) {
            return false;
        }
        inherit_interfaces(interfaces, listed, class->super);
    }
    for (uint32_t i = 0; i < file->interface_count; i++) {
        JavaClass *interface = load_supertype(loader, class, file->interface_names[i], true, error);
        if (!interface) {
            return false;
        }
        inherit_interfaces(interfaces, listed, interface);
        if (interfaces->len > JAVA_INTERFACE_LIMIT) {
            return java_refuse(error, "%s: the class has over %d interfaces", file->origin, JAVA_INTERFACE_LIMIT);
        }
    }
    class->interface_count = interfaces->len;
    class->interfaces = java_arena_copy(&loader->arena, interfaces->pdata, interfaces->len * sizeof(JavaClass *));
    return true;
}

/* The linker calls final methods directly. */
static bool check_final_methods(const JavaClass *class, GError **error) {
    for (uint32_t i = 0; i < class->method_count; i++) {
        const JavaMethod *method = class->methods[i];
        for (const JavaClass *super = class->super; super; super = super->super) {
            const JavaMethod *inherited = java_declared_method(super, method->name, method->descriptor);
            if (inherited && (inherited->access & ACC_FINAL) && java_overrides(method, inherited)) {
                g_autofree char *title = java_method_title(inherited);
                return java_refuse(error, "%s: the class overrides %s, which is final", class->file->origin, title);
            }
        }
    }
    return true;
}

bool java_define_class(JavaLoader *loader, JavaClass *class, GError **error) {
    if (loader->loading->len > JAVA_DEPTH_LIMIT) {
        return refuse_depth(class, error);
    }
    g_ptr_array_add(loader->loading, (char *)class->name);
    bool loaded = load_supertypes(loader, class, error);
    g_ptr_array_set_size(loader->loading, loader->loading->len - 1);
    if (!loaded || !check_final_methods(class, error)) {
        return false;
    }
    for (uint32_t i = 0; i < class->field_count; i++) {
        JavaValue *initial = &class->fields[i].initial;
        if (initial->kind == VALUE_STRING) {
            initial->string = java_load_string(loader, initial->string->text);
        }
    }
    g_hash_table_insert(loader->classes, (char *)class->name, class);
    return true;
}

JavaClass *java_loader_parse(JavaLoader *loader, const JavaFound *found, GError **error) {
    size_t size = 0;
    const uint8_t *data = g_bytes_get_data(found->bytes, &size);
    JavaClass *class = java_loader_check_memory(loader, error)
                           ? java_parse_class(&loader->arena, found->origin, data, size, error)
                           : NULL;
    if (class) {
        class->library = found->library;
    }
    return class;
}

static JavaClass *load_file(JavaLoader *loader, const char *name, GError **error) {
    g_auto(JavaFound) found = {0};
    JavaClass *class =
        java_class_path_find(&loader->path, name, &found, error) ? java_loader_parse(loader, &found, error) : NULL;
    if (class && !g_str_equal(class->name, name)) {
        g_autofree char *actual = java_class_title(class), *expected = java_name_title(name);
        java_refuse(error, "%s: holds class %s, not %s", found.origin, actual, expected);
        return NULL;
    }
    return class && java_define_class(loader, class, error) ? class : NULL;
}

JavaClass *java_load_class(JavaLoader *loader, const char *name, GError **error) {
    JavaClass *class = g_hash_table_lookup(loader->classes, name);
    if (class) {
        return class;
    }
    GError *failure = g_hash_table_lookup(loader->failures, name);
    if (!failure) {
        loader->last_absent = NULL;
        class = *name == '[' ? load_array(loader, name, &failure) : load_file(loader, name, &failure);
        if (class) {
            return class;
        }
        g_hash_table_insert(loader->failures, g_strdup(name), failure);
        char *kept = java_arena_copy(&loader->arena, name, strlen(name));
        g_hash_table_insert(loader->absent, kept, loader->last_absent ? (char *)loader->last_absent : kept);
    }
    loader->last_absent = g_hash_table_lookup(loader->absent, name);
    g_set_error_literal(error, JAVA_ERROR, failure->domain == JAVA_ERROR ? failure->code : JAVA_ERROR_INPUT,
                        failure->message);
    return NULL;
}
