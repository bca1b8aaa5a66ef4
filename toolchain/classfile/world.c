/* Opens a program's world, and looks things up in it by name. reach.c has the rest of world.h. */
#include "toolchain/classfile/world.h"

#include "toolchain/classfile/error.h"
#include "toolchain/classfile/hierarchy.h"
#include "toolchain/classfile/launch.h"
#include "toolchain/classfile/names.h"
#include "toolchain/classfile/program.h"
#include "toolchain/classfile/reach.h"
#include "toolchain/classfile/reflection.h"

JavaWorld *java_world_open(const JavaProgram *program, GError **error) {
    g_autoptr(JavaWorld) world = g_new(JavaWorld, 1);
    *world = (JavaWorld){.classes = g_ptr_array_new(),
                         .methods = g_ptr_array_new(),
                         .strings = g_ptr_array_new(),
                         .loader = java_loader_new(),
                         .reach = java_reach_new(),
                         .reflection = java_reflection_new(program)};
    world->loader->throws_for_missing = program->throws_for_missing;
    world->main_class = java_load_program(world->loader, program, error);
    JavaClass *arguments = world->main_class ? java_world_class(world, "[L" JAVA_STRING ";", error) : NULL;
    world->main = arguments ? java_launcher(world->loader, world->main_class, error) : NULL;
    if (!world->main) {
        return NULL;
    }
    world->library_javac = world->loader->library_javac;
    world->javac = world->loader->javac ? world->loader->javac : world->library_javac;
    java_world_instantiate(world, arguments->component);
    java_world_instantiate(world, arguments);
    java_world_initialize(world, world->main_class);
    java_world_call(world, world->main);
    return g_steal_pointer(&world);
}

void java_world_free(JavaWorld *world) {
    g_ptr_array_unref(world->classes);
    g_ptr_array_unref(world->methods);
    g_ptr_array_unref(world->strings);
    java_reach_free(world->reach);
    java_reflection_free(world->reflection);
    java_loader_free(world->loader);
    g_free(world);
}

JavaClass *java_world_class(JavaWorld *world, const char *name, GError **error) {
    if (!java_is_class_name(name)) {
        java_refuse(error, "\"%.200s\" is not the name of a class", name);
        return NULL;
    }
    return java_load_class(world->loader, name, error);
}

static void report_missing(const char *class, const char *name, const char *descriptor, GError **error) {
    g_autofree char *title = java_member_title(class, name, descriptor);
    java_missing(error, "the run-time system needs %s, which is missing", title);
}

JavaMethod *java_world_method(JavaWorld *world, const char *class, const char *name, const char *descriptor,
                              GError **error) {
    const JavaClass *owner = java_world_class(world, class, error);
    JavaMethod *method = owner ? java_find_method(owner, name, descriptor) : NULL;
    if (owner && !method) {
        report_missing(class, name, descriptor, error);
    }
    return method;
}

JavaField *java_world_field(JavaWorld *world, const char *class, const char *name, const char *descriptor,
                            GError **error) {
    const JavaClass *owner = java_world_class(world, class, error);
    JavaField *field = owner ? java_find_field(owner, name, descriptor) : NULL;
    if (owner && !field) {
        report_missing(class, name, descriptor, error);
    }
    return field;
}

JavaClass *java_world_primitive(JavaWorld *world, char letter) { return java_load_primitive(world->loader, letter); }

JavaClass *java_world_array_of(JavaWorld *world, JavaClass *component, GError **error) {
    g_autofree char *name =
        component->primitive ? g_strdup_printf("[%c", component->primitive) : java_array_name(component->name);
    return java_world_class(world, name, error);
}
