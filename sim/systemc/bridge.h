/* What the SystemC modules need of a machine beyond pjsim.h. In C, since the library's own headers are not C++. */
#ifndef SIM_SYSTEMC_BRIDGE_H
#define SIM_SYSTEMC_BRIDGE_H

#include "gcunit/ports.h"
#include "sim/pjsim.h"

#ifdef __cplusplus
extern "C" {
#endif

enum { BRIDGE_LINE_WORDS = 4 };

/* A request on the bus. The platform sets `latency` and `failed`, and `words` for a load. */
typedef struct {
    uint64_t cycle;
    bool is_store, failed;
    uint32_t address, bytes;
    uint32_t words[BRIDGE_LINE_WORDS]; /* less than a word lies in the low bits of the first */
    uint32_t latency;                  /* cycles until the last word */
} BridgeAccess;

/* Starts zeroed, and must last as long as its machine. */
typedef struct {
    void *context;
    void (*access)(void *context, BridgeAccess *access);
    GcUnitClock *clock_unit; /* NULL keeps the machine's own barrier unit */
    PjsimMachine *machine;

    /* Only after pjsim_bridge_start_copy. */
    struct Memory *copy; /* in which the core works */
    struct Memory *seen; /* each word as it last crossed the bus */
    bool found_no_memory, found_change;
    uint32_t odd_address; /* of either */
} Bridge;

/* The static library offers these to the modules, hence their prefix. They are no part of its interface. */
#pragma GCC visibility push(hidden)

/* Frees the machine too. */
void pjsim_bridge_clear(Bridge *bridge);

/* Takes the board's consoles, input, cycle counter and timer away, and sends every non-cacheable access to the bridge.
 * The exit port, the addresses that always fail and the barrier unit's registers stay. */
bool pjsim_bridge_connect(Bridge *bridge, PjsimError **error);

/* The size of the address space, and of the part from 0 that the program's image covers. */
uint32_t pjsim_bridge_memory_bytes(void);
uint32_t pjsim_bridge_image_bytes(const PjsimMachine *machine);
/* The core works in this storage from now on: the whole address space, as words in the host's byte order. */
void pjsim_bridge_use_memory(PjsimMachine *machine, void *storage);
/* At any time, even within an access: the same contents now lie there. NULL only lets go of the old storage. */
void pjsim_bridge_move_memory(PjsimMachine *machine, void *storage);
/* For a memory without DMI, at any time. The core goes on in a copy of its own, which stands for its caches. It starts
 * as zeros, for pjsim_bridge_copy_in to fill. False if the host has no room. */
bool pjsim_bridge_start_copy(Bridge *bridge);
void pjsim_bridge_copy_in(Bridge *bridge, uint32_t address, const uint32_t *words, size_t count);
/* Then, between runs: each line fill, write-back and transfer of the stack cache becomes an access. */
void pjsim_bridge_use_lines(Bridge *bridge);
/* Between runs: tells the core of words that the debugger has written to such a memory. */
void pjsim_bridge_note_written(Bridge *bridge, uint32_t address, const uint32_t *words, size_t count);

/* `more_may_come` lets a core that has powered down wait, where it would otherwise be found to sleep for good. */
void pjsim_bridge_set_interrupts(PjsimMachine *machine, unsigned level, bool nmi, bool more_may_come);

/* GcUnitVerilated.settle, for the unit that the machine's "gcunit" option chose. */
const char *pjsim_bridge_settle_unit(PjsimMachine *machine, uint64_t nanoseconds, bool clk, const GcUnitPinsIn *in,
                                     GcUnitPinsOut *out);
bool pjsim_bridge_has_verilator(void);

#pragma GCC visibility pop

#ifdef __cplusplus
}
#endif

#endif
