/* What is printed when a move ends. */
#include "frontends/debug/breakpoints.h"
#include "frontends/debug/commands.h"
#include "frontends/debug/expression.h"
#include "frontends/debug/views.h"

void select_location(Debugger *debugger, const GArray *locations) {
    const Frame *running = frame_numbered(debugger, 0);
    for (guint i = 0; i < locations->len; i++) {
        const Location *location = &g_array_index(locations, Location, i);
        unsigned depth = 0;
        for (const SourcePlace *place = running->place; place; place = place->inlined_at, depth++) {
            debugger->selected = location->pc == running->pc && location->place == place ? depth : debugger->selected;
        }
    }
}

static void show_end(Debugger *debugger) {
    const PjsimMachine *machine = debugger->machine;
    if (timeline_is_cut_short(debugger->timeline)) {
        say(debugger, "The run cannot go on: the host has no memory for another snapshot.\n");
    } else if (pjsim_state(machine) == PJSIM_EXITED) {
        say(debugger, "The program exited with status %d after %s cycles.\n", pjsim_exit_status(machine),
            grouped(pjsim_cycles(machine)).text);
    } else {
        say(debugger, "The run has ended: %s\n", pjsim_end_reason(machine));
    }
    bool is_assignment = false;
    if (debugger->machine->checker) {
        checker_miss_cycle(debugger->machine->checker, &is_assignment);
    }
    say(debugger, "%s", is_assignment ? "'goto miss' goes back to that store.\n" : "");
}

static void note_trap(void *context, unsigned type, G_GNUC_UNUSED uint32_t pc) { *(unsigned *)context = type; }

/* The trap that the next instruction takes, or TRAP_NONE. */
static unsigned coming_trap(Debugger *debugger) {
    unsigned type = TRAP_NONE;
    timeline_lend(debugger->timeline);
    cpu_observe(debugger->cpu, &(CpuObserver){&type, .trap = note_trap});
    cpu_step_instruction(debugger->cpu);
    cpu_unobserve(debugger->cpu, &type);
    come_back(debugger);
    return type;
}

static void show_change(Debugger *debugger, const Value *watched) {
    timeline_go(debugger->timeline, debugger->position.moment - 1);
    Value before = value_at(debugger->guest, watched->type, watched->address, watched->bytes);
    g_autofree char *old = value_text(debugger, &before, 0);
    come_back(debugger);
    Value after = value_at(debugger->guest, watched->type, watched->address, watched->bytes);
    g_autofree char *new = value_text(debugger, &after, 0);
    say(debugger, ", from %s to %s", old, new);
}

static void show_hit(Debugger *debugger, Breakpoint *breakpoint) {
    breakpoint->hits++;
    say(debugger, "%s %u", breakpoint_noun(breakpoint), breakpoint->number);
    if (breakpoint->kind == BREAK_AT_CODE) {
        select_location(debugger, breakpoint->locations);
        say(debugger, ", ");
        return;
    }
    if (breakpoint->kind == BREAK_ON_TRAP) {
        say(debugger, ": trap %s is about to be taken", trap_name(coming_trap(debugger)).text);
    } else {
        say(debugger, ": %s", breakpoint->title);
    }
    if (breakpoint->kind == WATCH_VALUE) {
        show_change(debugger, &breakpoint->watched);
    }
    say(debugger, "\n");
}

static void check_condition(Debugger *debugger, const Breakpoint *breakpoint) {
    g_autoptr(GError) error = NULL;
    if (breakpoint->condition && !evaluate(debugger, breakpoint->condition, &(Value){0}, &error)) {
        say(debugger, "It stopped because its condition cannot be evaluated: %s\n", error->message);
    }
}

/* An array store, a slow path or an event is in the firmware's C, but belongs to a line of Java. */
static void select_java_site(Debugger *debugger, bool wants_own) {
    for (guint i = 0; i < debugger->frames->len; i++) {
        const Frame *frame = frame_numbered(debugger, i);
        if (frame->kind == FRAME_IN_JAVA && frame->place && frame->place->line &&
            (!wants_own || code_is_own(debugger->guest, frame->pc))) {
            debugger->selected = i;
            return;
        }
    }
}

void show_stop(Debugger *debugger, unsigned reason, StopView view) {
    Breakpoint *hit = reason > STOP_BREAKPOINTS ? breakpoint_numbered(debugger, reason - STOP_BREAKPOINTS) : NULL;
    if (timeline_at_end(debugger->timeline) && debugger->position.cycle >= cpu_cycle(debugger->cpu)) {
        show_end(debugger);
        return;
    }
    if (hit) {
        show_hit(debugger, hit);
    } else if (is_interrupted(debugger)) {
        say(debugger, "Interrupted.\n");
    } else if (reason == STOP_NOWHERE && debugger->position.moment == 0) {
        say(debugger, "This is the start of the run; 'start' goes on to main.\n");
    }
    bool stores = hit ? hit->concerns_store : view == SHOW_ASSIGNMENT && reason;
    bool is_event = hit && hit->kind == BREAK_ON_EVENT;
    if (stores || is_event || is_interrupted(debugger)) {
        select_java_site(debugger, !stores);
    }
    const Frame *frame = selected_frame(debugger);
    g_autofree char *place = place_text(debugger->image, frame->place, frame->pc);
    say(debugger, "%s, cycle %s\n", place, grouped(debugger->position.cycle).text);
    if (view == SHOW_PIPELINE) {
        do_pipeline(debugger, "", NULL);
    } else {
        show_line(debugger, frame);
    }
    if (stores) {
        show_assignment(debugger, is_event);
    } else if (view == SHOW_INSTRUCTION && source_line(debugger, frame->place)) {
        show_instruction(debugger, frame_numbered(debugger, 0)->pc, true);
    }
    if (hit) {
        check_condition(debugger, hit);
    }
    if (hit && hit->is_temporary) {
        g_ptr_array_remove(debugger->breakpoints, hit);
    }
    show_displays(debugger);
}
