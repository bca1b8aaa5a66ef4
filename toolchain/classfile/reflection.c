#include "toolchain/classfile/reflection.h"

#include "toolchain/classfile/attributes.h"
#include "toolchain/classfile/loader.h"
#include "toolchain/classfile/names.h"
#include "toolchain/classfile/reach.h"
#include "toolchain/classfile/resources.h"

#include <string.h>

#define SERIALIZABLE "java/io/Serializable"
#define BUNDLE "java/util/ResourceBundle"

/* Why a class is kept. */
enum { KEPT = 1, KEPT_AS_SERVICE };

JavaReflection *java_reflection_new(const JavaProgram *program) {
    JavaReflection *reflection = g_new(JavaReflection, 1);
    *reflection = (JavaReflection){.clues = java_clues_new(),
                                   .kept = g_hash_table_new(NULL, NULL),
                                   .described = g_hash_table_new(NULL, NULL),
                                   .patterns = program->keep,
                                   .keeps_all = program->throws_for_missing};
    return reflection;
}

void java_reflection_free(JavaReflection *reflection) {
    java_clues_clear(&reflection->clues);
    for (JavaAccessorKind kind = 0; kind < ACCESSOR_KINDS; kind++) {
        java_accessors_clear(&reflection->accessors[kind]);
    }
    g_hash_table_unref(reflection->kept);
    g_hash_table_unref(reflection->described);
    g_clear_pointer(&reflection->on_path, g_ptr_array_unref);
    g_clear_pointer(&reflection->in_library, g_ptr_array_unref);
    g_free(reflection);
}

/* ---- What is shown ---- */

bool java_shows_class(const JavaClass *class) {
    return class->file && class->file->data &&
           (!class->library || ((class->access & ACC_PUBLIC) && !g_str_has_prefix(class->name, "pjsim/internal/")));
}

static bool shows_member(const JavaClass *owner, const char *name, unsigned access) {
    return java_is_programs(owner) ||
           (java_shows_class(owner) && (access & (ACC_PUBLIC | ACC_PROTECTED)) && !g_str_has_prefix(name, "pjsim$"));
}

bool java_shows_field(const JavaField *field) {
    return field->attributes && shows_member(field->owner, field->name, field->access);
}

bool java_shows_method(const JavaMethod *method) {
    return method->attributes && method != method->owner->initializer &&
           shows_member(method->owner, method->name, method->access);
}

static bool extends(const JavaWorld *world, const JavaClass *class, const char *name) {
    const JavaClass *supertype = g_hash_table_lookup(world->loader->classes, name);
    return supertype && java_is_subtype(class, supertype);
}

/* The library reflects on these for itself, whether the program does or not. */
static bool is_serialized(const JavaWorld *world, const JavaClass *class) {
    return world->reflection->accessors[ACCESS_BLANK].dispatcher && !class->library &&
           extends(world, class, SERIALIZABLE);
}

bool java_shows_members(const JavaWorld *world, const JavaClass *class) {
    const JavaReflection *reflection = world->reflection;
    return reflection->describes_members && class->file &&
           ((reflection->clues.asks & ASKS_FOR_MEMBERS) || is_serialized(world, class));
}

/* ---- The classes that are kept ---- */

static void keep(JavaWorld *world, JavaClass *class) {
    if (!class || !class->file || g_hash_table_contains(world->reflection->kept, class)) {
        return;
    }
    g_hash_table_insert(world->reflection->kept, class, GINT_TO_POINTER(KEPT));
    java_world_use_class(world, class);
    keep(world, class->super);
    for (uint32_t i = 0; i < class->interface_count; i++) {
        keep(world, class->interfaces[i]);
    }
}

static JavaClass *keep_named(JavaWorld *world, const char *spelled) {
    g_autofree char *name = g_strdelimit(g_strdup(spelled), ".", '/');
    JavaClass *class = java_is_class_name(name) ? java_load_class(world->loader, name, NULL) : NULL;
    class = class && java_shows_class(class) ? class : NULL;
    keep(world, class);
    return class;
}

/* A folder that cannot be searched matters only if the user asked for its classes. */
static bool list_classes(JavaWorld *world, GError **error) {
    JavaReflection *reflection = world->reflection;
    bool must_succeed = reflection->patterns || reflection->keeps_all;
    reflection->on_path = g_ptr_array_new_with_free_func(g_free);
    reflection->in_library = g_ptr_array_new_with_free_func(g_free);
    const GPtrArray *places = world->loader->path.places;
    for (guint p = 0; p < places->len; p++) {
        const JavaPlace *place = places->pdata[p];
        g_autoptr(GPtrArray) files = java_place_list(place, must_succeed ? error : NULL);
        if (!files && must_succeed) {
            return false;
        }
        for (guint i = 0; files && i < files->len; i++) {
            g_autofree char *file = java_place_name(place, files->pdata[i]);
            file[strlen(file) - strlen(".class")] = '\0';
            if (p > 0 || g_str_has_prefix(file, "java/")) {
                g_ptr_array_add(p > 0 ? reflection->on_path : reflection->in_library,
                                g_strdelimit(java_text_from_utf8(file), "/", '.'));
            }
        }
    }
    return true;
}

static bool keep_listed(JavaWorld *world, GError **error) {
    JavaReflection *reflection = world->reflection;
    const JavaClues *clues = &reflection->clues;
    bool computes = clues->asks & ASKS_COMPUTED_NAME, has_bundles = java_world_reaches(world, BUNDLE, NULL);
    bool keeps_serializable = reflection->keeps_all && reflection->accessors[ACCESS_BLANK].dispatcher;
    if (!reflection->patterns && !computes && !has_bundles && !keeps_serializable) {
        return true;
    }
    if (!reflection->on_path && !list_classes(world, error)) {
        return false;
    }
    for (guint i = 0; i < reflection->on_path->len; i++) {
        const char *name = reflection->on_path->pdata[i];
        g_autofree char *internal = g_strdelimit(g_strdup(name), ".", '/');
        const JavaClass *class =
            keeps_serializable && java_is_class_name(internal) ? java_load_class(world->loader, internal, NULL) : NULL;
        if (java_patterns_match(reflection->patterns, name) || (class && extends(world, class, SERIALIZABLE)) ||
            (computes && (reflection->keeps_all || java_clues_suggest_class(clues, name))) ||
            (has_bundles && java_clues_suggest_bundle(clues, name))) {
            keep_named(world, name);
        }
    }
    for (guint i = 0; i < reflection->in_library->len; i++) {
        const char *name = reflection->in_library->pdata[i];
        if (java_patterns_match(reflection->patterns, name) || (computes && reflection->keeps_all)) {
            keep_named(world, name);
        }
    }
    return true;
}

static bool keep_services(JavaWorld *world, GError **error) {
    g_autoptr(GPtrArray) providers = java_service_providers(world, error);
    for (guint i = 0; providers && i < providers->len; i++) {
        JavaClass *class = keep_named(world, providers->pdata[i]);
        if (class) {
            g_hash_table_insert(world->reflection->kept, class, GINT_TO_POINTER(KEPT_AS_SERVICE));
        }
    }
    return providers != NULL;
}

static bool keep_classes(JavaWorld *world, GError **error) {
    const JavaReflection *reflection = world->reflection;
    const JavaClues *clues = &reflection->clues;
    for (guint i = 0; i < world->classes->len; i++) {
        JavaClass *class = world->classes->pdata[i];
        if (!class->library && java_shows_class(class)) {
            keep(world, class);
        }
    }
    for (guint i = 0; i < clues->literals->len; i++) {
        keep(world, clues->literals->pdata[i]);
    }
    for (guint i = 0; (clues->asks & ASKS_FOR_MEMBERS) && i < clues->named_classes->len; i++) {
        keep(world, clues->named_classes->pdata[i]);
    }
    for (guint i = 0; reflection->finds_classes && i < clues->strings->len; i++) {
        if (!strchr(clues->strings->pdata[i], '/')) {
            keep_named(world, clues->strings->pdata[i]);
        }
    }
    return keep_listed(world, error) &&
           (!java_world_reaches(world, "java/util/ServiceLoader", NULL) || keep_services(world, error));
}

/* ---- What a kept class needs ---- */

static void add_arrays(JavaWorld *world, JavaClass *class, unsigned dimensions) {
    while (dimensions-- > 0 && (class = java_world_array_of(world, class, NULL))) {
        java_world_instantiate(world, class);
    }
}

static void open_members(JavaWorld *world, JavaClass *class) {
    unsigned asks = is_serialized(world, class) ? ASKS_FIELDS | ASKS_METHODS : 0;
    asks |= world->reflection->clues.asks;
    for (JavaField *field = class->fields; field < class->fields + class->field_count; field++) {
        if ((asks & ASKS_FIELDS) && java_shows_field(field)) {
            java_want_accessor(world, ACCESS_READ, field);
            java_want_accessor(world, ACCESS_WRITE, field);
        }
    }
    for (uint32_t i = 0; i < class->method_count; i++) {
        JavaMethod *method = class->methods[i];
        bool constructs = *method->name == '<';
        if ((asks & (constructs ? ASKS_CONSTRUCTORS : ASKS_METHODS)) && java_shows_method(method)) {
            java_want_accessor(world, constructs ? ACCESS_CONSTRUCT : ACCESS_CALL, method);
        }
    }
}

static void open_class(JavaWorld *world, JavaClass *class, unsigned array_dimensions) {
    const JavaReflection *reflection = world->reflection;
    unsigned asks = reflection->clues.asks;
    bool is_service = GPOINTER_TO_INT(g_hash_table_lookup(reflection->kept, class)) == KEPT_AS_SERVICE;
    bool is_made = (asks & ASKS_INSTANCE) || is_service || (!class->library && extends(world, class, BUNDLE));
    is_made |= is_serialized(world, class) && extends(world, class, "java/io/Externalizable");
    if (is_made || (asks & (ASKS_NAME | ASKS_FOR_MEMBERS)) || is_serialized(world, class)) {
        java_world_initialize(world, class);
        add_arrays(world, class, array_dimensions);
    }
    JavaMethod *constructor = java_declared_method(class, "<init>", "()V");
    if (is_made && constructor && java_shows_method(constructor)) {
        java_want_accessor(world, ACCESS_DEFAULT, constructor);
    }
    if (is_serialized(world, class)) {
        java_want_accessor(world, ACCESS_BLANK, class);
    }
    if (java_shows_members(world, class)) {
        open_members(world, class);
    }
}

static void open_kept_classes(JavaWorld *world) {
    enum { MOST_DIMENSIONS = 3 };
    const JavaReflection *reflection = world->reflection;
    unsigned dimensions = java_world_reaches(world, JAVA_REFLECTION_CLASS, "newArrays")
                              ? MOST_DIMENSIONS
                              : java_world_reaches(world, "java/lang/reflect/Array", "newInstance") ||
                                    (reflection->clues.asks & ASKS_COMPUTED_NAME);
    for (const char *letter = "ZBCSIJFD"; *letter; letter++) {
        add_arrays(world, java_world_primitive(world, *letter), dimensions ? MOST_DIMENSIONS : 0);
    }
    for (guint i = 0; i < world->classes->len; i++) {
        JavaClass *class = world->classes->pdata[i];
        if (g_hash_table_contains(reflection->kept, class)) {
            open_class(world, class, class->library ? MIN(dimensions, 2) : dimensions);
        }
    }
}

/* ---- The classes that descriptions mention ---- */

JavaClass *java_described_class(JavaWorld *world, const char *type) {
    g_autofree char *name = java_type_is_reference(type) ? java_type_class_name(type) : NULL;
    return name ? java_load_class(world->loader, name, NULL) : java_world_primitive(world, *type);
}

static void mention_type(JavaWorld *world, const char *type) {
    JavaClass *class = java_described_class(world, type);
    java_world_use_class(world, class);
    if (class && class->component) {
        java_world_instantiate(world, class);
    }
}

static void mention_names(JavaWorld *world, const GPtrArray *names, bool only_shown) {
    for (guint i = 0; i < names->len; i++) {
        JavaClass *class = java_load_class(world->loader, names->pdata[i], NULL);
        java_world_use_class(world, class && (!only_shown || java_shows_class(class)) ? class : NULL);
    }
}

/* A type variable's name may be taken for a class's, which at worst links a class for nothing. */
static void mention_signature(JavaWorld *world, const JavaClass *class, const uint8_t *attributes, GError **error) {
    const char *text = world->reflection->describes_signatures ? java_signature(class, attributes, error) : NULL;
    while (text && (text = strchr(text, 'L'))) {
        g_autofree char *name = g_strndup(text + 1, strcspn(text + 1, "<;"));
        java_world_use_class(world, java_is_class_name(name) ? java_load_class(world->loader, name, NULL) : NULL);
        text++;
    }
}

static void mention_members(JavaWorld *world, JavaClass *class, GError **error) {
    for (JavaField *field = class->fields; field < class->fields + class->field_count; field++) {
        if (java_shows_field(field)) {
            mention_type(world, field->descriptor);
            mention_signature(world, class, field->attributes, error);
            java_want_annotations(world, class, field->attributes);
        }
    }
    for (uint32_t i = 0; i < class->method_count; i++) {
        const JavaMethod *method = class->methods[i];
        if (java_shows_method(method)) {
            for (const char *type = method->descriptor + 1; *type != ')'; type = java_type_end(type)) {
                mention_type(world, type);
            }
            mention_type(world, java_result_type(method->descriptor));
            g_autoptr(GPtrArray) thrown = java_thrown_classes(method, error);
            mention_names(world, thrown, false);
            mention_signature(world, class, method->attributes, error);
            java_want_annotations(world, class, method->attributes);
        }
    }
}

static void describe(JavaWorld *world, JavaClass *class, GError **error) {
    const JavaReflection *reflection = world->reflection;
    bool shows_members = java_shows_members(world, class);
    void *detail = GINT_TO_POINTER(1 + shows_members + reflection->describes_signatures +
                                   (reflection->accessors[ACCESS_ANNOTATIONS].dispatcher != NULL));
    if (g_hash_table_lookup(reflection->described, class) == detail) {
        return;
    }
    g_hash_table_insert(reflection->described, class, detail);
    JavaNesting nesting = java_nesting(class, error);
    java_world_use_class(world, nesting.enclosing ? java_load_class(world->loader, nesting.enclosing, NULL) : NULL);
    if (reflection->clues.asks & ASKS_MEMBER_CLASSES) {
        mention_names(world, nesting.members, true);
    }
    g_ptr_array_unref(nesting.members);
    mention_signature(world, class, class->file->attributes, error);
    java_want_annotations(world, class, class->file->attributes);
    if (shows_members) {
        mention_members(world, class, error);
    }
}

static void survey(JavaWorld *world) {
    JavaReflection *reflection = world->reflection;
    reflection->finds_classes = java_world_reaches(world, JAVA_REFLECTION_CLASS, "find");
    reflection->describes_classes = java_world_reaches(world, JAVA_REFLECTION_CLASS, "fact");
    reflection->describes_members = java_world_reaches(world, JAVA_REFLECTION_CLASS, "members");
    reflection->describes_signatures = java_world_reaches(world, "pjsim/internal/Signature", NULL);
    unsigned asked = reflection->clues.asks;
    java_clues_gather(&reflection->clues, world);
    if (reflection->clues.asks != asked) {
        g_hash_table_remove_all(reflection->described);
    }
    java_find_dispatchers(world);
}

bool java_world_reflect(JavaWorld *world, bool *grew, GError **error) {
    *grew = false;
    if (!java_world_reaches(world, JAVA_REFLECTION_CLASS, NULL)) {
        return true;
    }
    guint before = world->classes->len + world->methods->len;
    java_world_speculate(world);
    survey(world);
    if (!keep_classes(world, error)) {
        return false;
    }
    open_kept_classes(world);
    g_autoptr(GError) fault = NULL;
    for (guint i = 0; world->reflection->describes_classes && i < world->classes->len; i++) {
        JavaClass *class = world->classes->pdata[i];
        if (class->file) {
            describe(world, class, &fault);
        }
    }
    if (fault) {
        g_propagate_error(error, g_steal_pointer(&fault));
        return false;
    }
    bool written = java_write_accessors(world, error);
    *grew = world->classes->len + world->methods->len > before;
    return written;
}
