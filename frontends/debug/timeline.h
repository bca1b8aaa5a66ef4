/* A run that can be visited at any point, in any order.
 *
 * Each part of the run is first made once, in order, with the machine's own observers: that is its first pass, which
 * leaves checkpoints. Every later visit restores one and replays from it, unheard by statistics and the checker. */
#ifndef FRONTENDS_DEBUG_TIMELINE_H
#define FRONTENDS_DEBUG_TIMELINE_H

#include "frontends/debug/checkpoints.h"

typedef struct Timeline Timeline;

/* Called now and then during long work. All before `passed` has been left behind. Returns false to give up. */
typedef bool TimelineProgress(void *context, Moment passed);

/* `machine` has not yet run. NULL if the host or the core has no room. */
Timeline *timeline_new(PjsimMachine *machine, TimelineProgress *progress, void *context);
/* Leaves the machine at the furthest point recorded, ready for pjsim_finish. */
void timeline_free(Timeline *timeline);

Moment timeline_now(const Timeline *timeline);
bool timeline_at_end(const Timeline *timeline);
/* Whether the host had no memory for a checkpoint, so that the run ends early. */
bool timeline_is_cut_short(const Timeline *timeline);

/* Both stop short at the end of the run, or if `progress` gives up before that part is recorded. */
void timeline_go(Timeline *timeline, Moment moment);
/* To where every group that entered E before `cycle` has run. */
void timeline_go_to_cycle(Timeline *timeline, uint64_t cycle);

/* Lends out the core, to be run ahead directly. The next move takes it back, and sets the watcher right again. */
void timeline_lend(Timeline *timeline);

typedef enum {
    SIGHT_START,       /* a stretch of the search begins: what came before it was not seen */
    SIGHT_INSTRUCTION, /* at one of Search.pcs, or anywhere with every_instruction */
    SIGHT_STORE,
    SIGHT_TRAP,
} SightKind;

/* Something that is about to happen. The machine is as it is just before. */
typedef struct {
    SightKind kind;
    uint32_t pc;
    unsigned trap;
    /* Of a store. A software barrier's slow path is seen too, with no slot, and then its store does not begin. */
    bool begins_assignment, is_diverted;
    Ref holder; /* the object; for a static, its cell */
    Ref value;
    uint32_t slot;
} Sight;

typedef struct {
    void *context;
    /* Returns 0 to go on, or a reason to stop. Of several at one moment, the greatest is kept. */
    unsigned (*judge)(void *context, const Sight *sight);
    const GArray *pcs;      /* of uint32_t; may be NULL */
    bool every_instruction; /* much slower */
    bool stores, traps;
    bool backwards;
} Search;

/* Goes to the nearest other moment that the judge picks, and returns its reason. Returns 0 at either end of the run,
 * and if `progress` gives up. */
unsigned timeline_search(Timeline *timeline, const Search *search);

#endif
