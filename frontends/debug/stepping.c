#include "frontends/debug/stepping.h"

#include "sim/guest/stack.h"

/* A call or a trapping instruction starts, or ends, no further than this from a frame's `resume`. */
enum { LONGEST_CALL = 3, LONGEST_TRAPPING = 5 };

/* Where a step started. */
typedef struct {
    const Guest *guest;
    uint32_t thread, level;
    const SourcePlace *place;
    bool goes_anywhere;
    bool may_stay;                 /* going back from the middle of a line, its own start will do */
    const SourcePlace *last_place; /* of the line last met in the search */
    uint32_t last_level;
} StepStart;

/* A line may be in several pieces. Going back, only the first of a row of them will do. */
static bool enters_line(StepStart *origin, const SourcePlace *place, uint32_t level) {
    bool enters = place != origin->last_place || level != origin->last_level;
    origin->last_place = place;
    origin->last_level = level;
    return enters;
}

static StepStart origin_of(const Debugger *debugger, const Frame *frame, bool backwards) {
    return (StepStart){debugger->guest, guest_thread(debugger->guest), frame_level(frame), frame->place,
                       .may_stay = backwards && !code_starts_line(debugger->image, frame->resume)};
}

static bool is_of_interest(const Guest *guest, const Frame *frame) {
    return code_is_own(guest, frame->pc) ||
           (code_is_barrier(guest, frame->pc) && place_is_handler(visible_place(frame->place)) &&
            code_is_own(guest, guest_java_site(guest, frame->pc, frame->frame)));
}

static bool is_line_start(StepStart *origin, const Sight *sight) {
    origin->last_place = sight->kind == SIGHT_START ? NULL : origin->last_place;
    return sight->kind == SIGHT_INSTRUCTION && code_starts_line(origin->guest->image, sight->pc);
}

static unsigned judge_into(void *context, const Sight *sight) {
    StepStart *origin = context;
    if (!is_line_start(origin, sight)) {
        return STOP_NOWHERE;
    }
    Frame here = frame_running(origin->guest);
    const SourcePlace *place = visible_place(here.place);
    bool is_new = place != origin->place || frame_level(&here) != origin->level || origin->may_stay;
    bool counts = origin->goes_anywhere ||
                  (guest_thread(origin->guest) == origin->thread && is_of_interest(origin->guest, &here));
    return counts && enters_line(origin, place, frame_level(&here)) && is_new ? STOP_ARRIVED : STOP_NOWHERE;
}

unsigned step_into(Debugger *debugger, bool backwards) {
    Frame here = *selected_frame(debugger);
    if (frame_level(&here) == frame_level(frame_numbered(debugger, 0))) {
        here.place = visible_place(frame_numbered(debugger, 0)->place);
    }
    StepStart origin = origin_of(debugger, &here, backwards);
    origin.goes_anywhere = !is_of_interest(debugger->guest, &here);
    g_autoptr(GArray) pcs = g_array_new(false, false, sizeof(uint32_t));
    for (guint i = 0; !origin.goes_anywhere && i < debugger->image->lines->len; i++) {
        uint32_t pc = line_at_index(debugger->image, i)->start;
        if (code_is_own(debugger->guest, pc) || code_is_barrier(debugger->guest, pc)) {
            g_array_append_val(pcs, pc);
        }
    }
    return run_to(debugger, &(Search){&origin, judge_into, pcs, origin.goes_anywhere, .backwards = backwards});
}

typedef enum { WITHIN_A_CALL, ON_SAME_LINE, ON_OTHER_LINE, OUTSIDE } Progression;

/* Moves here->place out to the origin's depth of inlining. A copy of a function is known by where it was inlined. */
static Progression progression(const StepStart *origin, Frame *here) {
    if (guest_thread(origin->guest) != origin->thread) {
        return WITHIN_A_CALL;
    }
    if (frame_level(here) != origin->level || !origin->place || !here->place) {
        return frame_level(here) > origin->level ? OUTSIDE : WITHIN_A_CALL;
    }
    for (const SourcePlace *place = here->place; place; place = place->inlined_at) {
        if (place->inlined_at == origin->place->inlined_at &&
            (!place->inlined_at || place->function == origin->place->function)) {
            here->place = place;
            return place == origin->place ? ON_SAME_LINE : ON_OTHER_LINE;
        }
    }
    return OUTSIDE;
}

static unsigned judge_over(void *context, const Sight *sight) {
    StepStart *origin = context;
    if (!is_line_start(origin, sight)) {
        return STOP_NOWHERE;
    }
    Frame here = frame_running(origin->guest);
    Progression how_far = progression(origin, &here);
    if (how_far == WITHIN_A_CALL || !enters_line(origin, here.place, frame_level(&here)) ||
        (how_far == ON_SAME_LINE && !origin->may_stay)) {
        return STOP_NOWHERE;
    }
    /* From the user's code, a return through the library is passed over. */
    return origin->goes_anywhere || code_is_own(origin->guest, sight->pc) ? STOP_ARRIVED : STOP_NOWHERE;
}

static unsigned judge_out(void *context, const Sight *sight) {
    const StepStart *origin = context;
    Frame here = frame_running(origin->guest);
    return sight->kind == SIGHT_INSTRUCTION && progression(origin, &here) == OUTSIDE ? STOP_ARRIVED : STOP_NOWHERE;
}

/* The lines of the selected frame and all further out, where a return or an exception can lead. One barrier handler
 * may jump to another. */
static GArray *lines_within_reach(const Debugger *debugger) {
    g_autoptr(GHashTable) functions = g_hash_table_new(NULL, NULL);
    for (guint i = debugger->selected; i < debugger->frames->len; i++) {
        g_hash_table_add(functions, (void *)image_symbol_at(debugger->image, frame_numbered(debugger, i)->pc));
    }
    bool in_handler = selected_frame(debugger)->kind == FRAME_IN_HANDLER;
    GArray *pcs = g_array_new(false, false, sizeof(uint32_t));
    for (guint i = 0; i < debugger->image->lines->len; i++) {
        uint32_t pc = line_at_index(debugger->image, i)->start;
        if (g_hash_table_contains(functions, image_symbol_at(debugger->image, pc)) ||
            (in_handler && code_is_barrier(debugger->guest, pc))) {
            g_array_append_val(pcs, pc);
        }
    }
    return pcs;
}

unsigned step_over(Debugger *debugger, bool backwards) {
    const Frame *frame = selected_frame(debugger);
    StepStart origin = origin_of(debugger, frame, backwards);
    origin.goes_anywhere = !code_is_own(debugger->guest, frame->pc) || frame->kind != FRAME_IN_JAVA;
    g_autoptr(GArray) pcs = lines_within_reach(debugger);
    return run_to(debugger, &(Search){&origin, judge_over, pcs, .backwards = backwards});
}

unsigned step_out(Debugger *debugger, bool backwards) {
    const Frame *frame = selected_frame(debugger);
    StepStart origin = origin_of(debugger, frame, backwards);
    g_autoptr(GArray) pcs = lines_within_reach(debugger);
    guint caller = debugger->selected;
    while (caller < debugger->frames->len && frame_level(frame_numbered(debugger, caller)) == origin.level) {
        caller++;
    }
    for (int offset = -LONGEST_CALL; caller < debugger->frames->len && offset <= LONGEST_TRAPPING; offset++) {
        g_array_append_val(pcs, (uint32_t){frame_numbered(debugger, caller)->resume + offset});
    }
    bool is_inlined = frame->place && frame->place->inlined_at;
    return run_to(debugger, &(Search){&origin, judge_out, pcs, is_inlined && backwards, .backwards = backwards});
}

unsigned step_instruction(Debugger *debugger, bool backwards) {
    Moment from = timeline_now(debugger->timeline);
    timeline_go(debugger->timeline, backwards ? from - (from > 0) : from + 1);
    return timeline_now(debugger->timeline) != from ? STOP_ARRIVED : STOP_NOWHERE;
}

unsigned step_over_instruction(Debugger *debugger, bool backwards) {
    uint32_t level = frame_level(frame_numbered(debugger, 0));
    unsigned reason = step_instruction(debugger, backwards);
    arrive(debugger, cpu_cycle(debugger->cpu));
    if (!reason || frame_level(frame_numbered(debugger, 0)) >= level) {
        return reason;
    }
    for (debugger->selected = 0; selected_frame(debugger)->place && selected_frame(debugger)->place->inlined_at;) {
        debugger->selected++;
    }
    return debugger->selected + 1 < debugger->frames->len ? step_out(debugger, backwards) : reason;
}

static unsigned judge_any_assignment(G_GNUC_UNUSED void *context, const Sight *sight) {
    return sight->begins_assignment ? STOP_ARRIVED : STOP_NOWHERE;
}

static unsigned judge_own_assignment(void *context, const Sight *sight) {
    const Guest *guest = context;
    if (!sight->begins_assignment) {
        return STOP_NOWHERE;
    }
    /* Java calls a slow path with no frame, so FRAME names the method but the return address is on the stack. */
    uint32_t caller = cpu_peek_stack(guest->cpu, 0);
    bool is_slow_path = !sight->slot && guest_is_java_pc(guest, caller);
    uint32_t site = is_slow_path ? caller - 1 : guest_java_site(guest, sight->pc, cpu_registers(guest->cpu).frame);
    return code_is_own(guest, site) ? STOP_ARRIVED : STOP_NOWHERE;
}

unsigned step_to_own_assignment(Debugger *debugger, bool backwards) {
    return run_to(debugger,
                  &(Search){(void *)debugger->guest, judge_own_assignment, .stores = true, .backwards = backwards});
}

unsigned step_to_any_assignment(Debugger *debugger, bool backwards) {
    return run_to(debugger, &(Search){.judge = judge_any_assignment, .stores = true, .backwards = backwards});
}

unsigned step_to_breakpoint(Debugger *debugger, bool backwards) {
    return run_to(debugger, &(Search){.backwards = backwards});
}
