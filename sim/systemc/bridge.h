/* What the SystemC modules need of a machine beyond pjsim.h. In C, since the library's own headers are not C++. */
#ifndef SIM_SYSTEMC_BRIDGE_H
#define SIM_SYSTEMC_BRIDGE_H

#include "gcunit/ports.h"
#include "sim/pjsim.h"

#ifdef __cplusplus
extern "C" {
#endif

/* A non-cacheable access. The bus sets `latency` and `failed`, and `value` for a load. */
typedef struct {
    bool is_store, failed;
    uint32_t address, bytes, value;
    uint32_t latency; /* cycles, as in --memory-latency */
} BridgeAccess;

/* Must last as long as the machine. */
typedef struct {
    void *context;
    void (*access)(void *context, BridgeAccess *access);
    GcUnitClock *clock_unit; /* NULL keeps the machine's own barrier unit */
    PjsimMachine *machine;
} Bridge;

/* Takes the board's consoles, input, cycle counter and timer away, and sends every non-cacheable access to the bridge.
 * The exit port, the addresses that always fail and the barrier unit's registers stay. */
bool bridge_connect(Bridge *bridge, PjsimError **error);

/* The size of the address space, and of the part from 0 that the program's image covers. */
uint32_t bridge_memory_bytes(void);
uint32_t bridge_image_bytes(const PjsimMachine *machine);
/* The core works in this storage from now on: the whole address space, as words in the host's byte order. */
void bridge_use_memory(PjsimMachine *machine, void *storage);

/* `more_may_come` lets a core that has powered down wait, where it would otherwise be found to sleep for good. */
void bridge_set_interrupts(PjsimMachine *machine, unsigned level, bool nmi, bool more_may_come);

/* GcUnitVerilated.settle, for the unit that the machine's "gcunit" option chose. */
const char *bridge_settle_unit(PjsimMachine *machine, uint64_t nanoseconds, bool clk, const GcUnitPinsIn *in,
                               GcUnitPinsOut *out);
bool bridge_has_verilator(void);

#ifdef __cplusplus
}
#endif

#endif
