/* Tells the story of one assignment, by running ahead through its barrier and coming back. */
#include "frontends/debug/code_map.h"
#include "frontends/debug/commands.h"
#include "frontends/debug/values.h"
#include "frontends/debug/views.h"
#include "frontends/explain/drawing.h"
#include "sim/check/invariant.h"
#include "sim/check/misses.h"
#include "sim/load/settings.h"

/* A user's handler may never return. */
enum { LONGEST_HANDLER = 100000 };

/* A line of the handler, or else a title for other work. */
typedef struct {
    const SourcePlace *place;
    const char *title;
    uint64_t cycles, miss_cycles;
} Cost;

typedef struct {
    WatchedStore assignment;
    bool was_told, is_unfinished;
    uint64_t cycles;
    GArray *costs; /* Cost, in the order in which each first ran */
} Story;

static void story_clear(Story *story) { g_clear_pointer(&story->costs, g_array_unref); }
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Story, story_clear)

static void hear(void *context, const WatchedStore *assignment) {
    Story *story = context;
    story->assignment = *assignment;
    story->was_told = true;
}

static void charge(Story *story, Cost cost) {
    story->cycles += cost.cycles;
    for (guint i = 0; i < story->costs->len; i++) {
        Cost *known = &g_array_index(story->costs, Cost, i);
        if (known->place == cost.place && known->title == cost.title) {
            known->cycles += cost.cycles;
            known->miss_cycles += cost.miss_cycles;
            return;
        }
    }
    g_array_append_val(story->costs, cost);
}

static Cost payer_at(const Debugger *debugger, uint32_t pc) {
    static const char trap[] = "the core takes the trap", way[] = "the way into the handler and back",
                      store[] = "making the store, and stepping over its instruction";
    const SourcePlace *place = visible_place(image_place_at(debugger->image, pc));
    if (code_is_barrier(debugger->guest, pc) && place_is_handler(place)) {
        return (Cost){.place = place};
    }
    uint8_t code[2];
    cpu_peek_bytes(debugger->cpu, pc, code, sizeof code);
    const OpcodeInfo *info = opcode_info(opcode_at(code));
    bool is_store = g_strcmp0(image_account_at(debugger->image, pc), account_name(ACCOUNT_BARRIER_STORE)) == 0;
    return (Cost){.title = is_store ? store : info && info->flags & IS_BARRIER ? trap : way};
}

static Cost spent_so_far(const Cpu *cpu) {
    const uint64_t *stalls = cpu_counters(cpu)->timing.stalls;
    return (Cost){.cycles = accounts_sum(cpu, ACCOUNT_BARRIER_ENTRY, ACCOUNT_BARRIER_UNIT),
                  .miss_cycles = stalls[CPU_STALL_ICACHE] + stalls[CPU_STALL_DCACHE]};
}

static bool step_and_charge(Debugger *debugger, Story *story) {
    Cost cost = payer_at(debugger, cpu_registers(debugger->cpu).pc), before = spent_so_far(debugger->cpu);
    CpuStatus status = cpu_step_instruction(debugger->cpu);
    Cost after = spent_so_far(debugger->cpu);
    cost.cycles = after.cycles - before.cycles;
    cost.miss_cycles = MIN(after.miss_cycles - before.miss_cycles, cost.cycles);
    if (cost.cycles || cost.place) {
        charge(story, cost);
    }
    return status == CPU_PAUSED;
}

/* A slow path ends with its store, and a handler when the stack is back above where it was. A refusal ends either. */
static void follow_barrier(Debugger *debugger, Story *story, uint32_t optop, bool is_slow_path) {
    story->was_told = false;
    for (unsigned steps = 0; !story->was_told && (is_slow_path || cpu_registers(debugger->cpu).optop <= optop);
         steps++) {
        if (steps == LONGEST_HANDLER || !step_and_charge(debugger, story)) {
            story->is_unfinished = true;
            return;
        }
    }
}

typedef enum { NO_ASSIGNMENT, ASSIGNMENT_BEGINS, ASSIGNMENT_GOES_ON } Finding;

/* Of the next instruction. The story is whole only if the assignment begins there. */
static Finding read_story(Debugger *debugger, Story *story) {
    Watcher *watcher = debugger->machine->watcher;
    Moment moment = timeline_now(debugger->timeline);
    /* A watched pc is reported once, so it must be come to afresh. */
    timeline_lend(debugger->timeline);
    timeline_go(debugger->timeline, moment);
    timeline_lend(debugger->timeline);
    const Listener listener = {story, .wants_every_assignment = true, .assignment = hear};
    watcher_divert(watcher, &listener);

    story_clear(story);
    *story = (Story){.costs = g_array_new(false, false, sizeof(Cost))};
    CpuRegisters start = cpu_registers(debugger->cpu);
    uint64_t assignments = watcher_assignments(watcher), stores = cpu_counters(debugger->cpu)->reference_stores;
    step_and_charge(debugger, story);
    bool has_stored = cpu_counters(debugger->cpu)->reference_stores > stores;
    bool found = watcher_assignments(watcher) > assignments;
    if (found && (!has_stored || watcher_open_store(watcher)->signal != GCUNIT_PASS)) {
        follow_barrier(debugger, story, start.optop, watcher_open_store(watcher)->slow_path);
    }
    watcher_finish(watcher, true);
    timeline_go(debugger->timeline, moment);
    return found && story->was_told ? ASSIGNMENT_BEGINS : has_stored ? ASSIGNMENT_GOES_ON : NO_ASSIGNMENT;
}

static unsigned judge_assignment(G_GNUC_UNUSED void *context, const Sight *sight) { return sight->begins_assignment; }

/* Leaves the machine where the assignment begins. */
static bool find_story(Debugger *debugger, Story *story, bool may_be_past) {
    Finding finding = read_story(debugger, story);
    if (finding == ASSIGNMENT_GOES_ON || (finding == NO_ASSIGNMENT && may_be_past)) {
        Search latest = {.judge = judge_assignment, .stores = true, .backwards = true};
        finding = timeline_search(debugger->timeline, &latest) ? read_story(debugger, story) : NO_ASSIGNMENT;
    }
    return finding == ASSIGNMENT_BEGINS;
}

static void show_operands(Debugger *debugger, const StoreRecord *store) {
    debugger->holder = holder_object(store);
    debugger->value = store->value.reference;
    if (!guest_runs_java(debugger->guest)) {
        say(debugger, "  holder   0x%08x\n  value    0x%08x\n", store->holder.reference, store->value.reference);
        return;
    }
    g_autofree char *holder = reference_text(debugger, debugger->holder);
    g_autofree char *value = reference_text(debugger, debugger->value);
    bool has_slot = store->slot && store->kind != STORE_STATIC;
    g_autofree char *slot = has_slot ? names_slot(debugger->names, debugger->holder, store->slot) : NULL;
    say(debugger, "  holder   %s%s%s\n  value    %s\n", holder,
        !slot                          ? ""
        : store->kind == STORE_ELEMENT ? ", element "
                                       : ", field ",
        slot ? slot : "", value);
}

static bool met_the_unit(const Debugger *debugger, const StoreRecord *store) {
    return uses_barrier_unit(debugger->machine->config) && store->kind != STORE_COPY;
}

static void show_decision(Debugger *debugger, const StoreRecord *store) {
    const PjsimConfig *config = debugger->machine->config;
    if (!met_the_unit(debugger, store)) {
        say(debugger, "  barrier  %s\n",
            !barrier_sees_stores(config->barrier) ? "none"
            : store->kind == STORE_COPY           ? "the firmware makes this store, and checks it in software"
            : store->slow_path                    ? "the inline test calls the handler"
                                                  : "the inline test lets it pass");
        return;
    }
    StoreQuestion question = question_of_record(store, config);
    StoreExplanation answer = explain_store(&question);
    say(debugger, "  trap     %s\n",
        store->deferred ? "none: the unit logs the store instead" : signal_name(store->signal));
    if (answer.causes != GCUNIT_PAGE_BASED) {
        say(debugger, "  because  %s\n", answer.reference_reason);
    }
    if (answer.causes != GCUNIT_REFERENCE_BASED) {
        say(debugger, "  %-9s%s\n", answer.causes == GCUNIT_PAGE_BASED ? "because" : "and", answer.page_reason);
    }
}

static void show_outcome(Debugger *debugger, const Story *story) {
    const StoreRecord *store = &story->assignment.record;
    g_autoptr(GString) needed = g_string_new(NULL);
    g_autoptr(GString) done = g_string_new(NULL);
    unsigned owed = invariant_rule(debugger->machine->config)->owed | ACTION_REFUSE;
    bool is_unobserved = debugger->guest->orders_pages && store->needed == ACTION_ROOT && !store_was_diverted(store);
    append_actions(needed, debugger->guest, store->needed);
    if (store->deferred) {
        g_string_append(done, "nothing until the log is read");
    } else if (is_unobserved) {
        g_string_append(done, "no handler ran; the next collection will show whether that was enough");
    } else {
        append_actions(done, debugger->guest, store->done);
    }
    if (store->needed || store->done || store_was_diverted(store)) {
        bool is_missed = !store->deferred && store->needed & ~store->done & owed &&
                         barrier_sees_stores(debugger->machine->config->barrier);
        say(debugger, "  needed   %s\n  done     %s%s\n", needed->str, done->str, is_missed ? "  <- MISSED" : "");
    }
    if (story->is_unfinished || story->cycles) {
        say(debugger, "  cost     %s cycle%s%s\n", grouped(story->cycles).text, story->cycles == 1 ? "" : "s",
            story->is_unfinished ? " so far: the handler has not finished the store" : "");
    }
}

static void show_handler(Debugger *debugger, const Story *story) {
    say(debugger, "\nWhere the barrier's cycles go, and how many of them are spent waiting for the caches\n\n"
                  "  cycles  waiting\n");
    for (guint i = 0; i < story->costs->len; i++) {
        const Cost *cost = &g_array_index(story->costs, Cost, i);
        say(debugger, "  %6s  %7s  ", grouped(cost->cycles).text, grouped(cost->miss_cycles).text);
        if (cost->place) {
            g_autofree char *file = g_path_get_basename(cost->place->file);
            g_autofree char *text = g_strstrip(g_strdup(source_line(debugger, cost->place) ?: ""));
            say(debugger, "%s:%-3u %s", file, cost->place->line, text);
        }
        say(debugger, "%s\n", cost->title ?: "");
    }
}

static void show_story(Debugger *debugger, const Story *story) {
    show_operands(debugger, &story->assignment.record);
    show_decision(debugger, &story->assignment.record);
    show_outcome(debugger, story);
}

void show_assignment(Debugger *debugger, bool may_be_past) {
    g_auto(Story) story = {0};
    if (find_story(debugger, &story, may_be_past)) {
        show_story(debugger, &story);
    }
    come_back(debugger);
}

bool do_explain(Debugger *debugger, G_GNUC_UNUSED const char *text, GError **error) {
    g_auto(Story) story = {0};
    if (!find_story(debugger, &story, true)) {
        come_back(debugger);
        return refuse(error, "no reference has been stored yet; 'assignment' goes on to the first");
    }
    const StoreRecord *store = &story.assignment.record;
    g_autofree char *place = place_text(debugger->image, image_place_at(debugger->image, store->site), store->site);
    say(debugger, "The %s assignment: %s, cycle %s\n",
        timeline_now(debugger->timeline) == debugger->position.moment ? "coming" : "latest", place,
        grouped(store->cycle).text);
    show_story(debugger, &story);
    if (met_the_unit(debugger, store)) {
        StoreQuestion question = question_of_record(store, debugger->machine->config);
        say(debugger, "\nGC_CONFIG is 0x%08x\n\n", store->gc_config);
        draw_vector(debugger->host.out, &question, true);
        say(debugger, "\n");
        draw_address_bits(debugger->host.out, &question, true);
    }
    if (store_was_diverted(store) || store->kind == STORE_COPY) {
        show_handler(debugger, &story);
    }
    come_back(debugger);
    return true;
}
