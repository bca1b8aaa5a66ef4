/* Binds native methods to C functions by name, and writes the stubs that call them. */
#include "cpu/opcodes.h"
#include "toolchain/java/emitter.h"

bool native_is_bit_cast(const JavaMethod *method) {
    static const char *const casts[] = {"floatToRawIntBits", "intBitsToFloat", "doubleToRawLongBits",
                                        "longBitsToDouble", NULL};
    return method->access & ACC_NATIVE && method->owner->library && g_strv_contains(casts, method->name);
}

const char *native_find_function(Linker *linker, JavaMethod *method) {
    g_autoptr(GString) name = g_string_new(NULL);
    g_string_printf(name, "Java_%s_%s", method->owner->name, method->name);
    g_strdelimit(name->str, "/$", '_');
    size_t short_length = name->len;
    g_string_append(name, "__");
    for (const char *type = method->descriptor + 1; *type != ')'; type = java_type_end(type)) {
        g_string_append_c(name, *type == '[' ? 'A' : *type);
    }
    const Symbol *function = object_find(linker->firmware, name->str);
    if (!function) {
        function = object_find(linker->firmware, g_string_truncate(name, short_length)->str);
    }
    g_autofree char *title = java_method_title(method);
    if (!function) {
        GError *error = NULL;
        const char *cause = link_string(
            linker, "native method %s has no code: give a C file that defines %s with --firmware", title, name->str);
        java_world_lack_native(linker->world, method, cause, &error);
        link_adopt_error(linker, error);
        return NULL;
    }
    if (method->access & ACC_SYNCHRONIZED) {
        link_fail(linker, "native method %s is synchronized: call it from a synchronized method instead", title);
    }
    return function->name;
}

static void mark_arguments(Emitter *emitter, bool safe) {
    const JavaMethod *method = emitter->method;
    unsigned local = 0;
    map_begin(emitter);
    if (!java_is_static(method)) {
        map_add_local(emitter, local++);
    }
    for (const char *type = method->descriptor + 1; *type != ')'; type = java_type_end(type)) {
        if (java_type_is_reference(type)) {
            map_add_local(emitter, local);
        }
        local += java_type_words(type);
    }
    map_end(emitter, safe);
}

/* C leaves FRAME alone, so the stub's one local marks the frame for a walk that starts in C. */
void emit_native_stub(Emitter *emitter) {
    const JavaMethod *method = emitter->method;
    Code *code = emitter->code;
    emitter->locals = method->argument_words + 1;
    emit_line(emitter, 0);
    mark_arguments(emitter, true);
    code_push_int(code, (int32_t)NATIVE_FRAME_MARK);
    mark_arguments(emitter, false);
    code_store_local(code, method->argument_words);
    emit_native_region(emitter);
    for (unsigned i = 0; i < method->argument_words; i++) {
        code_load_local(code, i);
    }
    if (!native_is_bit_cast(method)) {
        emit_c_call(emitter, method_link(method)->c_function, method->argument_words);
        if (method->result_words == 2) {
            code_op(code, OP_read_global2);
        }
        if (method->result_words > 0) {
            code_op(code, OP_read_global1);
        }
    }
    code_op(code, return_opcode(method));
}
