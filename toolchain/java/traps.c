/* The trap table. The handler of a trap is the firmware's function trap_<name>, where the name is the emulated
 * instruction's or the PRM's name for the trap. */
#include "cpu/traps.h"
#include "cpu/opcodes.h"
#include "toolchain/java/linker.h"

static const char *trap_name_of(Linker *linker, unsigned type) {
    switch (type) {
#define NAME_TRAP(name, number, text)                                                                                  \
    case number:                                                                                                       \
        return text;
        TRAP_TYPES(NAME_TRAP)
    case OP_getstatic:
    case OP_putstatic:
    case OP_invokestatic:
    case OP_new:
        return "lazy_site";
    default:
        break;
    }
    if (type > TRAP_INTERRUPT(0) && type <= TRAP_INTERRUPT(15)) {
        return link_string(linker, "interrupt_%u", type - TRAP_INTERRUPT(0));
    }
    const OpcodeInfo *info = opcode_info(type);
    return info ? info->mnemonic : "unexpected";
}

const char *link_trap_handler(Linker *linker, unsigned type) {
    const char *handler = link_string(linker, "trap_%s", trap_name_of(linker, type));
    return object_find(linker->firmware, handler) ? handler : "trap_unexpected";
}

void link_write_trap_table(Linker *linker) {
    Atom *table = object_add_atom(linker->output, "trap_table", ATOM_DATA, TRAP_TABLE_BYTES);
    for (unsigned type = 0; type < TRAP_TYPE_COUNT; type++) {
        Address vector = atom_reserve(table, TRAP_VECTOR_BYTES);
        atom_put(table, vector.addend, (Address){link_trap_handler(linker, type), 0});
    }
}
