/* The commands that move through the run. */
#include <string.h>

#include "frontends/debug/commands.h"
#include "frontends/debug/stepping.h"
#include "frontends/debug/views.h"

static bool set_out(Debugger *debugger, bool backwards, GError **error) {
    if (backwards && debugger->position.cycle == 0 && debugger->position.moment == 0) {
        return refuse(error, "this is the start of the run");
    }
    if (!backwards && timeline_at_end(debugger->timeline) && debugger->position.cycle >= cpu_cycle(debugger->cpu)) {
        return refuse(error, "the run has ended; 'start' goes back to main, and the reverse- commands work from here");
    }
    g_array_append_val(debugger->trail, debugger->position);
    return true;
}

static void settle(Debugger *debugger) { arrive(debugger, cpu_cycle(debugger->cpu)); }

static bool repeat_step(Debugger *debugger, const char *text, bool backwards, Stepper *step, StopView view,
                        GError **error) {
    uint64_t count;
    if (!parse_count(text, 1, &count, error) || !set_out(debugger, backwards, error)) {
        return false;
    }
    unsigned reason;
    do {
        reason = step(debugger, backwards);
        settle(debugger);
    } while (--count && (reason == STOP_ARRIVED || (reason && step == step_to_breakpoint)) &&
             !is_interrupted(debugger));
    show_stop(debugger, reason, view);
    return true;
}

static bool require_lines(const Debugger *debugger, GError **error) {
    return debugger->image->lines->len || refuse(error, "this image has no source lines; use stepi or nexti");
}

bool move_continue(Debugger *debugger, const char *text, bool backwards, GError **error) {
    return repeat_step(debugger, text, backwards, step_to_breakpoint, SHOW_LINE, error);
}

bool move_step(Debugger *debugger, const char *text, bool backwards, GError **error) {
    return require_lines(debugger, error) && repeat_step(debugger, text, backwards, step_into, SHOW_LINE, error);
}

bool move_next(Debugger *debugger, const char *text, bool backwards, GError **error) {
    /* Nothing calls the last frame, or the first. */
    bool is_at_an_end = timeline_at_end(debugger->timeline) || !selected_frame(debugger)->place;
    return require_lines(debugger, error) &&
           repeat_step(debugger, text, backwards, is_at_an_end ? step_into : step_over, SHOW_LINE, error);
}

/* A method's symbol ends with its descriptor, and its result is on top of the caller's stack. */
static void show_result(Debugger *debugger, const Frame *callee, const Frame *caller) {
    const ImageSymbol *method = image_symbol_at(debugger->image, callee->pc);
    const char *result = callee->kind == FRAME_IN_JAVA && method ? strrchr(method->name, ')') : NULL;
    const Frame *here = frame_numbered(debugger, 0);
    if (result && result[1] && result[1] != 'V' && here->pc == caller->resume && here->vars == caller->vars) {
        Value value = value_at(debugger->guest, result[1], cpu_registers(debugger->cpu).optop + WORD, 0);
        remember_value(debugger, &value);
        g_autofree char *text = value_text(debugger, &value, 0);
        say(debugger, "It returned $%u = %s\n", debugger->history->len, text);
    }
}

bool move_finish(Debugger *debugger, const char *text, bool backwards, GError **error) {
    if (debugger->selected + 1 == debugger->frames->len) {
        return refuse(error, "the outermost frame has no caller");
    }
    Frame callee = *selected_frame(debugger), caller = *frame_numbered(debugger, debugger->selected + 1);
    if (!repeat_step(debugger, text, backwards, step_out, SHOW_LINE, error)) {
        return false;
    }
    show_result(debugger, &callee, &caller);
    return true;
}

bool move_nexti(Debugger *debugger, const char *text, bool backwards, GError **error) {
    return repeat_step(debugger, text, backwards, step_over_instruction, SHOW_INSTRUCTION, error);
}

bool move_assignment(Debugger *debugger, const char *text, bool backwards, GError **error) {
    Stepper *step = take_word(&text, "all") ? step_to_any_assignment : step_to_own_assignment;
    return repeat_step(debugger, text, backwards, step, SHOW_ASSIGNMENT, error);
}

static uint64_t moved(uint64_t from, uint64_t by, bool backwards) {
    return backwards ? from - MIN(from, by) : from + MIN(by, INT64_MAX - from);
}

bool move_stepi(Debugger *debugger, const char *text, bool backwards, GError **error) {
    uint64_t count;
    if (!parse_count(text, 1, &count, error) || !set_out(debugger, backwards, error)) {
        return false;
    }
    timeline_go(debugger->timeline, moved(debugger->position.moment, count, backwards));
    settle(debugger);
    show_stop(debugger, STOP_ARRIVED, SHOW_INSTRUCTION);
    return true;
}

static void go_to_cycle(Debugger *debugger, uint64_t cycle) {
    timeline_go_to_cycle(debugger->timeline, cycle);
    arrive(debugger, MIN(cycle, cpu_cycle(debugger->cpu)));
}

bool move_cycle(Debugger *debugger, const char *text, bool backwards, GError **error) {
    uint64_t count;
    if (!parse_count(text, 1, &count, error) || !set_out(debugger, backwards, error)) {
        return false;
    }
    go_to_cycle(debugger, moved(debugger->position.cycle, count, backwards));
    show_stop(debugger, STOP_ARRIVED, SHOW_PIPELINE);
    return true;
}

static unsigned judge_arrival(G_GNUC_UNUSED void *context, const Sight *sight) {
    return sight->kind == SIGHT_INSTRUCTION ? STOP_ARRIVED : STOP_NOWHERE;
}

bool move_until(Debugger *debugger, const char *text, bool backwards, GError **error) {
    if (!*text) {
        return move_next(debugger, text, backwards, error);
    }
    g_autoptr(GArray) locations = parse_location(debugger, text, error);
    if (!locations || !set_out(debugger, backwards, error)) {
        return false;
    }
    g_autoptr(GArray) pcs = g_array_new(false, false, sizeof(uint32_t));
    for (guint i = 0; i < locations->len; i++) {
        g_array_append_val(pcs, g_array_index(locations, Location, i).pc);
    }
    unsigned reason = run_to(debugger, &(Search){.judge = judge_arrival, .pcs = pcs, .backwards = backwards});
    settle(debugger);
    select_location(debugger, locations);
    show_stop(debugger, reason, SHOW_LINE);
    return true;
}

static void rewind_run(Debugger *debugger) {
    g_array_append_val(debugger->trail, debugger->position);
    timeline_go(debugger->timeline, 0);
    settle(debugger);
}

bool do_run(Debugger *debugger, G_GNUC_UNUSED const char *text, G_GNUC_UNUSED GError **error) {
    rewind_run(debugger);
    unsigned reason = step_to_breakpoint(debugger, false);
    settle(debugger);
    show_stop(debugger, reason, SHOW_LINE);
    return true;
}

static unsigned judge_main(void *context, const Sight *sight) {
    return sight->kind == SIGHT_INSTRUCTION && sight->pc == *(const uint32_t *)context;
}

bool do_start(Debugger *debugger, G_GNUC_UNUSED const char *text, G_GNUC_UNUSED GError **error) {
    rewind_run(debugger);
    uint32_t main = code_main(debugger->image);
    g_autoptr(GArray) pcs = g_array_append_val(g_array_new(false, false, sizeof(uint32_t)), main);
    unsigned reason =
        main ? timeline_search(debugger->timeline, &(Search){&main, judge_main, .pcs = pcs}) : STOP_ARRIVED;
    settle(debugger);
    show_stop(debugger, reason, SHOW_LINE);
    return true;
}

static unsigned judge_missed(void *context, const Sight *sight) {
    const Debugger *debugger = context;
    bool is_assignment;
    return sight->begins_assignment &&
           cpu_cycle(debugger->cpu) <= checker_miss_cycle(debugger->machine->checker, &is_assignment);
}

static bool go_to_miss(Debugger *debugger, GError **error) {
    const Checker *checker = debugger->machine->checker;
    if (!checker || !checker_miss(checker)) {
        return refuse(error, checker ? "--check has not objected to anything so far"
                                     : "only a run with --check can find a miss");
    }
    g_array_append_val(debugger->trail, debugger->position);
    bool is_assignment;
    uint64_t cycle = checker_miss_cycle(checker, &is_assignment);
    if (!is_assignment) {
        go_to_cycle(debugger, cycle);
        show_stop(debugger, STOP_ARRIVED, SHOW_INSTRUCTION);
        return true;
    }
    timeline_go_to_cycle(debugger->timeline, cycle + 1);
    timeline_search(debugger->timeline, &(Search){debugger, judge_missed, .stores = true, .backwards = true});
    settle(debugger);
    show_stop(debugger, STOP_ARRIVED, SHOW_ASSIGNMENT);
    return true;
}

bool do_goto(Debugger *debugger, const char *text, GError **error) {
    uint64_t cycle = g_str_equal(text, "end") ? UINT64_MAX : 0;
    if (g_str_equal(text, "miss")) {
        return go_to_miss(debugger, error);
    }
    take_word(&text, "cycle");
    if (!cycle && !parse_number(text, &cycle, NULL)) {
        return refuse(error, "goto takes a cycle, 'end' or 'miss'; to go to a line, use 'until'");
    }
    g_array_append_val(debugger->trail, debugger->position);
    go_to_cycle(debugger, cycle);
    show_stop(debugger, STOP_ARRIVED, SHOW_INSTRUCTION);
    return true;
}

bool do_undo(Debugger *debugger, G_GNUC_UNUSED const char *text, GError **error) {
    /* The first move is the one to main. */
    if (debugger->trail->len <= 1) {
        return refuse(error, "there is no move to undo");
    }
    Position before = g_array_index(debugger->trail, Position, debugger->trail->len - 1);
    g_array_set_size(debugger->trail, debugger->trail->len - 1);
    timeline_go(debugger->timeline, before.moment);
    arrive(debugger, before.cycle);
    show_stop(debugger, STOP_ARRIVED, SHOW_LINE);
    return true;
}
