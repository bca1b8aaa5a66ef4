#include "toolchain/java/variable_names.h"

#include "toolchain/java/emitter.h"

static bool in_scope(const JavaCode *code, const JavaVariable *variable, uint32_t index) {
    return index < code->count && (uint32_t)(code->instructions[index].pc - variable->start_pc) < variable->length;
}

/* Inlined subroutines can split a variable's range into several stretches. */
void name_variables(const Emitter *emitter, uint32_t start) {
    const JavaCode *code = emitter->source;
    for (uint32_t number = 0; code && number < code->variable_count; number++) {
        const JavaVariable *variable = &code->variables[number];
        for (uint32_t end = 0, first = 0; end < code->count; first = ++end) {
            while (in_scope(code, variable, end)) {
                end++;
            }
            if (end > first) {
                g_string_append_printf(emitter->linker->variable_names, "%s%c%u%c%u%c%u%c%s%c%s%c",
                                       method_link(emitter->method)->symbol, 0,
                                       code_label_offset(emitter->code, emitter->labels[first]) - start, 0,
                                       code_label_offset(emitter->code, emitter->labels[end]) - start, 0,
                                       variable->local, 0, variable->name, 0, variable->descriptor, 0);
            }
        }
    }
}
