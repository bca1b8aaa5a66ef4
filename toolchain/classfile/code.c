/* What the instruction table says about decoded instructions. */
#include "toolchain/classfile/code.h"

#include "cpu/opcodes.h"

bool java_is_switch(const JavaInstruction *instruction) {
    return instruction->opcode == OP_tableswitch || instruction->opcode == OP_lookupswitch;
}

bool java_branches(const JavaInstruction *instruction) {
    return instruction->opcode == OP_goto || java_is_switch(instruction) ||
           (instruction->opcode != JAVA_INVOKEDYNAMIC && (opcode_info(instruction->opcode)->flags & IS_BRANCH));
}

bool java_is_call(const JavaInstruction *instruction) {
    return instruction->opcode >= OP_invokevirtual && instruction->opcode <= OP_invokeinterface;
}

bool java_falls_through(const JavaInstruction *instruction) {
    return instruction->opcode == JAVA_INVOKEDYNAMIC || !(opcode_info(instruction->opcode)->flags & IS_JUMP);
}

uint32_t java_target_count(const JavaInstruction *instruction) {
    return java_is_switch(instruction) ? 1 + (uint32_t)instruction->operand : java_branches(instruction);
}

uint32_t *java_target(JavaInstruction *instruction, uint32_t n) {
    return n == 0 ? &instruction->target : &instruction->cases[n - 1].target;
}
