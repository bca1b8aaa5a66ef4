/* What an instruction's body works with: the hot registers, the stack, and data accesses.
 * A body knows nothing of time. It changes nothing until it knows that it will not trap, and returns an Outcome. */
#ifndef CPU_SEMANTICS_EXEC_H
#define CPU_SEMANTICS_EXEC_H

#include "cpu/core.h"
#include "cpu/decode.h"

/* Given only to inlined code, so that it can live in host registers. */
typedef struct {
    uint32_t pc, optop, vars;
    uint32_t *note;        /* where the next data access leaves its address for the timing model */
    uint32_t went, detail; /* of this instruction: see Stretch */
    Memory *memory;
    Cpu *cpu;
} Exec;

#define BODY(mnemonic)                                                                                                 \
    ALWAYS_INLINE Outcome exec_##mnemonic(__attribute__((unused)) Exec *x, __attribute__((unused)) const Insn *i)

/* Defines a body as the outcome of one expression. */
#define DOES(mnemonic, ...)                                                                                            \
    BODY(mnemonic) { return __VA_ARGS__; }

/* Gives an instruction the body of another. */
#define SAME(mnemonic, other) DOES(mnemonic, exec_##other(x, i))

/* Leaves the body if a step traps. */
#define TRY(step)                                                                                                      \
    do {                                                                                                               \
        Outcome trap = (step);                                                                                         \
        if (UNLIKELY(trap)) {                                                                                          \
            return trap;                                                                                               \
        }                                                                                                              \
    } while (0)

ALWAYS_INLINE CpuRegisters *registers(const Exec *x) { return &x->cpu->state.registers; }

ALWAYS_INLINE Exec exec_open(Cpu *cpu) {
    const CpuRegisters *saved = &cpu->state.registers;
    return (Exec){.pc = saved->pc,
                  .optop = saved->optop,
                  .vars = saved->vars,
                  .note = cpu->timing.state.notes,
                  .memory = cpu->memory,
                  .cpu = cpu};
}

/* Brings the Cpu up to date, for code that is not inlined. */
ALWAYS_INLINE Cpu *exec_save(const Exec *x) {
    registers(x)->pc = x->pc;
    registers(x)->optop = x->optop;
    registers(x)->vars = x->vars;
    x->cpu->note = x->note;
    return x->cpu;
}

/* The stretch that has just ended, bar its trap. */
ALWAYS_INLINE PackedStretch exec_stretch(const Exec *x, uint8_t account, unsigned count) {
    const TimingState *timing = &x->cpu->timing.state;
    uint64_t notes = x->note - timing->notes, went = x->went & ~WENT_LAST;
    return (PackedStretch){.pc_and_detail = x->pc | (uint64_t)x->detail << 32,
                           .stack = (x->optop - timing->origin) | (uint64_t)(x->vars - timing->origin) << 32,
                           .rest = x->cpu->stretch_psr | count << PACKED_COUNT | notes << PACKED_NOTES |
                                   went << PACKED_WENT | (uint64_t)account << PACKED_ACCOUNT};
}

/* Takes over what such code has left for the timing model. A device that it called may have moved memory. */
ALWAYS_INLINE Outcome exec_resume(Exec *x, Outcome outcome) {
    x->note = x->cpu->note;
    x->memory = x->cpu->memory;
    x->went |= x->cpu->went;
    return outcome;
}

/* What the timing model cannot tell from the code. Each makes the instruction the last of its stretch. */

ALWAYS_INLINE void note_detail(Exec *x, uint32_t detail) {
    x->detail = detail;
    x->went |= WENT_LAST;
}

ALWAYS_INLINE void note_stack_address(Exec *x, uint32_t address) {
    note_detail(x, address - x->cpu->timing.state.origin);
}

/* An access that the chip begins, and then calls off. */
ALWAYS_INLINE void note_attempt(Exec *x, uint32_t address) {
    cpu_note(exec_save(x), address, 0);
    exec_resume(x, OUTCOME_NEXT);
}

/* For an instruction that reads what the timing model keeps. */
ALWAYS_INLINE Outcome await_timing(const Exec *x) {
    return x->pc == x->cpu->first_pc ? OUTCOME_NEXT : OUTCOME_TOO_SOON;
}

/* The stack grows down, and OPTOP names the first free word. A long or double has its high word on top. */

ALWAYS_INLINE uint32_t stack_get(const Exec *x, uint32_t address) { return memory_read(x->memory, address, 4); }
ALWAYS_INLINE void stack_set(Exec *x, uint32_t address, uint32_t word) { memory_write(x->memory, address, 4, word); }

ALWAYS_INLINE uint32_t peek(const Exec *x, unsigned depth) { return stack_get(x, x->optop + 4 + 4 * depth); }
ALWAYS_INLINE uint64_t peek2(const Exec *x, unsigned depth) {
    return (uint64_t)peek(x, depth) << 32 | peek(x, depth + 1);
}

ALWAYS_INLINE Outcome drop(Exec *x, unsigned words) {
    x->optop += 4 * words;
    return OUTCOME_NEXT;
}

ALWAYS_INLINE uint32_t pop(Exec *x) {
    drop(x, 1);
    return stack_get(x, x->optop);
}

ALWAYS_INLINE Outcome push(Exec *x, uint32_t word) {
    stack_set(x, x->optop, word);
    x->optop -= 4;
    return OUTCOME_NEXT;
}

ALWAYS_INLINE Outcome push2(Exec *x, uint64_t value) {
    push(x, (uint32_t)value);
    return push(x, value >> 32);
}

/* Each puts a result in place of the top `words`. */
ALWAYS_INLINE Outcome replace(Exec *x, unsigned words, uint32_t result) {
    drop(x, words);
    return push(x, result);
}

ALWAYS_INLINE Outcome replace2(Exec *x, unsigned words, uint64_t result) {
    drop(x, words);
    return push2(x, result);
}

ALWAYS_INLINE uint32_t local_get(const Exec *x, uint32_t index) { return stack_get(x, x->vars - 4 * index); }
ALWAYS_INLINE void local_set(Exec *x, uint32_t index, uint32_t word) { stack_set(x, x->vars - 4 * index, word); }

ALWAYS_INLINE Outcome check_optop(const Exec *x, uint32_t optop) {
    return optop < x->cpu->optop_limit ? TRAP_OPLIM : OUTCOME_NEXT;
}

ALWAYS_INLINE Outcome jump(Exec *x, uint32_t target) {
    x->pc = target;
    return OUTCOME_JUMPED;
}

/* Every access of a body to the data cache is a data_load or a data_store. */

ALWAYS_INLINE bool is_plain(const Exec *x, uint32_t address, unsigned bytes, unsigned kind) {
    bool misaligned = kind & ACCESS_EXPLICIT && address % bytes;
    return !(kind & ACCESS_UNCACHED) && !misaligned && (address & MEMORY_ADDRESS) < x->cpu->plain_limit;
}

ALWAYS_INLINE Outcome data_load(Exec *x, uint32_t address, unsigned bytes, unsigned kind, uint32_t *value) {
    if (UNLIKELY(!is_plain(x, address, bytes, kind))) {
        uint32_t loaded = 0; /* apart from *value, which can then stay in a host register */
        Outcome outcome = exec_resume(x, cpu_load_checked(exec_save(x), address, bytes, kind, &loaded));
        *value = loaded;
        return outcome;
    }
    *x->note++ = address & MEMORY_ADDRESS;
    *value = memory_read(x->memory, address, bytes);
    return OUTCOME_NEXT;
}

ALWAYS_INLINE Outcome data_store(Exec *x, uint32_t address, unsigned bytes, unsigned kind, uint32_t value) {
    if (UNLIKELY(!is_plain(x, address, bytes, kind) || is_code(x->cpu, address))) {
        return exec_resume(x, cpu_store_checked(exec_save(x), address, bytes, kind, value));
    }
    *x->note++ = address & MEMORY_ADDRESS;
    memory_write(x->memory, address, bytes, value);
    return OUTCOME_NEXT;
}

ALWAYS_INLINE Outcome load_word(Exec *x, uint32_t address, uint32_t *word) { return data_load(x, address, 4, 0, word); }

ALWAYS_INLINE Outcome load_pool(Exec *x, uint32_t index, uint32_t *word) {
    return load_word(x, registers(x)->const_pool + 4 * index, word);
}

typedef enum { UNSIGNED, SIGNED } Extension;

ALWAYS_INLINE uint32_t extend(uint32_t value, unsigned bytes, Extension extension) {
    uint32_t sign = extension == SIGNED ? 1u << (8 * bytes - 1) : 0;
    return ((value & UINT32_MAX >> (32 - 8 * bytes)) ^ sign) - sign;
}

#endif
