/* Provisional timing. */
#include "cpu/timing.h"

// clang-format off
const uint8_t timing_extra_cycles[OPCODE_LIMIT] = {
    [OP_lconst_0] = 1, [OP_lconst_1] = 1, [OP_dconst_0] = 1, [OP_dconst_1] = 1, [OP_lload] = 1, [OP_dload] = 1,
    [OP_lload_0 ... OP_lload_3] = 1, [OP_dload_0 ... OP_dload_3] = 1, [OP_lstore] = 1, [OP_dstore] = 1,
    [OP_lstore_0 ... OP_lstore_3] = 1, [OP_dstore_0 ... OP_dstore_3] = 1, [OP_iaload ... OP_saload] = 2,
    [OP_iastore ... OP_sastore] = 4, [OP_aastore_quick] = 5, [OP_dup_x1] = 2, [OP_dup_x2] = 3, [OP_dup2] = 1,
    [OP_dup2_x1] = 4, [OP_dup2_x2] = 5, [OP_swap] = 1, [OP_ladd] = 1, [OP_lsub] = 1, [OP_lneg] = 1, [OP_lshl] = 1,
    [OP_lshr] = 1, [OP_lushr] = 1, [OP_land] = 1, [OP_lor] = 1, [OP_lxor] = 1, [OP_lcmp] = 1, [OP_imul] = 5,
    [OP_idiv] = 31, [OP_irem] = 31, [OP_fadd] = 2, [OP_fsub] = 2, [OP_fmul] = 2, [OP_fdiv] = 29, [OP_frem] = 100,
    [OP_dadd] = 10, [OP_dsub] = 13, [OP_dmul] = 13, [OP_ddiv] = 59, [OP_drem] = 200, [OP_i2f] = 5, [OP_i2d] = 2,
    [OP_l2f ... OP_d2f] = 4, [OP_fcmpl ... OP_dcmpg] = 6, [OP_tableswitch] = 11, [OP_ireturn ... OP_return] = 4,
    [OP_monitorenter] = 2, [OP_monitorexit] = 1, [OP_ldc2_w_quick] = 1, [OP_getfield2_quick] = 1,
    [OP_putfield2_quick] = 1, [OP_getstatic_quick ... OP_putstatic2_quick] = 2, [OP_agetstatic_quick] = 2,
    [OP_aputstatic_quick] = 2, [OP_invokevirtual_quick] = 11, [OP_invokenonvirtual_quick] = 9,
    [OP_invokesuper_quick] = 17, [OP_invokestatic_quick] = 7, [OP_invokevirtual_quick_w] = 15,
    [OP_checkcast_quick] = 5, [OP_instanceof_quick] = 6, [OP_exit_sync_method] = 2, [OP_priv_ret_from_trap] = 4,
    [OP_return0] = 2, [OP_return1] = 3, [OP_return2] = 3, [OP_call] = 2, [OP_zero_line] = 4,
    [OP_get_current_class] = 2, [OP_write_vars ... OP_priv_write_sc_bottom] = 1,
};
// clang-format on

unsigned timing_group_size(Cpu *cpu, uint32_t pc, const Insn *first) {
    if (!(cpu->state.registers.psr & PSR_FLE) || !cpu->config.timing.folding) {
        return 1;
    }
    unsigned size = 0;
    const Insn *insn = first;
    for (; insn->fold == FOLD_LV && size < 2; size++) {
        pc += insn->length;
        insn = decode(cpu, pc);
    }
    if (insn->fold == FOLD_OP) {
        return size + 1 + (decode(cpu, pc + insn->length)->fold == FOLD_MEM);
    }
    bool joins = insn->fold == FOLD_BG2 || (size == 1 && (insn->fold == FOLD_BG1 || insn->fold == FOLD_MEM));
    return joins ? size + 1 : 1;
}

static uint32_t word_cycles(const Cpu *cpu) { return cpu->config.timing.latency_first + 2; }
static uint32_t line_cycles(const Cpu *cpu) { return word_cycles(cpu) + 3 * cpu->config.timing.latency_next; }

void timing_fetch(Cpu *cpu, uint32_t pc) {
    if (!(cpu->state.registers.psr & PSR_ICE) || (pc & MEMORY_ADDRESS) >= MEMORY_UNCACHED_BASE) {
        cpu->state.group.cycles += word_cycles(cpu);
    } else if (cache_access(&cpu->state.icache, pc, false) != CACHE_HIT) {
        cpu->state.counters.icache_misses++;
        cpu->state.group.cycles += line_cycles(cpu);
    }
}

void timing_write_back(Cpu *cpu) { cpu->state.group.cycles += line_cycles(cpu); }

void timing_unit_stall(Cpu *cpu, uint32_t cycles) {
    account_charge(cpu, account_or(cpu->account_map.unit, cpu->state.group.account), cycles);
}

void timing_data_access(Cpu *cpu, uint32_t address, unsigned kind) {
    Cache *cache = &cpu->state.dcache;
    uint32_t cycles = 0;
    if (kind & ACCESS_UNCACHED || (kind & ACCESS_NO_ALLOCATE && !cache_holds(cache, address))) {
        cycles = word_cycles(cpu);
    } else if (cache_access(cache, address, kind & ACCESS_STORE) != CACHE_HIT) {
        cpu->state.counters.dcache_misses++;
        cycles = kind & ACCESS_NO_FETCH ? 0 : line_cycles(cpu);
    }
    if (kind & ACCESS_UNIT) {
        timing_unit_stall(cpu, 1 + cycles);
    } else {
        cpu->state.group.cycles += cycles;
    }
}
