/* Data accesses that need more than a read or write of memory: protection, breakpoints, alignment and devices. */
#include "cpu/core.h"
#include "cpu/decode.h"
#include "cpu/timing.h"
#include "mmu/protection.h"

bool cpu_attach(Cpu *cpu, const CpuDevice *device) {
    if (cpu->device_count == MAX_DEVICES) {
        return false;
    }
    cpu->devices[cpu->device_count++] = *device;
    if (device->error != BUS_OK && device->base < cpu->lowest_special) {
        cpu->lowest_special = device->base;
    }
    decode_forget_all(cpu);
    cpu_refresh(cpu);
    return true;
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

unsigned cpu_cacheability(const Cpu *cpu, uint32_t address) {
    bool cached = cpu->state.registers.psr & PSR_DCE && (address & MEMORY_ADDRESS) < MEMORY_UNCACHED_BASE;
    return cached ? 0 : ACCESS_UNCACHED;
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

Outcome cpu_load_checked(Cpu *cpu, uint32_t address, unsigned bytes, unsigned kind, uint32_t *value) {
    Outcome refused = cpu_check_access(cpu, address, bytes, kind);
    if (refused) {
        return refused;
    }
    BusStatus error = cpu_bus_error(cpu, address);
    if (error) {
        return error == BUS_IO_ERROR ? TRAP_DATA_ACCESS_IO_ERROR : TRAP_DATA_ACCESS_MEM_ERROR;
    }
    kind |= cpu_cacheability(cpu, address);
    timing_data_access(cpu, address, kind);
    const CpuDevice *device = kind & ACCESS_UNCACHED ? device_at(cpu, address) : NULL;
    if (device && device->read) {
        *value = device->read(device->context, address & MEMORY_ADDRESS, bytes) & UINT32_MAX >> (32 - 8 * bytes);
    } else {
        *value = memory_read(cpu->memory, address, bytes);
    }
    return OUTCOME_NEXT;
}

Outcome cpu_store_checked(Cpu *cpu, uint32_t address, unsigned bytes, unsigned kind, uint32_t value) {
    kind |= ACCESS_STORE | cpu_cacheability(cpu, address);
    Outcome refused = cpu_check_access(cpu, address, bytes, kind);
    if (refused) {
        return refused;
    }
    if (cpu_bus_error(cpu, address)) {
        cpu_raise_store_error(cpu);
        return OUTCOME_NEXT;
    }
    timing_data_access(cpu, address, kind);
    store_to_memory(cpu, address, bytes, value);
    const CpuDevice *device = kind & ACCESS_UNCACHED ? device_at(cpu, address) : NULL;
    if (device && device->write) {
        device->write(device->context, address & MEMORY_ADDRESS, bytes, value & UINT32_MAX >> (32 - 8 * bytes));
    }
    return OUTCOME_NEXT;
}
