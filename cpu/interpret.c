/* The inner loop: runs a block's instructions until one ends the stretch, has the stretch timed, and goes on. */
#include "cpu/semantics/execute.h"
#include "cpu/timing/replay.h"

/* Near a cycle that needs attention, instructions run one at a time, so that it is met at the same one on any path. */
ALWAYS_INLINE const Block *next_block(Cpu *cpu, uint32_t pc) {
    const Block *block = block_at(cpu, pc, WHOLE_BLOCK);
    bool near = cpu->timing.state.cycle + block->worst_cycles >= cpu->attention;
    return UNLIKELY(near) ? block_at(cpu, pc, ONE_INSTRUCTION) : block;
}

/* Ends a stretch in which the last instruction, `i`, did something unusual. */
static __attribute__((noinline)) void end_unusually(Cpu *cpu, const Insn *i, uint8_t account, Outcome outcome) {
    /* An observer of traps is to find the clock up to date, so the instruction is tried again as a stretch's first. */
    bool too_soon =
        outcome == OUTCOME_TOO_SOON || (outcome && outcome < TRAP_TYPE_COUNT && cpu->traps_observed && i->before);
    if (too_soon) {
        cpu->went = cpu->detail = 0;
    }
    cpu_end_stretch(cpu, account, i->before + !too_soon, too_soon ? OUTCOME_NEXT : outcome);
}

/* Each instruction has code of its own, which jumps straight to the next one's. */
// NOLINTNEXTLINE(readability-function-size,readability-function-cognitive-complexity)
void cpu_interpret(Cpu *cpu) {
    static const void *const code[OPCODE_BLOCK_END + 1] = {
#define INSTRUCTION(mnemonic, ...) [OP_##mnemonic] = &&run_##mnemonic,
#include "cpu/opcodes.def"
        [OPCODE_UNDEFINED] = &&undefined,
        [OPCODE_BLOCK_END] = &&block_ended,
    };
    Exec x = exec_open(cpu);
    const Insn *i = next_block(cpu, x.pc)->insns;
    uint8_t account;
    unsigned count;
    Outcome outcome;

start:
    cpu->first_pc = x.pc;
    x.note = cpu->timing.state.notes;
    account = account_of(cpu, i);
    goto *code[i->opcode];

#define INSTRUCTION(mnemonic, ...)                                                                                     \
    run_##mnemonic : x.pc = i->pc;                                                                                     \
    x.went = x.detail = 0;                                                                                             \
    outcome = issue_##mnemonic(&x, i);                                                                                 \
    if (outcome == OUTCOME_JUMPED) {                                                                                   \
        goto jumped;                                                                                                   \
    }                                                                                                                  \
    if (UNLIKELY(outcome)) {                                                                                           \
        goto unusual;                                                                                                  \
    }                                                                                                                  \
    if (UNLIKELY(x.went)) {                                                                                            \
        goto stopped;                                                                                                  \
    }                                                                                                                  \
    i++;                                                                                                               \
    goto *code[i->opcode];
#include "cpu/opcodes.def"

undefined:
    x.pc = i->pc;
    x.went = x.detail = 0;
    outcome = i->a;
    goto unusual;

block_ended:
    x.went = x.detail = 0;
    x.pc = i->pc;
    count = i->before;
    goto ended;

jumped:
    x.went |= WENT_ELSEWHERE;
    count = i->before + 1;
    goto ended;

stopped:
    x.pc += i->length;
    count = i->before + 1;

ended:
    if (UNLIKELY(cpu->went || !cpu->replays)) {
        cpu->went |= x.went;
        cpu->detail = x.detail;
        cpu_end_stretch(exec_save(&x), account, count, OUTCOME_NEXT);
    } else {
        cpu->state.counters.instructions += count;
        if (UNLIKELY(!timing_replay(&cpu->timing, exec_stretch(&x, account, count)))) {
            cpu_end(cpu, CPU_LOCKED_UP);
        }
    }

go_on:
    if (!UNLIKELY(cpu->timing.state.cycle >= cpu->attention)) {
        const Block *block = next_block(cpu, x.pc);
        if (!UNLIKELY(block->watched)) {
            i = block->insns;
            goto start;
        }
    }
    cpu->detail = 0;
    x.note = cpu->timing.state.notes;
    exec_save(&x);
    return;

unusual:
    cpu->went |= x.went;
    cpu->detail = x.detail;
    end_unusually(exec_save(&x), i, account, outcome);
    x = exec_open(cpu);
    goto go_on;
}
