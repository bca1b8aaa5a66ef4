/* Data accesses that need more than a read or write of memory: protection, breakpoints, alignment and devices. */
#include "cpu/core.h"
#include "cpu/decode.h"
#include "mmu/protection.h"

enum { STACK_CACHE_WORDS = 64 };

bool cpu_attach(Cpu *cpu, const CpuDevice *device) {
    if (cpu->device_count == MAX_DEVICES) {
        return false;
    }
    cpu->devices[cpu->device_count++] = *device;
    if (device->error != BUS_OK && device->base < cpu->lowest_special) {
        cpu->lowest_special = device->base;
    }
    cpu_forget_code(cpu);
    cpu_refresh(cpu);
    return true;
}

void cpu_detach(Cpu *cpu, uint32_t base) {
    unsigned kept = 0;
    for (unsigned i = 0; i < cpu->device_count; i++) {
        if (cpu->devices[i].base != base) {
            cpu->devices[kept++] = cpu->devices[i];
        }
    }
    cpu->device_count = kept;
}

static const CpuDevice *device_at(const Cpu *cpu, uint32_t address) {
    for (unsigned i = 0; i < cpu->device_count; i++) {
        if ((address & MEMORY_ADDRESS) - cpu->devices[i].base < cpu->devices[i].bytes) {
            return &cpu->devices[i];
        }
    }
    return NULL;
}

BusStatus cpu_bus_error(const Cpu *cpu, uint32_t address) {
    const CpuDevice *device = (address & MEMORY_ADDRESS) < cpu->lowest_special ? NULL : device_at(cpu, address);
    return device ? device->error : BUS_OK;
}

NoteOddity cpu_oddity_at(const Cpu *cpu, uint32_t address) {
    const CpuDevice *device = device_at(cpu, address);
    return device && device->error ? (NoteOddity){.refused = true, .latency = device->latency} : (NoteOddity){0};
}

unsigned cpu_cacheability(const Cpu *cpu, uint32_t address, unsigned kind) {
    bool beyond = kind & ACCESS_EXPLICIT && (address & MEMORY_ADDRESS) >= MEMORY_UNCACHED_BASE;
    return cpu->state.registers.psr & PSR_DCE && !beyond ? 0 : ACCESS_UNCACHED;
}

static NoteOddity *last_oddity(Cpu *cpu) {
    return &cpu->timing.state.oddities[cpu->note - 1 - cpu->timing.state.notes];
}

void cpu_note(Cpu *cpu, uint32_t address, unsigned kind) {
    bool uncached = (kind | cpu_cacheability(cpu, address, kind)) & ACCESS_UNCACHED;
    bool odd = uncached || cpu_bus_error(cpu, address);
    *cpu->note++ = (address & MEMORY_ADDRESS) | (odd ? NOTE_ODD : 0);
    if (odd) {
        *last_oddity(cpu) = cpu_oddity_at(cpu, address);
        last_oddity(cpu)->uncached = uncached;
    }
}

void cpu_answer_after(Cpu *cpu, unsigned cycles) {
    if (cpu->note != cpu->timing.state.notes) {
        last_oddity(cpu)->latency = cycles < 1 ? 1 : cycles < UINT16_MAX ? cycles : UINT16_MAX;
    }
}

void cpu_answer_error(Cpu *cpu, BusStatus error) {
    cpu->answer = error;
    last_oddity(cpu)->refused = error != BUS_OK;
}

/* The checks come in the order of their traps' priorities. */
Outcome cpu_check_access(Cpu *cpu, uint32_t address, unsigned bytes, unsigned kind) {
    const CpuRegisters *registers = &cpu->state.registers;
    address &= MEMORY_ADDRESS;
    bool protected = registers->psr & PSR_ACE && (kind & ACCESS_EXPLICIT || registers->psr & PSR_CAC);
    if (protected && !protection_allows(registers->userrange, address)) {
        return TRAP_MEM_PROTECTION_ERROR;
    }
    unsigned breakpoint = cpu_breakpoint(cpu, kind & ACCESS_STORE ? BRK_ON_STORE : BRK_ON_LOAD, address);
    if (breakpoint) {
        return breakpoint;
    }
    if (kind & ACCESS_EXPLICIT && address % bytes) {
        return TRAP_MEM_ADDRESS_NOT_ALIGNED;
    }
    if (((address - registers->optop - 4) & MEMORY_ADDRESS) < STACK_CACHE_WORDS * 4) {
        NOTIFY(cpu, stack_alias, registers->pc, address, kind & ACCESS_STORE)
    }
    return OUTCOME_NEXT;
}

/* Checks and notes an access, and finds the device that it goes to. A device may read the clock or change what comes
 * next, so an access to one has a stretch to itself. */
static Outcome begin_access(Cpu *cpu, uint32_t address, unsigned bytes, unsigned kind, const CpuDevice **device) {
    kind |= cpu_cacheability(cpu, address, kind);
    *device = kind & ACCESS_UNCACHED ? device_at(cpu, address) : NULL;
    if (*device && cpu->state.registers.pc != cpu->first_pc) {
        return OUTCOME_TOO_SOON;
    }
    cpu_note(cpu, address, kind);
    if (*device) {
        cpu->went |= WENT_LAST;
        last_oddity(cpu)->latency = (*device)->latency;
    }
    return cpu_check_access(cpu, address, bytes, kind);
}

Outcome cpu_load_checked(Cpu *cpu, uint32_t address, unsigned bytes, unsigned kind, uint32_t *value) {
    const CpuDevice *device;
    Outcome refused = begin_access(cpu, address, bytes, kind, &device);
    if (refused) {
        return refused;
    }
    cpu->answer = cpu_bus_error(cpu, address);
    if (!cpu->answer && device && device->read) {
        *value = device->read(device->context, address & MEMORY_ADDRESS, bytes) & UINT32_MAX >> (32 - 8 * bytes);
    } else {
        *value = memory_read(cpu->memory, address, bytes);
    }
    if (cpu->answer) {
        return cpu->answer == BUS_IO_ERROR ? TRAP_DATA_ACCESS_IO_ERROR : TRAP_DATA_ACCESS_MEM_ERROR;
    }
    return OUTCOME_NEXT;
}

Outcome cpu_store_checked(Cpu *cpu, uint32_t address, unsigned bytes, unsigned kind, uint32_t value) {
    const CpuDevice *device;
    Outcome refused = begin_access(cpu, address, bytes, kind | ACCESS_STORE, &device);
    if (refused) {
        return refused;
    }
    cpu->answer = cpu_bus_error(cpu, address);
    if (!cpu->answer) {
        store_to_memory(cpu, address, bytes, value);
    }
    if (!cpu->answer && device && device->write) {
        device->write(device->context, address & MEMORY_ADDRESS, bytes, value & UINT32_MAX >> (32 - 8 * bytes));
    }
    if (cpu->answer) {
        cpu_raise_store_error(cpu);
    }
    return OUTCOME_NEXT;
}
