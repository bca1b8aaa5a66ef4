#include "frontends/debug/timeline.h"

enum {
    LARGEST_GROUP = 4,          /* so no cycle completes more instructions than this */
    FIRST_PASS_SLICE = 1 << 18, /* cycles */
    /* Going far leaves a checkpoint this many instructions short, so that the moves that follow are quick. */
    RUN_UP = 1 << 14,
    FIRST_LOOK_BACK = 1 << 11,
};

struct Timeline {
    PjsimMachine *machine;
    Cpu *cpu;
    Checkpoints *checkpoints;
    TimelineProgress *progress;
    void *context;

    bool in_first_pass; /* the machine is at the last checkpoint or beyond, and its observers listen */
    bool is_lent, is_cut_short;

    const Search *search; /* while it is being scanned for */
    Moment scan_from, scan_until;
    uint64_t assignments;
    unsigned reason;
    Moment found;
};

Moment timeline_now(const Timeline *timeline) { return moment_of(timeline->cpu); }

static Moment frontier(const Timeline *timeline) { return checkpoint_last(timeline->checkpoints)->moment; }

static bool is_complete(const Timeline *timeline) {
    return timeline->is_cut_short || pjsim_state(timeline->machine) != PJSIM_PAUSED;
}

bool timeline_at_end(const Timeline *timeline) {
    return is_complete(timeline) && timeline_now(timeline) >= frontier(timeline);
}

bool timeline_is_cut_short(const Timeline *timeline) { return timeline->is_cut_short; }

static void leave_first_pass(Timeline *timeline) {
    static const Listener nobody = {0};
    watcher_divert(timeline->machine->watcher, &nobody);
    timeline->in_first_pass = false;
}

static void restore(Timeline *timeline, const Checkpoint *checkpoint) {
    checkpoint_restore(checkpoint, timeline->machine);
    leave_first_pass(timeline);
    timeline->is_lent = false;
}

static void resume_first_pass(Timeline *timeline) {
    if (!timeline->in_first_pass) {
        restore(timeline, checkpoint_last(timeline->checkpoints));
        watcher_divert(timeline->machine->watcher, NULL);
        timeline->in_first_pass = true;
    }
}

void timeline_lend(Timeline *timeline) {
    leave_first_pass(timeline);
    timeline->is_lent = true;
}

static void record_more(Timeline *timeline) {
    resume_first_pass(timeline);
    Moment enough = frontier(timeline) + CHECKPOINT_INTERVAL;
    while (timeline_now(timeline) < enough && pjsim_run(timeline->machine, FIRST_PASS_SLICE) == PJSIM_PAUSED) {
    }
    timeline->is_cut_short = !checkpoints_add(timeline->checkpoints, timeline->machine);
}

Timeline *timeline_new(PjsimMachine *machine, TimelineProgress *progress, void *context) {
    Timeline *timeline = g_new(Timeline, 1);
    *timeline = (Timeline){machine, machine->cpu, checkpoints_new(), progress, context, .in_first_pass = true};
    if (!checkpoints_add(timeline->checkpoints, machine)) {
        g_clear_pointer(&timeline, timeline_free);
    }
    return timeline;
}

void timeline_free(Timeline *timeline) {
    if (timeline) {
        resume_first_pass(timeline);
        g_array_unref(timeline->checkpoints);
        g_free(timeline);
    }
}

/* Replays up to `until` exactly, unless an observer stops it. */
static void replay(Timeline *timeline, Moment until) {
    Cpu *cpu = timeline->cpu;
    for (CpuStatus status = CPU_PAUSED; status == CPU_PAUSED && moment_of(cpu) < until;) {
        uint64_t safe_cycles = (until - moment_of(cpu)) / LARGEST_GROUP;
        Moment before = moment_of(cpu);
        leave_first_pass(timeline);
        if (safe_cycles > LARGEST_GROUP) {
            status = cpu_run(cpu, cpu_cycle(cpu) + safe_cycles - 2);
        }
        /* This also wakes a sleeping core in one go. */
        if (status == CPU_PAUSED && moment_of(cpu) == before) {
            status = cpu_step_instruction(cpu);
        }
    }
}

static void start_from(Timeline *timeline, const Checkpoint *checkpoint, bool is_past_goal) {
    if (timeline->is_lent || is_past_goal || timeline_now(timeline) < checkpoint->moment) {
        restore(timeline, checkpoint);
    }
}

void timeline_go(Timeline *timeline, Moment moment) {
    while (frontier(timeline) < moment && !is_complete(timeline) &&
           timeline->progress(timeline->context, timeline_now(timeline))) {
        record_more(timeline);
    }
    moment = MIN(moment, frontier(timeline));
    start_from(timeline, checkpoint_before(timeline->checkpoints, moment), timeline_now(timeline) > moment);
    while (moment - timeline_now(timeline) > 4 * RUN_UP) {
        replay(timeline, MIN(timeline_now(timeline) + 2 * CHECKPOINT_INTERVAL, moment - RUN_UP));
        checkpoints_add(timeline->checkpoints, timeline->machine);
    }
    replay(timeline, moment);
}

void timeline_go_to_cycle(Timeline *timeline, uint64_t cycle) {
    Cpu *cpu = timeline->cpu;
    while (checkpoint_last(timeline->checkpoints)->cycle < cycle && !is_complete(timeline) &&
           timeline->progress(timeline->context, timeline_now(timeline))) {
        record_more(timeline);
    }
    if (cycle >= checkpoint_last(timeline->checkpoints)->cycle) {
        resume_first_pass(timeline);
        return;
    }
    start_from(timeline, checkpoint_before_cycle(timeline->checkpoints, cycle), cpu_cycle(cpu) >= cycle);
    leave_first_pass(timeline);
    if (cycle - cpu_cycle(cpu) > 4 * RUN_UP && cpu_run(cpu, cycle - RUN_UP) == CPU_PAUSED &&
        timeline_now(timeline) < frontier(timeline)) {
        checkpoints_add(timeline->checkpoints, timeline->machine);
    }
    cpu_run(cpu, cycle);
    if (timeline_now(timeline) > frontier(timeline)) {
        resume_first_pass(timeline);
    }
}

/* Searching. */

static void see(Timeline *timeline, const Sight *sight) {
    const Search *search = timeline->search;
    Moment now = timeline_now(timeline);
    if (timeline->reason && !search->backwards && now > timeline->found) {
        return;
    }
    unsigned reason = search->judge(search->context, sight);
    if (!reason || now < timeline->scan_from || now >= timeline->scan_until) {
        return;
    }
    timeline->reason = timeline->found == now ? MAX(timeline->reason, reason) : reason;
    timeline->found = now;
    /* The first pass always goes on to its next checkpoint. */
    if (!search->backwards && !timeline->in_first_pass) {
        cpu_stop(timeline->cpu);
    }
}

/* The watcher has heard each callback first. */
static bool has_begun_assignment(Timeline *timeline) {
    uint64_t before = timeline->assignments;
    timeline->assignments = watcher_assignments(timeline->machine->watcher);
    return timeline->assignments > before;
}

static void on_store(void *context, const CpuReferenceStore *store, const CpuUnitDecision *decision) {
    bool is_static = store->opcode == OP_aputstatic_quick;
    StoreRecord record = {.kind = is_static ? STORE_STATIC : STORE_FIELD, .holder.reference = store->holder};
    see(context, &(Sight){SIGHT_STORE, store->pc, .begins_assignment = has_begun_assignment(context),
                          .is_diverted = decision->trap != TRAP_NONE, .holder = holder_object(&record),
                          .value = store->value, .slot = store->slot});
}

static void on_trap(void *context, unsigned type, uint32_t pc) { see(context, &(Sight){SIGHT_TRAP, pc, .trap = type}); }

static void on_watched_pc(void *context, uint32_t pc) {
    Timeline *timeline = context;
    if (timeline->search->stores && has_begun_assignment(timeline)) {
        const StoreRecord *record = watcher_open_store(timeline->machine->watcher);
        see(timeline,
            &(Sight){SIGHT_STORE, pc, .begins_assignment = true, .is_diverted = record->slow_path,
                     .holder = holder_object(record), .value = record->value.reference, .slot = record->slot});
    }
    if (!timeline->search->every_instruction) {
        see(timeline, &(Sight){.kind = SIGHT_INSTRUCTION, .pc = pc});
    }
}

static void begin_scan(Timeline *timeline, const Search *search, Moment from, Moment until) {
    timeline->search = search;
    timeline->scan_from = from;
    timeline->scan_until = until;
    timeline->assignments = watcher_assignments(timeline->machine->watcher);
    cpu_observe(timeline->cpu,
                &(CpuObserver){timeline, .trap = search->traps ? on_trap : NULL,
                               .reference_store = search->stores ? on_store : NULL, .watched_pc = on_watched_pc});
    for (guint i = 0; search->pcs && !search->every_instruction && i < search->pcs->len; i++) {
        cpu_watch(timeline->cpu, g_array_index(search->pcs, uint32_t, i));
    }
    search->judge(search->context, &(Sight){.kind = SIGHT_START});
}

static void end_scan(Timeline *timeline) {
    const Search *search = g_steal_pointer(&timeline->search);
    for (guint i = 0; search->pcs && !search->every_instruction && i < search->pcs->len; i++) {
        cpu_unwatch(timeline->cpu, g_array_index(search->pcs, uint32_t, i));
    }
    cpu_unobserve(timeline->cpu, timeline);
}

static void replay_each_instruction(Timeline *timeline, Moment until) {
    leave_first_pass(timeline);
    CpuStatus status = CPU_PAUSED;
    while (status == CPU_PAUSED && timeline_now(timeline) < until) {
        see(timeline, &(Sight){.kind = SIGHT_INSTRUCTION, .pc = cpu_registers(timeline->cpu).pc});
        status = timeline->reason && !timeline->search->backwards ? CPU_STOPPED : cpu_step_instruction(timeline->cpu);
    }
}

/* Returns false if told to give up. */
static bool scan_recorded(Timeline *timeline, Moment until) {
    const Search *search = timeline->search;
    while (timeline_now(timeline) < until && (search->backwards || !timeline->reason)) {
        if (!timeline->progress(timeline->context, search->backwards ? 0 : timeline_now(timeline))) {
            return false;
        }
        (search->every_instruction ? replay_each_instruction
                                   : replay)(timeline, MIN(until, timeline_now(timeline) + CHECKPOINT_INTERVAL));
    }
    return true;
}

/* The first pass cannot be made an instruction at a time, so for such a search it is made first. */
static void search_forwards(Timeline *timeline, const Search *search) {
    Moment from = timeline_now(timeline) + 1;
    for (bool goes_on = true; goes_on && !timeline->reason && !timeline_at_end(timeline);) {
        Moment now = timeline_now(timeline);
        if (now == frontier(timeline) && search->every_instruction) {
            record_more(timeline);
            timeline_go(timeline, now - (now >= from));
        } else if (now == frontier(timeline)) {
            resume_first_pass(timeline);
        }
        begin_scan(timeline, search, from, UINT64_MAX);
        goes_on = scan_recorded(timeline, frontier(timeline));
        while (goes_on && timeline->in_first_pass && !timeline->reason && !is_complete(timeline)) {
            record_more(timeline);
            goes_on = timeline->reason || timeline->progress(timeline->context, timeline_now(timeline));
        }
        end_scan(timeline);
    }
}

/* Scans ever longer stretches, each ending where the last began, and keeps the last find of the first that has any. */
static void search_backwards(Timeline *timeline, const Search *search) {
    Moment until = timeline_now(timeline);
    for (Moment span = FIRST_LOOK_BACK; until > 0 && !timeline->reason; span = MIN(8 * span, UINT32_MAX)) {
        /* The scan starts one early, for a judge that compares each moment with the last. */
        Moment start = MAX(checkpoint_before(timeline->checkpoints, until - 1)->moment, until - MIN(span, until));
        Moment from = start + (start > 0);
        const Checkpoint *checkpoint = checkpoint_before(timeline->checkpoints, start + 1);
        restore(timeline, checkpoint);
        timeline_go(timeline, start);
        begin_scan(timeline, search, from, until);
        bool is_whole = scan_recorded(timeline, until);
        end_scan(timeline);
        if (!is_whole) {
            timeline->reason = 0;
            break;
        }
        until = from;
    }
    timeline->found = timeline->reason ? timeline->found : until;
}

unsigned timeline_search(Timeline *timeline, const Search *search) {
    timeline->reason = 0;
    if (search->backwards && !search->every_instruction && !search->stores && !search->traps &&
        !(search->pcs && search->pcs->len)) {
        timeline_go(timeline, 0);
        return 0;
    }
    (search->backwards ? search_backwards : search_forwards)(timeline, search);
    if (timeline->reason || search->backwards) {
        timeline_go(timeline, timeline->found);
    }
    return timeline->reason;
}
