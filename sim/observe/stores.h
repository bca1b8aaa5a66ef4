/* Rebuilds whole assignments from the core's store instructions and the barrier's probes. */
#ifndef SIM_OBSERVE_STORES_H
#define SIM_OBSERVE_STORES_H

#include "sim/observe/identities.h"

typedef enum {
    STAGE_CLOSED,
    STAGE_PASSED,    /* the store is made, with no barrier code to follow */
    STAGE_SLOW_PATH, /* a software barrier is running, and the store is to come */
    STAGE_HANDLER,   /* firmware is to make the store */
} Stage;

/* It starts as zeros but for the first four. */
typedef struct {
    Cpu *cpu;
    const Guest *guest;
    const PjsimConfig *config;
    const Audience *audience;
    const Identities *identities; /* or NULL */
    uint64_t assignments, unit_writes;

    Stage stage;
    WatchedStore open;
    uint32_t store_frame;
    bool was_root;
    uint64_t handler_start, cost_start; /* barrier cycles so far */
} StoreWatch;

void stores_follow_instruction(StoreWatch *watch, const CpuReferenceStore *store, const CpuUnitDecision *decision);
/* Returns whether the probe is part of an assignment. */
bool stores_follow_probe(StoreWatch *watch, const Probe *probe, uint32_t pc);
/* Tells the listeners of the open assignment, if there is one. */
void stores_close(StoreWatch *watch);

#endif
