#include "frontends/report/steps.h"

#include <string.h>

#include "frontends/report/step_rows.h"

enum { NEIGHBOURS = 3, MOST_ROWS = 300 };

static PlayerStep *step_at(const GArray *steps, guint index) { return &g_array_index(steps, PlayerStep, index); }

static const LoggedCycle *cycle_at(const PipelineLog *log, guint index) {
    return &g_array_index(log->cycles, LoggedCycle, index);
}

static PlayerStep completed_step(const CpuRetire *group) {
    PlayerStep step = {.pc = group->pc, .size = group->size, .trap = group->trap, .account = group->account};
    memcpy(step.entered, group->stage_cycles, sizeof group->stage_cycles);
    step.entered[CPU_STAGE_COUNT] = step.entered[CPU_STAGE_W] + 1;
    return step;
}

/* The group that is in `stage` at a flush, traced back through the log. */
static PlayerStep abandoned_step(const PipelineLog *log, guint index, int stage) {
    const CpuStages *view = &cycle_at(log, index)->view;
    PlayerStep step = {.pc = view->stages[stage].pc, .size = view->stages[stage].size, .is_abandoned = true};
    for (int later = stage + 1; later <= CPU_STAGE_COUNT; later++) {
        step.entered[later] = view->cycle + 1;
    }
    for (uint64_t cycle = view->cycle; stage >= CPU_STAGE_F; cycle--, index -= index > 0) {
        const CpuStage *before = index > 0 ? &cycle_at(log, index - 1)->view.stages[stage] : NULL;
        if (stage == CPU_STAGE_F || !before || !before->held || before->pc != step.pc) {
            step.entered[stage--] = cycle;
        }
    }
    return step;
}

/* Adds what a flush throws away: the store that traps, and the groups behind it. */
static void add_abandoned(GArray *steps, const PipelineLog *log, guint index) {
    const CpuStages *view = &cycle_at(log, index)->view;
    for (int stage = CPU_STAGE_C; stage >= CPU_STAGE_D; stage--) {
        const CpuStage *here = &view->stages[stage], *ahead = &view->stages[stage + 1];
        if (here->size && (stage == CPU_STAGE_C || !ahead->size || ahead->pc != here->pc)) {
            PlayerStep step = abandoned_step(log, index, stage);
            g_array_append_val(steps, step);
        }
    }
}

static GArray *list_steps(const PipelineLog *log) {
    GArray *steps = g_array_new(false, false, sizeof(PlayerStep));
    guint next_cycle = 0;
    for (guint i = 0; i < log->groups->len; i++) {
        PlayerStep step = completed_step(&g_array_index(log->groups, CpuRetire, i));
        for (; next_cycle < log->cycles->len && cycle_at(log, next_cycle)->view.cycle < step.entered[CPU_STAGE_E];
             next_cycle++) {
            if (cycle_at(log, next_cycle)->view.flushes) {
                add_abandoned(steps, log, next_cycle);
            }
        }
        g_array_append_val(steps, step);
    }
    return steps;
}

/* Of the groups that were under way when the log began, the core knows the earlier stages only roughly. */
static void drop_unlogged_stages(GArray *steps, const PipelineLog *log) {
    for (guint i = 0; i < steps->len && log->cycles->len; i++) {
        uint64_t *entered = step_at(steps, i)->entered;
        for (int stage = 0; stage <= CPU_STAGE_COUNT; stage++) {
            entered[stage] = MAX(entered[stage], cycle_at(log, 0)->view.cycle);
        }
    }
}

static PlayerStep *completed_near(const GArray *steps, int index, int direction) {
    for (index += direction; index >= 0 && index < (int)steps->len; index += direction) {
        if (!step_at(steps, index)->is_abandoned) {
            return step_at(steps, index);
        }
    }
    return NULL;
}

/* The core charges a cycle to the group that C waits for, else to the last one that entered E; but the attempts at a
 * store that traps are charged to the trap's entry, which is yet to come. */
static PlayerStep *payer(const GArray *steps, int latest, const LoggedCycle *cycle) {
    PlayerStep *earlier = cycle->view.stages[CPU_STAGE_C].held ? completed_near(steps, latest, -1) : NULL;
    if (earlier && earlier->account == cycle->account && earlier->entered[CPU_STAGE_W] > cycle->view.cycle) {
        return earlier;
    }
    if (latest >= 0 && (step_at(steps, latest)->account == cycle->account)) {
        return step_at(steps, latest);
    }
    PlayerStep *later = completed_near(steps, latest, 1);
    while (later && later->account != cycle->account && later->size == 1 && later->trap == TRAP_NONE) {
        later = completed_near(steps, (int)(later - step_at(steps, 0)), 1);
    }
    return later && later->account == cycle->account ? later : NULL;
}

typedef struct {
    uint64_t unit;  /* the barrier unit's own, which belong to no group */
    uint64_t cache; /* spent waiting for either cache */
} OtherCycles;

static OtherCycles charge_steps(GArray *steps, Span span, const PipelineLog *log) {
    OtherCycles other = {0};
    int latest = -1;
    for (guint i = pipeline_log_find(log, span.from), end = pipeline_log_find(log, span.until); i < end; i++) {
        const LoggedCycle *cycle = cycle_at(log, i);
        for (const PlayerStep *next;
             (next = completed_near(steps, latest, 1)) && next->entered[CPU_STAGE_E] <= cycle->view.cycle;) {
            latest = (int)(next - step_at(steps, 0));
        }
        bool waits = cycle->view.stall == CPU_STALL_ICACHE || cycle->view.stall == CPU_STALL_DCACHE;
        other.unit += cycle->account == ACCOUNT_BARRIER_UNIT;
        other.cache += waits && cycle->account != ACCOUNT_COUNT;
        PlayerStep *step = cycle->account < ACCOUNT_BARRIER_UNIT ? payer(steps, latest, cycle) : NULL;
        if (step) {
            step->cycles++;
        }
    }
    return other;
}

/* A store that traps appears once for each attempt, and then as its trap's entry. */
static void mark_store(GArray *steps, Span span, const Cpu *cpu) {
    for (guint i = 0; i < steps->len; i++) {
        PlayerStep *step = step_at(steps, i);
        bool was_tried = step->entered[CPU_STAGE_C] < step->entered[CPU_STAGE_W];
        if (was_tried && step->entered[CPU_STAGE_E] >= span.store && step_stores_reference(step, cpu)) {
            step->is_store = true;
            if (!step->is_abandoned) {
                return;
            }
        }
    }
}

static bool is_worth_showing(const GArray *steps, guint index) {
    for (guint near = index - MIN(index, NEIGHBOURS); near <= index + NEIGHBOURS && near < steps->len; near++) {
        if (step_at(steps, near)->cycles || step_at(steps, near)->is_store) {
            return true;
        }
    }
    return false;
}

/* Pairs of a CpuStall and the number of cycles that it lasts. */
static json_t *describe_stalls(const PipelineLog *log, uint64_t first, uint64_t end) {
    json_t *stalls = json_array(), *length = NULL;
    CpuStall last = CPU_STALL_COUNT;
    guint index = pipeline_log_find(log, first);
    for (uint64_t cycle = first; cycle < end && index < log->cycles->len; cycle++) {
        bool is_logged = cycle_at(log, index)->view.cycle == cycle;
        CpuStall stall = is_logged ? cycle_at(log, index++)->view.stall : CPU_STALL_COUNT;
        if (!length || stall != last) {
            json_array_append_new(stalls, json_count(last = stall));
            json_array_append_new(stalls, length = json_count(0));
        }
        json_integer_set(length, json_integer_value(length) + 1);
    }
    return stalls;
}

void steps_describe(json_t *store, Span span, const PipelineLog *log, const Image *image, Tables *tables) {
    g_autoptr(GArray) steps = list_steps(log);
    OtherCycles other = charge_steps(steps, span, log);
    uint64_t end = 0;
    mark_store(steps, span, log->cpu);
    drop_unlogged_stages(steps, log);
    g_autoptr(json_t) rows = json_array();
    const PlayerStep *first = NULL, *before = NULL;
    for (guint i = 0; i < steps->len && json_array_size(rows) < MOST_ROWS; i++) {
        if (is_worth_showing(steps, i)) {
            const PlayerStep *step = step_at(steps, i);
            json_array_append_new(rows, step_row(step, before, log->cpu, image, tables));
            first = first ? first : step;
            before = step;
            end = MAX(end, step->entered[CPU_STAGE_COUNT]);
        }
    }
    if (first) {
        uint64_t start = first->entered[CPU_STAGE_F];
        g_autoptr(json_t) added = json_pack("{s:O, s:o, s:o, s:o, s:o}", "steps", rows, "firstCycle", json_count(start),
                                            "stalls", describe_stalls(log, start, end), "unitCycles",
                                            json_count(other.unit), "cacheCycles", json_count(other.cache));
        tables_charge(tables, added);
        json_object_update(store, added);
    }
}
