/* Puts each reference store before the barrier unit, and carries out what the unit asks. */
#include "cpu/core.h"

enum { BELOW_TAG = (1u << REFERENCE_TAG_SHIFT) - 1 };

void cpu_set_unit(Cpu *cpu, const CpuUnit *unit) {
    cpu->unit = unit ? *unit : (CpuUnit){0};
    cpu_forget_code(cpu);
}

/* Replaces a reference's tag by its header's. Null has no header, and keeps 00. */
static Outcome take_header_tag(Cpu *cpu, uint32_t *reference) {
    uint32_t header = 0;
    Outcome refused = *reference ? cpu_load_checked(cpu, *reference & REFERENCE_ADDRESS, 4, 0, &header) : 0;
    *reference = (header & ~BELOW_TAG) | (*reference & BELOW_TAG);
    return refused;
}

static Outcome take_header_tags(Cpu *cpu, CpuReferenceStore *store) {
    /* A static's holder is its own address, which has a tag but no header. */
    Outcome refused = store->opcode == OP_aputstatic_quick ? 0 : take_header_tag(cpu, &store->seen.holder);
    return refused ? refused : take_header_tag(cpu, &store->seen.value);
}

static void decide(const Cpu *cpu, const CpuReferenceStore *store, CpuUnitDecision *decision) {
    static const uint8_t traps[] = {[GCUNIT_PASS] = TRAP_NONE,
                                    [GCUNIT_NOTIFY] = TRAP_GC_NOTIFY,
                                    [GCUNIT_NOTIFY_0] = TRAP_GC_NOTIFY_0,
                                    [GCUNIT_NOTIFY_1] = TRAP_GC_NOTIFY_1,
                                    [GCUNIT_NOTIFY_1_0] = TRAP_GC_NOTIFY_1_0};
    if (cpu->unit.decide) {
        cpu->unit.decide(cpu->unit.context, store, decision);
    } else {
        decision->causes = gcunit_causes(cpu->config.cars, &store->seen);
        decision->trap = traps[gcunit_signal(cpu->config.unit, decision->causes)];
    }
}

/* The unit has already moved on, so a write that is refused cannot restart the store: it fails asynchronously. */
static void carry_out(Cpu *cpu, const CpuUnitDecision *decision, unsigned reads) {
    enum { LONGEST_STALL = 1 << 24 };
    UnitWork work = {.reads = reads,
                     .writes = decision->write_count < CPU_UNIT_WRITES ? decision->write_count : CPU_UNIT_WRITES,
                     .stall_cycles = decision->stall_cycles < LONGEST_STALL ? decision->stall_cycles : LONGEST_STALL};
    cpu->detail = work.detail;
    cpu->went |= work.detail ? WENT_LAST : 0;
    for (unsigned i = 0; i < work.writes; i++) {
        if (cpu_store_checked(cpu, decision->writes[i].address, 4, 0, decision->writes[i].word)) {
            cpu_raise_store_error(cpu);
        }
    }
}

Outcome cpu_barrier(Cpu *cpu, Opcode opcode, uint32_t holder, uint32_t value, uint32_t slot) {
    const CpuRegisters *registers = &cpu->state.registers;
    CpuReferenceStore store = {.pc = registers->pc,
                               .opcode = opcode,
                               .holder = holder,
                               .value = value,
                               .slot = slot & REFERENCE_ADDRESS,
                               .seen = {holder, value, registers->gc_config, registers->psr & PSR_GCE}};
    cpu->detail = 0;
    const uint32_t *first_note = cpu->note;
    Outcome refused = cpu->config.header_tags ? take_header_tags(cpu, &store) : 0;
    if (refused) {
        return refused;
    }
    CpuUnitDecision decision = {0};
    decide(cpu, &store, &decision);
    cpu->state.counters.reference_stores++;
    NOTIFY(cpu, reference_store, &store, &decision)
    carry_out(cpu, &decision, cpu->note - first_note);
    if (decision.trap) {
        cpu_note(cpu, slot, ACCESS_STORE);
    }
    return decision.trap;
}
