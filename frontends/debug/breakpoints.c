#include "frontends/debug/breakpoints.h"

#include "frontends/debug/expression.h"
#include "frontends/debug/symbols.h"

/* A condition's variables belong to the nearest Java frame, which is seldom further out than this. */
enum { CONDITION_FRAMES = 32 };

typedef struct {
    Debugger *debugger;
    const Search *goal;
    GHashTable *goal_pcs;
} Run;

void breakpoint_free(void *item) {
    Breakpoint *breakpoint = item;
    g_free(breakpoint->title);
    g_free(breakpoint->condition);
    g_clear_pointer(&breakpoint->locations, g_array_unref);
    g_free(breakpoint);
}

Breakpoint *breakpoint_numbered(const Debugger *debugger, unsigned number) {
    for (guint i = 0; i < debugger->breakpoints->len; i++) {
        Breakpoint *breakpoint = debugger->breakpoints->pdata[i];
        if (breakpoint->number == number) {
            return breakpoint;
        }
    }
    return NULL;
}

const char *breakpoint_noun(const Breakpoint *breakpoint) {
    return breakpoint->kind == BREAK_AT_CODE  ? "Breakpoint"
           : breakpoint->kind >= WATCH_OBJECT ? "Watchpoint"
                                              : "Catchpoint";
}

static int compare_locations(const void *a, const void *b) {
    uint32_t a_pc = ((const Location *)a)->pc, b_pc = ((const Location *)b)->pc;
    return (a_pc > b_pc) - (a_pc < b_pc);
}

static bool is_at(const Breakpoint *breakpoint, const Sight *sight) {
    return sight->kind == SIGHT_INSTRUCTION &&
           g_array_binary_search(breakpoint->locations, &(Location){.pc = sight->pc}, compare_locations, NULL);
}

/* The object is a store's deepest operand. */
static Ref target_of_store(const Cpu *cpu, uint32_t pc) {
    uint8_t opcode;
    cpu_peek_bytes(cpu, pc, &opcode, 1);
    return cpu_peek_stack(cpu, opcode_info(opcode)->pops - 1);
}

static bool has_changed(const Guest *guest, Value *watched) {
    Value before = *watched;
    *watched = value_at(guest, before.type, before.address, before.bytes);
    return !values_equal(&before, watched);
}

static bool is_hit(const Debugger *debugger, Breakpoint *breakpoint, const Sight *sight) {
    Ref now = tracked_reference(debugger->identities, &breakpoint->object);
    uint32_t object = address_of(now);
    if (breakpoint->object.reference && !now) {
        return false;
    }
    if (now && breakpoint->kind != WATCH_OBJECT) {
        breakpoint->watched.address = guest_body(debugger->guest, now) + breakpoint->offset;
    }
    switch (breakpoint->kind) {
    case BREAK_AT_CODE:
    case BREAK_ON_EVENT:
        return is_at(breakpoint, sight);
    case BREAK_ON_TRAP:
        return sight->kind == SIGHT_TRAP && (!breakpoint->trap || sight->trap == breakpoint->trap);
    case BREAK_ON_BARRIER:
        return sight->is_diverted;
    case WATCH_OBJECT:
        return (sight->begins_assignment && address_of(sight->holder) == object) ||
               (is_at(breakpoint, sight) && address_of(target_of_store(debugger->cpu, sight->pc)) == object);
    case WATCH_SLOT:
        return sight->kind == SIGHT_STORE && sight->slot == breakpoint->watched.address;
    default:
        return sight->kind <= SIGHT_INSTRUCTION && has_changed(debugger->guest, &breakpoint->watched) &&
               sight->kind != SIGHT_START;
    }
}

/* One that cannot be evaluated stops the run, so that the user learns of it. */
static bool condition_holds(Debugger *debugger, const Breakpoint *breakpoint, const Sight *sight) {
    if (!breakpoint->condition) {
        return true;
    }
    if (sight->kind == SIGHT_STORE) {
        debugger->holder = sight->holder;
        debugger->value = sight->value;
    }
    g_autoptr(GArray) frames = frames_walk(debugger->guest, CONDITION_FRAMES);
    Value value;
    return !evaluate_in(debugger, java_frame(frames, 0), breakpoint->condition, &value, NULL) || value.number;
}

static unsigned judge(void *context, const Sight *sight) {
    const Run *run = context;
    const Search *goal = run->goal;
    bool concerns_goal = sight->kind != SIGHT_INSTRUCTION || goal->every_instruction ||
                         g_hash_table_contains(run->goal_pcs, GUINT_TO_POINTER(sight->pc));
    unsigned reason = goal->judge && concerns_goal ? goal->judge(goal->context, sight) : STOP_NOWHERE;
    for (guint i = run->debugger->breakpoints->len; i-- > 0;) {
        Breakpoint *breakpoint = run->debugger->breakpoints->pdata[i];
        if (!breakpoint->is_disabled && is_hit(run->debugger, breakpoint, sight) &&
            condition_holds(run->debugger, breakpoint, sight)) {
            reason = STOP_BREAKPOINTS + breakpoint->number;
        }
    }
    return reason;
}

unsigned run_to(Debugger *debugger, const Search *goal) {
    g_autoptr(GArray) pcs = g_array_new(false, false, sizeof(uint32_t));
    g_autoptr(GHashTable) goal_pcs = g_hash_table_new(NULL, NULL);
    for (guint i = 0; goal->pcs && i < goal->pcs->len; i++) {
        g_array_append_val(pcs, g_array_index(goal->pcs, uint32_t, i));
        g_hash_table_add(goal_pcs, GUINT_TO_POINTER(g_array_index(goal->pcs, uint32_t, i)));
    }
    Search search = *goal;
    search.context = &(Run){debugger, goal, goal_pcs};
    search.judge = judge;
    search.pcs = pcs;
    for (guint i = 0; i < debugger->breakpoints->len; i++) {
        const Breakpoint *breakpoint = debugger->breakpoints->pdata[i];
        if (breakpoint->is_disabled) {
            continue;
        }
        for (guint place = 0; breakpoint->locations && place < breakpoint->locations->len; place++) {
            g_array_append_val(pcs, g_array_index(breakpoint->locations, Location, place).pc);
        }
        search.traps |= breakpoint->kind == BREAK_ON_TRAP;
        search.stores |= breakpoint->kind >= BREAK_ON_BARRIER && breakpoint->kind <= WATCH_SLOT;
        search.every_instruction |= breakpoint->kind == WATCH_VALUE;
    }
    Ref holder = debugger->holder, value = debugger->value;
    unsigned reason = timeline_search(debugger->timeline, &search);
    debugger->holder = holder;
    debugger->value = value;
    return reason;
}
