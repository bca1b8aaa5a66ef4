/* Turns the files that the user named into a class path, and finds the class that holds main. */
#include "toolchain/classfile/program.h"

#include "toolchain/classfile/error.h"
#include "toolchain/classfile/files.h"
#include "toolchain/classfile/hierarchy.h"
#include "toolchain/classfile/javac.h"
#include "toolchain/classfile/launch.h"
#include "toolchain/classfile/names.h"

#include <string.h>

#define MAIN_TITLE "public static void main(String[])"

enum { CANDIDATES_SHOWN = 10 };

typedef struct {
    JavaLoader *loader;
    const JavaProgram *program;
    GPtrArray *sources;  /* paths */
    GPtrArray *binaries; /* paths, the class path's included */
    JavaPlace *home;     /* what the first path became */
    GPtrArray *favoured; /* classes that are main if they have the method, best first */
    GError **error;
} Opening;

/* Adds the folder of a class file under the name of its package, and the root of its package tree. */
static void add_surroundings(JavaClassPath *path, const char *file, const JavaClass *class) {
    g_autofree char *folder = g_path_get_dirname(file);
    g_autofree char *package = java_text_to_utf8(class->name);
    char *slash = strrchr(package, '/');
    *(slash ? slash : package) = '\0';
    g_autofree char *root = java_package_root(folder, package);
    java_class_path_add_package(path, root ? root : folder, root ? "" : package);
}

static JavaPlace *add_class_file(Opening *o, const char *file) {
    g_auto(JavaFound) found = {.origin = g_strdup(file), .bytes = java_read_file(file, o->error)};
    const JavaClass *class = found.bytes ? java_loader_parse(o->loader, &found, o->error) : NULL;
    if (!class) {
        return NULL;
    }
    g_autofree char *name = java_text_to_utf8(class->name);
    g_autoptr(GHashTable) files = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_bytes_unref);
    g_hash_table_insert(files, g_strconcat(name, ".class", NULL), g_bytes_ref(found.bytes));
    JavaPlace *place = java_class_path_add_files(&o->loader->path, file, files);
    add_surroundings(&o->loader->path, file, class);
    return place;
}

static bool add_sources(Opening *o) {
    guint named_count = o->sources->len;
    g_ptr_array_add(o->sources, NULL);
    g_autoptr(GPtrArray) sources = java_gather_sources((const char *const *)o->sources->pdata, o->error);
    if (!sources) {
        return false;
    }
    g_autoptr(GPtrArray) class_path = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(class_path, g_strdup(o->program->library));
    for (guint i = 0; i < o->binaries->len; i++) {
        const char *path = o->binaries->pdata[i];
        g_ptr_array_add(class_path, java_has_extension(path, ".class") ? g_path_get_dirname(path) : g_strdup(path));
    }
    JavaCompilation compilation = {
        .sources = sources, .named_count = named_count, .class_path = class_path, .cache = o->program->cache};
    g_autoptr(GHashTable) files = java_compile(&compilation, &o->loader->javac, o->error);
    if (!files) {
        return false;
    }
    for (guint i = 0; i < named_count && i < sources->len; i++) {
        const JavaSource *source = sources->pdata[i];
        g_autofree char *folder = g_path_get_dirname(source->path);
        g_autofree char *root = java_package_root(folder, source->package);
        java_class_path_add_sources(&o->loader->path, root ? root : folder, root ? "" : source->package);
    }
    const JavaSource *first = sources->pdata[0];
    if (g_str_equal(first->path, o->program->paths[0])) {
        g_ptr_array_add(o->favoured, g_strndup(first->file, strlen(first->file) - strlen(".java")));
        for (guint i = 0; i < first->types->len; i++) {
            g_ptr_array_add(o->favoured, g_strdup(first->types->pdata[i]));
        }
    }
    o->home = java_class_path_add_files(&o->loader->path, o->program->paths[0], files);
    return true;
}

/* A folder without class files stands for the sources in it. */
static bool sort_path(Opening *o, const char *path, bool may_hold_sources) {
    if (may_hold_sources && g_file_test(path, G_FILE_TEST_IS_DIR)) {
        g_autoptr(GPtrArray) classes = java_list_files(path, ".class", o->error);
        g_autoptr(GPtrArray) sources = classes && classes->len == 0 ? java_list_files(path, ".java", o->error) : NULL;
        for (guint i = 0; sources && i < sources->len; i++) {
            if (!g_str_has_suffix(sources->pdata[i], "module-info.java")) {
                g_ptr_array_add(o->sources, g_build_filename(path, sources->pdata[i], NULL));
            }
        }
        if (!classes || classes->len == 0) {
            return sources && (sources->len > 0 || java_refuse(o->error, "%s: holds no .class or .java files", path));
        }
    }
    g_ptr_array_add(may_hold_sources && java_has_extension(path, ".java") ? o->sources : o->binaries, g_strdup(path));
    return true;
}

/* `jar cf app.jar bin` leaves the package tree in a folder, which the first class gives away. */
static void find_inner_folder(Opening *o, JavaPlace *place) {
    g_autoptr(GPtrArray) files = java_place_list(place, NULL);
    g_auto(JavaFound) found = {0};
    if (files->len == 0 || !java_place_read(&o->loader->path, place, files->pdata[0], &found, NULL)) {
        return;
    }
    const JavaClass *class = java_loader_parse(o->loader, &found, NULL);
    g_autofree char *name = class ? java_text_to_utf8(class->name) : NULL;
    g_autofree char *ending = class ? g_strconcat("/", name, ".class", NULL) : NULL;
    if (ending && g_str_has_suffix(files->pdata[0], ending)) {
        place->inner = g_strndup(files->pdata[0], strlen(files->pdata[0]) - strlen(ending) + 1);
    }
}

static bool build_class_path(Opening *o) {
    const JavaProgram *program = o->program;
    const JavaPlace *library = java_class_path_add(&o->loader->path, program->library, o->error);
    if (!library) {
        g_prefix_error(o->error, "pjsim's class library: ");
        return false;
    }
    o->loader->library_javac = library->jar ? java_compiler_of(library->jar) : NULL;
    for (const char *const *path = program->paths; *path; path++) {
        if (!sort_path(o, *path, true)) {
            return false;
        }
    }
    g_auto(GStrv) extras = java_class_path_entries(program->class_path);
    for (char **path = extras; *path; path++) {
        sort_path(o, *path, false);
    }
    if (o->sources->len > 0 && !add_sources(o)) {
        return false;
    }
    for (guint i = 0; i < o->binaries->len; i++) {
        const char *path = o->binaries->pdata[i];
        JavaPlace *place = java_has_extension(path, ".class") ? add_class_file(o, path)
                                                              : java_class_path_add(&o->loader->path, path, o->error);
        if (!place) {
            return false;
        }
        if (place->jar && !place->inner) {
            find_inner_folder(o, place);
        }
        o->home = i == 0 && g_str_equal(path, program->paths[0]) ? place : o->home;
    }
    return true;
}

/* Lists the classes of the first path that declare main. A folder may turn out to lie inside a package tree. */
static bool find_candidates(Opening *o, GPtrArray *candidates) {
    g_autoptr(GPtrArray) files = java_place_list(o->home, o->error);
    for (guint i = 0; files && i < files->len; i++) {
        const char *file = files->pdata[i];
        if (g_str_has_suffix(file, "module-info.class")) {
            continue;
        }
        g_auto(JavaFound) found = {0};
        if (!java_place_read(&o->loader->path, o->home, file, &found, o->error)) {
            return false;
        }
        const JavaClass *class = java_loader_parse(o->loader, &found, o->error);
        if (!class) {
            return false;
        }
        if (!java_main_method(class)) {
            continue;
        }
        char *name = java_text_to_utf8(class->name);
        g_ptr_array_add(candidates, name);
        bool in_place = g_str_has_prefix(file, name) && g_str_equal(file + strlen(name), ".class");
        if (!in_place && !o->home->jar && !o->home->files) {
            add_surroundings(&o->loader->path, found.origin, class);
        }
    }
    return files != NULL;
}

static char *choose_candidate(Opening *o, const GPtrArray *candidates) {
    for (guint i = 0; i < o->favoured->len; i++) {
        if (g_ptr_array_find_with_equal_func((GPtrArray *)candidates, o->favoured->pdata[i], g_str_equal, NULL)) {
            return g_strdup(o->favoured->pdata[i]);
        }
    }
    if (candidates->len == 1) {
        return g_strdup(candidates->pdata[0]);
    }
    if (candidates->len == 0) {
        java_refuse(o->error, "%s: no class has a " MAIN_TITLE, o->program->paths[0]);
        return NULL;
    }
    g_autoptr(GString) list = g_string_new(NULL);
    for (guint i = 0; i < MIN(candidates->len, CANDIDATES_SHOWN); i++) {
        g_string_append_printf(list, "%s%s", i ? ", " : "", g_strdelimit(candidates->pdata[i], "/", '.'));
    }
    java_refuse(o->error, "%s: %u classes have a main method (%s%s): choose one with --main", o->program->paths[0],
                candidates->len, list->str, candidates->len > CANDIDATES_SHOWN ? ", ..." : "");
    return NULL;
}

static JavaClass *load_named(Opening *o, const char *spelled, GError **error) {
    g_autofree char *name = g_strdelimit(java_text_from_utf8(spelled), ".", '/');
    if (!java_is_class_name(name) || *name == '[') {
        java_refuse(error, "\"%s\" is not the name of a class", spelled);
        return NULL;
    }
    return java_load_class(o->loader, name, error);
}

static char *name_main_class(Opening *o) {
    char *name = g_strdup(o->program->main_class);
    if (!name && o->home->jar) {
        name = java_jar_attribute(o->home->jar, "Main-Class");
    }
    if (name) {
        return name;
    }
    /* The class that the user named may inherit main. */
    if (java_has_extension(o->program->paths[0], ".class") && o->home->files) {
        g_autoptr(GPtrArray) only = java_place_list(o->home, NULL);
        return g_strndup(only->pdata[0], strlen(only->pdata[0]) - strlen(".class"));
    }
    const JavaClass *named = o->favoured->len > 0 ? load_named(o, o->favoured->pdata[0], NULL) : NULL;
    if (named && java_main_method(named)) {
        return g_strdup(o->favoured->pdata[0]);
    }
    g_autoptr(GPtrArray) candidates = g_ptr_array_new_with_free_func(g_free);
    return find_candidates(o, candidates) ? choose_candidate(o, candidates) : NULL;
}

JavaClass *java_load_program(JavaLoader *loader, const JavaProgram *program, GError **error) {
    g_autoptr(GPtrArray) sources = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) binaries = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) favoured = g_ptr_array_new_with_free_func(g_free);
    Opening opening = {.loader = loader,
                       .program = program,
                       .sources = sources,
                       .binaries = binaries,
                       .favoured = favoured,
                       .error = error};
    g_autofree char *name = build_class_path(&opening) ? name_main_class(&opening) : NULL;
    if (!name) {
        return NULL;
    }
    g_autoptr(GError) cause = NULL;
    JavaClass *class = load_named(&opening, name, &cause);
    if (!class) {
        bool names_file = g_str_has_prefix(cause->message, program->paths[0]);
        g_propagate_prefixed_error(error, g_steal_pointer(&cause), "%s%s", names_file ? "" : program->paths[0],
                                   names_file ? "" : ": ");
    } else if (!java_main_method(class)) {
        java_refuse(error, "%s: class %s has no " MAIN_TITLE, program->paths[0], g_strdelimit(name, "/", '.'));
        return NULL;
    }
    return class;
}
