/* Control flow within a method: where an instruction can lead, and which locals will be read again. */
#include "toolchain/regions/flow.h"

#include "cpu/opcodes.h"

guint flow_successors(const JavaCode *code, uint32_t index, GArray *successors) {
    JavaInstruction *instruction = &code->instructions[index];
    g_array_set_size(successors, 0);
    if (java_falls_through(instruction)) {
        g_array_append_val(successors, (uint32_t){index + 1});
    }
    for (uint32_t n = 0; n < java_target_count(instruction); n++) {
        g_array_append_vals(successors, java_target(instruction, n), 1);
    }
    guint ordinary = successors->len;
    for (uint32_t h = 0; h < code->handler_count; h++) {
        if (code->handlers[h].start <= index && index < code->handlers[h].end) {
            g_array_append_val(successors, code->handlers[h].target);
        }
    }
    return ordinary;
}

/* Returns whether the instruction's set grew. */
static bool update_liveness(const JavaCode *code, Liveness *liveness, uint32_t index, GArray *successors) {
    const JavaInstruction *instruction = &code->instructions[index];
    guint ordinary = flow_successors(code, index, successors);
    bool grew = false;
    for (size_t w = 0; w < liveness->words; w++) {
        uint64_t own = instruction->local / 64 == w ? UINT64_C(1) << instruction->local % 64 : 0;
        uint64_t live = instruction->opcode == OP_aload ? own : 0;
        for (guint s = 0; s < successors->len; s++) {
            uint64_t overwritten = s < ordinary && instruction->opcode == OP_astore ? own : 0;
            live |= liveness->bits[index_at(successors, s) * liveness->words + w] & ~overwritten;
        }
        grew |= live != liveness->bits[index * liveness->words + w];
        liveness->bits[index * liveness->words + w] = live;
    }
    return grew;
}

Liveness flow_liveness(const JavaCode *code) {
    Liveness liveness = {.words = code->max_locals / 64 + 1};
    liveness.bits = g_new0(uint64_t, liveness.words * code->count);
    g_autoptr(GArray) successors = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    for (bool grew = true; grew;) {
        grew = false;
        for (uint32_t i = code->count; i-- > 0;) {
            grew |= update_liveness(code, &liveness, i, successors);
        }
    }
    return liveness;
}
