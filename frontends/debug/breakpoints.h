/* Breakpoints, watchpoints and catchpoints, and the search for the next that is hit. */
#ifndef FRONTENDS_DEBUG_BREAKPOINTS_H
#define FRONTENDS_DEBUG_BREAKPOINTS_H

#include "frontends/debug/code_map.h"
#include "frontends/debug/values.h"

typedef enum {
    BREAK_AT_CODE,
    BREAK_ON_EVENT, /* at a function of the firmware, but shown at the user's line */
    BREAK_ON_TRAP,
    BREAK_ON_BARRIER, /* a barrier trap, or a software barrier's slow path */
    WATCH_OBJECT,     /* its locations are all of Java's stores of primitives */
    WATCH_SLOT,       /* one reference field, element or static */
    WATCH_VALUE,      /* any other word, compared after each instruction */
} BreakKind;

typedef struct {
    unsigned number;
    BreakKind kind;
    char *title, *condition; /* the condition may be NULL */
    bool is_disabled, is_temporary;
    bool concerns_store; /* so a stop shows the assignment */
    unsigned hits;
    GArray *locations;    /* Location; may be NULL */
    unsigned trap;        /* TRAP_NONE for any */
    Value watched;        /* as last seen */
    TrackedObject object; /* that is watched, or whose member is; no reference otherwise */
    uint32_t offset;      /* of that member in its body */
} Breakpoint;

void breakpoint_free(void *item);
Breakpoint *breakpoint_numbered(const Debugger *debugger, unsigned number);
/* "Breakpoint", "Catchpoint" or "Watchpoint". */
const char *breakpoint_noun(const Breakpoint *breakpoint);

/* Why a search stopped. Breakpoint N gives STOP_BREAKPOINTS + N. */
enum { STOP_NOWHERE, STOP_ARRIVED, STOP_BREAKPOINTS = STOP_ARRIVED };

/* Runs to the goal, whose judge returns STOP_ARRIVED and may be NULL, or to an enabled breakpoint before it. */
unsigned run_to(Debugger *debugger, const Search *goal);

#endif
