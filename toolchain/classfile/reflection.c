/* Writes Class.construct() and Class.find() for the classes of this program. */
#include "toolchain/classfile/reflection.h"

#include "toolchain/classfile/emit.h"
#include "toolchain/classfile/members.h"
#include "toolchain/classfile/names.h"

#include <string.h>

bool java_is_reflective(const JavaMethod *method) {
    return g_str_equal(method->owner->name, JAVA_CLASS) && java_is_static(method) && !method->code_attribute &&
           (g_str_equal(method->name, "construct") || g_str_equal(method->name, "find"));
}

/* The classes that the program (not the library) uses or has as literals, and those that a string constant names. */
static GPtrArray *known_classes(JavaWorld *world) {
    GPtrArray *classes = g_ptr_array_new();
    g_autoptr(GHashTable) listed = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < world->classes->len; i++) {
        JavaClass *class = world->classes->pdata[i];
        if (!class->library && class->file && !(class->access & ACC_SYNTHETIC) && g_hash_table_add(listed, class)) {
            g_ptr_array_add(classes, class);
        }
    }
    for (guint m = 0; m < world->methods->len; m++) {
        const JavaMethod *method = world->methods->pdata[m];
        for (uint32_t i = 0; !method->owner->library && method->code && i < method->code->count; i++) {
            const JavaInstruction *instruction = &method->code->instructions[i];
            JavaValue value = instruction->opcode == OP_ldc ? instruction->value : (JavaValue){0};
            JavaClass *class = value.kind == VALUE_CLASS ? value.class : NULL;
            if (value.kind == VALUE_STRING && !strchr(value.string->text, '/')) {
                g_autofree char *name = g_strdelimit(g_strdup(value.string->text), ".", '/');
                class = java_is_class_name(name) ? java_load_class(world->loader, name, NULL) : NULL;
            }
            if (class && class->file && g_hash_table_add(listed, class)) {
                g_ptr_array_add(classes, class);
            }
        }
    }
    return classes;
}

static void emit_construct_case(JavaEmitter *emitter, const JavaClass *class) {
    if ((class->access & (ACC_ABSTRACT | ACC_ENUM)) || !java_declared_method(class, "<init>", "()V")) {
        return;
    }
    java_emit_load(emitter, "L", 0);
    java_emit_class(emitter, OP_ldc, class->name);
    uint32_t other = java_emit_branch(emitter, OP_if_acmpne);
    java_emit_new(emitter, class->name);
    java_emit(emitter, OP_areturn);
    java_emit_label(emitter, other);
}

/* Calling any static method of a class initialises it. */
static void emit_initialization(JavaEmitter *emitter, JavaClass *class) {
    JavaMethod *trigger = NULL;
    for (uint32_t i = class->file->declared_method_count; i < class->method_count; i++) {
        trigger = g_str_equal(class->methods[i]->name, "$initialize") ? class->methods[i] : trigger;
    }
    if (!trigger) {
        trigger = java_add_method(&emitter->loader->arena, class, ACC_STATIC | ACC_SYNTHETIC, "$initialize", "()V");
        JavaEmitter empty = java_emit_begin(emitter->loader, trigger);
        java_emit(&empty, OP_return);
        java_emit_end(&empty, 0);
    }
    java_emit_call(emitter, trigger);
}

static void emit_find_case(JavaEmitter *emitter, JavaClass *class) {
    g_autofree char *name = g_strdelimit(g_strdup(class->name), "/", '.');
    java_emit_string(emitter, name);
    java_emit_load(emitter, "L", 0);
    java_emit_member(emitter, OP_invokevirtual, JAVA_STRING, "equals", "(L" JAVA_OBJECT ";)Z");
    uint32_t other = java_emit_branch(emitter, OP_ifeq);
    emit_initialization(emitter, class);
    java_emit_class(emitter, OP_ldc, class->name);
    java_emit(emitter, OP_areturn);
    java_emit_label(emitter, other);
}

bool java_write_reflective(JavaWorld *world, JavaMethod *method) {
    JavaCode *old = method->code;
    g_autoptr(GPtrArray) classes = known_classes(world);
    method->access &= ~ACC_NATIVE;
    JavaEmitter emitter = java_emit_begin(world->loader, method);
    for (guint i = 0; i < classes->len; i++) {
        if (g_str_equal(method->name, "find")) {
            emit_find_case(&emitter, classes->pdata[i]);
        } else {
            emit_construct_case(&emitter, classes->pdata[i]);
        }
    }
    java_emit(&emitter, OP_aconst_null);
    java_emit(&emitter, OP_areturn);
    java_emit_end(&emitter, 2);
    if (old && old->count == method->code->count) { /* the classes only ever grow */
        method->code = old;
        return false;
    }
    return true;
}
