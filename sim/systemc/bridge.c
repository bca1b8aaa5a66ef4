#include "sim/systemc/bridge.h"

#include "config.h"
#include "firmware/include/pj/board.h"
#include "mmu/memory.h"
#include "sim/error.h"
#include "sim/machine.h"

/* The run pauses afterwards, since the target may have changed an interrupt. */
static uint32_t pass_on(Bridge *bridge, BridgeAccess access) {
    Cpu *cpu = bridge->machine->cpu;
    bridge->access(bridge->context, &access);
    cpu_answer_after(cpu, access.latency + 1); /* the acknowledgement takes a cycle of its own */
    if (access.failed) {
        cpu_answer_error(cpu, access.address < MEMORY_UNCACHED_BASE ? BUS_MEMORY_ERROR : BUS_IO_ERROR);
    }
    pjsim_pause(bridge->machine);
    return access.value;
}

static uint32_t load(void *bridge, uint32_t address, unsigned bytes) {
    return pass_on(bridge, (BridgeAccess){.address = address, .bytes = bytes});
}

static void store(void *bridge, uint32_t address, unsigned bytes, uint32_t value) {
    pass_on(bridge, (BridgeAccess){.is_store = true, .address = address, .bytes = bytes, .value = value});
}

bool bridge_connect(Bridge *bridge, PjsimError **error) {
    static const uint32_t outside[] = {BOARD_CONSOLE, BOARD_ERROR_CONSOLE, BOARD_INPUT, BOARD_CYCLES_LOW, BOARD_TIMER};
    PjsimMachine *machine = bridge->machine;
    for (size_t i = 0; i < G_N_ELEMENTS(outside); i++) {
        cpu_detach(machine->cpu, outside[i]);
    }
    if (bridge->clock_unit &&
        !barrier_unit_connect(&machine->unit, machine->cpu, bridge->clock_unit, bridge->context, error)) {
        return false;
    }
    CpuDevice everything = {.bytes = MEMORY_BYTES, .context = bridge, .read = load, .write = store};
    return cpu_attach(machine->cpu, &everything) || refuse(error, "the bus has no room for the bridge");
}

uint32_t bridge_memory_bytes(void) { return MEMORY_BYTES; }

/* Segments leave out runs of zeros, the last of which only `image_end` shows. */
uint32_t bridge_image_bytes(const PjsimMachine *machine) {
    uint32_t end = machine->guest.image_end;
    for (guint i = 0; i < machine->image->segments->len; i++) {
        const ImageSegment *segment = &g_array_index(machine->image->segments, ImageSegment, i);
        end = MAX(end, segment->address + g_bytes_get_size(segment->bytes));
    }
    return end;
}

void bridge_use_memory(PjsimMachine *machine, void *storage) { cpu_use_memory(machine->cpu, storage); }

void bridge_set_interrupts(PjsimMachine *machine, unsigned level, bool nmi, bool more_may_come) {
    uint64_t low_until = more_may_come ? CPU_NEVER / 2 : CPU_NEVER;
    for (unsigned line = 1; line <= CPU_NMI_LEVEL; line++) {
        bool is_high = line == CPU_NMI_LEVEL ? nmi : line == level;
        cpu_interrupt_at(machine->cpu, line, is_high ? 0 : low_until);
    }
}

const char *bridge_settle_unit(PjsimMachine *machine, uint64_t nanoseconds, bool clk, const GcUnitPinsIn *in,
                               GcUnitPinsOut *out) {
    const BarrierUnit *unit = &machine->unit;
    return unit->instance ? unit->verilated->settle(unit->instance, nanoseconds, clk, in, out)
                          : "no Verilog was chosen: set the option gcunit to rtl, lockstep or a file";
}

bool bridge_has_verilator(void) { return PJSIM_VERILATOR[0]; }
