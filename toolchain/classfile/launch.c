#include "toolchain/classfile/launch.h"

#include "toolchain/classfile/emit.h"
#include "toolchain/classfile/error.h"
#include "toolchain/classfile/hierarchy.h"
#include "toolchain/classfile/members.h"
#include "toolchain/classfile/names.h"

#define ARGUMENTS "[L" JAVA_STRING ";"
#define WITH_ARGUMENTS "(" ARGUMENTS ")V"

enum { VERSION_OF_JAVA_25 = 69 };

static JavaMethod *find_unless_private(const JavaClass *class, const char *descriptor) {
    JavaMethod *main = java_find_method(class, "main", descriptor);
    return main && !(main->access & ACC_PRIVATE) ? main : NULL;
}

JavaMethod *java_main_method(const JavaClass *class) {
    JavaMethod *main = find_unless_private(class, WITH_ARGUMENTS);
    if (class->file && class->file->version >= VERSION_OF_JAVA_25) {
        return main ? main : find_unless_private(class, "()V");
    }
    return main && (main->access & ACC_PUBLIC) && java_is_static(main) ? main : NULL;
}

static bool check_instantiable(const JavaClass *class, GError **error) {
    const JavaMethod *constructor = java_declared_method(class, "<init>", "()V");
    const char *problem = class->access & ACC_ABSTRACT ? "it must not be abstract"
                          : !constructor || (constructor->access & ACC_PRIVATE)
                              ? "it needs a constructor that has no parameters and is not private"
                              : NULL;
    g_autofree char *title = java_class_title(class);
    return !problem ||
           java_refuse(error, "%s: the main method of %s is not static, so %s", class->file->origin, title, problem);
}

JavaMethod *java_launcher(JavaLoader *loader, JavaClass *class, GError **error) {
    JavaMethod *main = java_main_method(class);
    bool takes_arguments = g_str_equal(main->descriptor, WITH_ARGUMENTS);
    if (java_is_static(main) && takes_arguments) {
        return main;
    }
    if (!java_is_static(main) && !check_instantiable(class, error)) {
        return NULL;
    }
    JavaEmitter emitter =
        java_emit_begin(loader, java_add_method(&loader->arena, class, ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC,
                                                "$main", WITH_ARGUMENTS));
    if (!java_is_static(main)) {
        java_emit_new(&emitter, class->name);
    }
    if (takes_arguments) {
        java_emit_load(&emitter, ARGUMENTS, 0);
    }
    java_emit_member(&emitter, java_is_static(main) ? OP_invokestatic : OP_invokevirtual, class->name, "main",
                     main->descriptor);
    java_emit_return(&emitter, "V");
    return java_emit_end(&emitter, 2);
}
