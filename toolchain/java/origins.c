/* Follows which references on the operand stack are copies of locals, where a hook can still find them once the
 * instruction has popped them. */
#include "cpu/opcodes.h"
#include "toolchain/java/emitter.h"

void forget_origins(Emitter *emitter) {
    for (unsigned i = 0; i < emitter->source->max_stack; i++) {
        emitter->origins[i] = NO_LOCAL;
    }
}

void track_origins(Emitter *emitter, const JavaInstruction *done) {
    int *origins = emitter->origins;
    unsigned base = done->depth - done->pops;
    int pushed = NO_LOCAL;
    if (done->opcode == OP_aload) {
        pushed = done->local;
    } else if (done->opcode == OP_dup || done->opcode == OP_checkcast) {
        pushed = origins[base];
    } else if (done->opcode >= OP_istore && done->opcode <= OP_astore) {
        for (unsigned i = 0; i < base; i++) {
            if (origins[i] >= done->local && origins[i] < done->local + done->pops) {
                origins[i] = NO_LOCAL;
            }
        }
    }
    for (unsigned i = 0; i < done->pushes; i++) {
        origins[base + i] = pushed;
    }
}

int origin(const Emitter *emitter, const JavaInstruction *instruction, unsigned position) {
    int local = emitter->origins[position];
    return local != NO_LOCAL && instruction->slots[local] == SLOT_REFERENCE ? local : NO_LOCAL;
}
