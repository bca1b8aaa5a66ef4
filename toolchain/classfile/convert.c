/* Emits the casts, boxing, unboxing and widening between a functional interface and the method behind it. */
#include "toolchain/classfile/convert.h"

#include "toolchain/classfile/names.h"

#include <string.h>

/* A cast traps on this chip, so one that cannot fail is left out. */
static void emit_cast(JavaEmitter *emitter, const char *from, const char *class_name) {
    g_autofree char *from_name = java_type_class_name(from);
    if (g_str_equal(from_name, class_name) || g_str_equal(class_name, JAVA_OBJECT)) {
        return;
    }
    const JavaClass *source = java_load_class(emitter->loader, from_name, NULL);
    const JavaClass *target = java_load_class(emitter->loader, class_name, NULL);
    if (!source || !target || !java_is_subtype(source, target)) {
        java_emit_class(emitter, OP_checkcast,
                        java_arena_copy(&emitter->loader->arena, class_name, strlen(class_name)));
    }
}

static void emit_widening(JavaEmitter *emitter, char from, char to) {
    if (from == 'F' && to == 'D') {
        java_emit(emitter, OP_f2d);
    } else if (from == 'J' && (to == 'F' || to == 'D')) {
        java_emit(emitter, to == 'F' ? OP_l2f : OP_l2d);
    } else if (!strchr("JFD", from) && strchr("JFD", to)) {
        java_emit(emitter, to == 'J' ? OP_i2l : to == 'F' ? OP_i2f : OP_i2d);
    }
}

static void emit_boxing(JavaEmitter *emitter, char from, const char *to) {
    const JavaPrimitive *boxed = java_primitive_boxed_by(to);
    boxed = boxed ? boxed : java_primitive(from);
    emit_widening(emitter, from, boxed->letter);
    java_emit_member(emitter, OP_invokestatic, boxed->box, "valueOf",
                     java_arena_printf(&emitter->loader->arena, "(%c)L%s;", boxed->letter, boxed->box));
}

static void emit_unboxing(JavaEmitter *emitter, const char *from, char to) {
    const JavaPrimitive *boxed = java_primitive_boxed_by(from);
    const JavaPrimitive *result = boxed ? boxed : java_primitive(to);
    const char *box = boxed || to == 'Z' || to == 'C' ? result->box : "java/lang/Number";
    JavaArena *arena = &emitter->loader->arena;
    emit_cast(emitter, from, box);
    java_emit_member(emitter, OP_invokevirtual, box, java_arena_printf(arena, "%sValue", result->name),
                     java_arena_printf(arena, "()%c", result->letter));
    emit_widening(emitter, result->letter, to);
}

void java_emit_conversion(JavaEmitter *emitter, const char *from, const char *to) {
    if (*from == 'V') {
        return;
    }
    if (*to == 'V') {
        java_emit(emitter, java_type_words(from) == 2 ? OP_pop2 : OP_pop);
    } else if (java_type_is_reference(from) && java_type_is_reference(to)) {
        g_autofree char *class_name = java_type_class_name(to);
        emit_cast(emitter, from, class_name);
    } else if (java_type_is_reference(from)) {
        emit_unboxing(emitter, from, *to);
    } else if (java_type_is_reference(to)) {
        emit_boxing(emitter, *from, to);
    } else {
        emit_widening(emitter, *from, *to);
    }
}
