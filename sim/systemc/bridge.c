#include "sim/systemc/bridge.h"

#include <string.h>

#include "config.h"
#include "firmware/include/pj/board.h"
#include "mmu/memory.h"
#include "sim/machine/machine.h"
#include "sim/util/error.h"

enum { WORD_BYTES = 4 };

void pjsim_bridge_clear(Bridge *bridge) {
    g_clear_pointer(&bridge->machine, pjsim_free);
    g_clear_pointer(&bridge->seen, memory_free);
    g_clear_pointer(&bridge->copy, memory_free);
}

/* The run pauses afterwards, since the target may have changed an interrupt. */
static uint32_t pass_on(Bridge *bridge, BridgeAccess access) {
    Cpu *cpu = bridge->machine->cpu;
    access.cycle = cpu_cycle(cpu);
    bridge->access(bridge->context, &access);
    cpu_answer_after(cpu, access.latency + 1); /* the acknowledgement takes a cycle of its own */
    if (access.failed) {
        cpu_answer_error(cpu, access.address < MEMORY_UNCACHED_BASE ? BUS_MEMORY_ERROR : BUS_IO_ERROR);
    }
    pjsim_pause(bridge->machine);
    return access.words[0];
}

/* Instructions run ahead of their timing, so a write-back that the program has asked for may not be on the bus yet. */
static uint32_t load(void *context, uint32_t address, unsigned bytes) {
    Bridge *bridge = context;
    uint32_t outside = pass_on(bridge, (BridgeAccess){.address = address, .bytes = bytes});
    uint32_t own = cpu_peek(bridge->machine->cpu, address);
    bool is_newer = bridge->seen && own != memory_read(bridge->seen, address, WORD_BYTES);
    return is_newer ? own >> 8 * (WORD_BYTES - bytes - address % WORD_BYTES) : outside;
}

static void store(void *context, uint32_t address, unsigned bytes, uint32_t value) {
    Bridge *bridge = context;
    pass_on(bridge, (BridgeAccess){.is_store = true, .address = address, .bytes = bytes, .words = {value}});
    if (bridge->seen) {
        memory_write(bridge->seen, address, bytes, value);
    }
}

bool pjsim_bridge_connect(Bridge *bridge, PjsimError **error) {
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

uint32_t pjsim_bridge_memory_bytes(void) { return MEMORY_BYTES; }

/* Segments leave out runs of zeros, the last of which only `image_end` shows. */
uint32_t pjsim_bridge_image_bytes(const PjsimMachine *machine) {
    uint32_t end = machine->guest.image_end;
    for (guint i = 0; i < machine->image->segments->len; i++) {
        const ImageSegment *segment = &g_array_index(machine->image->segments, ImageSegment, i);
        end = MAX(end, segment->address + g_bytes_get_size(segment->bytes));
    }
    return end;
}

void pjsim_bridge_use_memory(PjsimMachine *machine, void *storage) { cpu_use_memory(machine->cpu, storage); }

void pjsim_bridge_move_memory(PjsimMachine *machine, void *storage) { cpu_move_memory(machine->cpu, storage); }

bool pjsim_bridge_start_copy(Bridge *bridge) {
    bridge->seen = memory_new();
    bridge->copy = memory_new();
    bridge->found_no_memory = bridge->found_change = false;
    cpu_move_memory(bridge->machine->cpu, bridge->copy);
    return bridge->seen && bridge->copy;
}

void pjsim_bridge_copy_in(Bridge *bridge, uint32_t address, const uint32_t *words, size_t count) {
    bool is_all_zero = count == 0 || (words[0] == 0 && memcmp(words, words + 1, (count - 1) * WORD_BYTES) == 0);
    for (size_t i = 0; i < count && !is_all_zero; i++, address += WORD_BYTES) {
        if (words[i]) {
            memory_write(bridge->seen, address, WORD_BYTES, words[i]);
            memory_write(bridge->copy, address, WORD_BYTES, words[i]);
        }
    }
}

static void note_oddity(Bridge *bridge, bool *kind, uint32_t address) {
    if (!*kind) {
        *kind = true;
        bridge->odd_address = address;
        pjsim_pause(bridge->machine);
    }
}

static bool stays_inside(uint32_t address) {
    return address == BOARD_EXIT || address - BOARD_UNIT < BOARD_UNIT_REGISTERS * WORD_BYTES ||
           address - BOARD_FILE_COMMAND < BOARD_FILE_REGISTERS * WORD_BYTES;
}

static uint16_t move_words(void *context, const CpuBusRequest *request) {
    Bridge *bridge = context;
    const NumberPair *usual = &bridge->machine->config->memory_latency;
    if (request->words == 1 && stays_inside(request->address)) {
        return usual->first;
    }
    uint32_t bytes = request->words * WORD_BYTES, start = request->address & -bytes;
    BridgeAccess access = {request->cycle, request->kind == CPU_BUS_STORE, .address = start, .bytes = bytes};
    for (uint32_t i = 0; i < request->words; i++) {
        access.words[i] = cpu_peek(bridge->machine->cpu, start + i * WORD_BYTES);
    }
    bridge->access(bridge->context, &access);
    if (access.failed) {
        note_oddity(bridge, &bridge->found_no_memory, start);
    }
    for (uint32_t i = 0, address = start; i < request->words && !access.failed; i++, address += WORD_BYTES) {
        if (access.is_store) {
            memory_write(bridge->seen, address, WORD_BYTES, access.words[i]);
        } else if (access.words[i] != memory_read(bridge->seen, address, WORD_BYTES)) {
            note_oddity(bridge, &bridge->found_change, address);
        }
    }
    int64_t first = (int64_t)access.latency - (int64_t)((request->words - 1) * usual->second);
    return CLAMP(first, 0, INT16_MAX);
}

void pjsim_bridge_use_lines(Bridge *bridge) {
    cpu_use_memory(bridge->machine->cpu, bridge->copy);
    cpu_set_bus(bridge->machine->cpu, &(CpuBus){bridge, move_words});
}

void pjsim_bridge_note_written(Bridge *bridge, uint32_t address, const uint32_t *words, size_t count) {
    for (size_t i = 0; i < count; i++, address += WORD_BYTES) {
        memory_write(bridge->seen, address, WORD_BYTES, words[i]);
        cpu_load(bridge->machine->cpu, address, &(uint32_t){GUINT32_TO_BE(words[i])}, WORD_BYTES);
    }
}

void pjsim_bridge_set_interrupts(PjsimMachine *machine, unsigned level, bool nmi, bool more_may_come) {
    uint64_t low_until = more_may_come ? CPU_NEVER / 2 : CPU_NEVER;
    for (unsigned line = 1; line <= CPU_NMI_LEVEL; line++) {
        bool is_high = line == CPU_NMI_LEVEL ? nmi : line == level;
        cpu_interrupt_at(machine->cpu, line, is_high ? 0 : low_until);
    }
}

const char *pjsim_bridge_settle_unit(PjsimMachine *machine, uint64_t nanoseconds, bool clk, const GcUnitPinsIn *in,
                                     GcUnitPinsOut *out) {
    const BarrierUnit *unit = &machine->unit;
    return unit->instance ? unit->verilated->settle(unit->instance, nanoseconds, clk, in, out)
                          : "no Verilog was chosen: set the option gcunit to rtl, lockstep or a file";
}

bool pjsim_bridge_has_verilator(void) { return PJSIM_VERILATOR[0]; }
