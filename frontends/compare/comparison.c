#include "frontends/compare/comparison.h"

#include "frontends/common/jobs.h"
#include "frontends/common/terminal.h"
#include "sim/load/alignment.h"
#include "sim/load/program.h"
#include "sim/machine/live_data.h"
#include "sim/options/describe.h"
#include "sim/options/numbers.h"
#include "sim/util/error.h"

typedef struct {
    Session session; /* first, since it is also the context of each run */
    const ComparisonPlan *plan;
    const char *activity;
} Runner;

Comparison *comparison_new(const ComparisonPlan *plan, const char *const *paths) {
    Comparison *comparison = g_new(Comparison, 1);
    GStrv own_paths = g_strdupv((GStrv)paths);
    *comparison = (Comparison){.paths = own_paths,
                               .program = {(const char *const *)own_paths, plan->invocation->program_arguments},
                               .config = pjsim_config_copy(g_array_index(plan->variants, Variant, 0).config),
                               .layouts = plan->layouts,
                               .count = plan->variants->len,
                               .columns = g_new(Column, plan->variants->len),
                               .plans = g_ptr_array_new_with_free_func((GDestroyNotify)floor_plan_free)};
    g_clear_pointer(&comparison->config->align_with, g_free); /* it is settled for each collector apart */
    for (guint i = 0; i < comparison->count; i++) {
        comparison->columns[i] =
            (Column){&g_array_index(plan->variants, Variant, i), g_new0(VariantRun, plan->layouts), 0};
    }
    return comparison;
}

void comparison_free(Comparison *comparison) {
    FOR_EACH_COLUMN(column, comparison) {
        FOR_EACH_RUN(run, column, comparison) { variant_run_clear(run); }
        g_free(column->runs);
    }
    g_free(comparison->columns);
    g_ptr_array_unref(comparison->plans);
    g_clear_error(&comparison->error);
    pjsim_config_free(comparison->config);
    g_strfreev(comparison->paths);
    g_free(comparison);
}

const Column *baseline_of(const Comparison *comparison, const Column *column) {
    const Column *first = &comparison->columns[column->variant->family];
    return first->variant->is_baseline ? first : NULL;
}

char *describe_comparison(const Comparison *comparison, const PjsimConfig *config) {
    g_autoptr(PjsimConfig) shared = pjsim_config_copy(config);
    if (comparison->columns[comparison->count - 1].variant->family != 0) {
        pjsim_config_set(shared, "collector", DEFAULT_COLLECTOR, NULL);
        shared->regions = REGIONS_EXPLICIT;
    }
    return describe_config(shared);
}

static bool check_kind(const Comparison *comparison, GError **error) {
    ProgramKind kind;
    return program_kind(&comparison->program, comparison->config, &kind, error) &&
           (kind == PROGRAM_JAVA || kind == PROGRAM_WORKLOAD ||
            refuse(error, "%s: compare links a program once for each barrier, so it needs Java sources or classes",
                   comparison->paths[0]));
}

static char *barriers_of_family(const Comparison *comparison, guint family) {
    GString *names = g_string_new(NULL);
    FOR_EACH_COLUMN(column, comparison) {
        if (column->variant->family == family) {
            g_string_append_printf(names, "%s%s", names->len ? "," : "", column->variant->config->barrier->name);
        }
    }
    return g_string_free(names, false);
}

/* Every barrier of a collector follows one floor plan, which its first column makes. */
static bool align(Comparison *comparison, const Column *column, PjsimConfig *config, SharedInput *input,
                  GError **error) {
    guint family = column->variant->family;
    g_autofree char *barriers = barriers_of_family(comparison, family);
    if (!config->align_with && !pjsim_config_set(config, "align-with", barriers, error)) {
        return false;
    }
    if (column == &comparison->columns[family]) {
        FloorPlan *plan = rehearse_program(config, &comparison->program, input, error)
                              ? program_floor_plan(&comparison->program, config, error)
                              : NULL;
        if (!plan) {
            return false;
        }
        g_ptr_array_add(comparison->plans, plan);
    }
    config->floor_plan = comparison->plans->pdata[comparison->plans->len - 1];
    return true;
}

static void drop_traces(PjsimConfig *config) {
    for (const Option *option = option_table; option->name; option++) {
        if (option->kind == OPTION_OUTPUT) {
            g_clear_pointer((char **)option_field(option, config), g_free);
        }
    }
}

/* Only the first layout is traced, reported and searched for its costliest line. */
static bool plan_runs(Comparison *comparison, Column *column, const Runner *runner, GError **error) {
    const ComparisonPlan *plan = runner->plan;
    g_autoptr(PjsimConfig) config = pjsim_config_copy(column->variant->config);
    adopt_heap(config, comparison->config);
    if (!align(comparison, column, config, runner->session.input, error)) {
        return false;
    }
    FOR_EACH_RUN(run, column, comparison) {
        bool is_first = run == column->runs;
        *run = (VariantRun){.config = pjsim_config_copy(config),
                            .program = &comparison->program,
                            .wants_costliest_line = is_first && is_rival(column->variant),
                            .report_columns = is_first && plan->has_report ? comparison->count : 0,
                            .is_optional = plan->is_suite || !is_first};
        config->layout_seed = (uint32_t)(config->layout_seed + 1);
        drop_traces(config);
    }
    return true;
}

static void prepare(void *item, void *context) {
    Comparison *comparison = item;
    Runner *runner = context;
    GError **error = &comparison->error;
    bool ready = check_kind(comparison, error) &&
                 rehearse_program(comparison->config, &comparison->program, runner->session.input, error);
    FOR_EACH_COLUMN(column, comparison) { ready = ready && plan_runs(comparison, column, runner, error); }
}

static void show(guint done, guint count, void *context) {
    const Runner *runner = context;
    g_autofree char *line = g_strdup_printf("%s: %u of %u done, %s million cycles", runner->activity, done, count,
                                            grouped(runner->session.cycles / 1000000).text);
    show_progress(done < count ? line : "");
}

static void run_all(Runner *runner, const char *activity, const GPtrArray *items, void (*work)(void *, void *)) {
    const CommandFlags *flags = runner->plan->invocation->config->command;
    runner->activity = activity;
    run_jobs(items, &(Jobs){work, !flags->quiet && is_terminal(stderr) ? show : NULL, runner, flags->jobs});
}

static bool lacked_room(const Comparison *comparison, const Column *column) {
    bool lacked = false;
    FOR_EACH_RUN(run, column, comparison) { lacked |= ran_out_of_memory(run); }
    return lacked;
}

/* If every barrier runs out of memory too, the heap is too small, or the program means to fill it. */
static bool needs_more_room(const Comparison *comparison, const Column *baseline) {
    bool rival_had_room = false;
    FOR_EACH_COLUMN(column, comparison) {
        rival_had_room |= column != baseline && baseline_of(comparison, column) == baseline &&
                          column->runs->state == PJSIM_EXITED && !lacked_room(comparison, column);
    }
    return rival_had_room && lacked_room(comparison, baseline);
}

/* Adds the runs of each baseline that must run again, in a heap half as large again. */
static void give_more_room(Comparison *comparison, GPtrArray *runs) {
    FOR_EACH_COLUMN(column, comparison) {
        if (!column->variant->is_baseline || !needs_more_room(comparison, column)) {
            continue;
        }
        uint64_t heap = statistic_count(column->runs->statistics, "config.heap");
        uint64_t larger = MIN(whole_pages(heap + heap / 2), largest_heap(column->runs->config));
        if (larger <= heap) {
            continue;
        }
        column->spare_heap = larger;
        FOR_EACH_RUN(run, column, comparison) {
            pjsim_config_set(run->config, "heap", exact_size(larger).text, NULL);
            g_ptr_array_add(runs, run);
        }
    }
}

static void add_runs(const Comparison *comparison, guint layout, GPtrArray *runs) {
    FOR_EACH_COLUMN(column, comparison) { g_ptr_array_add(runs, &column->runs[layout]); }
}

static void take_load_error(Comparison *comparison) {
    FOR_EACH_COLUMN(column, comparison) {
        FOR_EACH_RUN(run, column, comparison) {
            if (!comparison->error) {
                comparison->error = g_steal_pointer(&run->load_error);
            }
        }
    }
}

void run_comparisons(const ComparisonPlan *plan, const GPtrArray *comparisons) {
    g_autoptr(SharedInput) input = plan->is_suite ? shared_input_of(NULL) : shared_input_new();
    Runner runner = {.session.input = input, .plan = plan};
    run_all(&runner, "Rehearsing and linking", comparisons, prepare);
    g_autoptr(GPtrArray) runs = g_ptr_array_new();
    for (guint layout = 0; layout < plan->layouts; layout++) {
        for (guint i = 0; i < comparisons->len; i++) {
            if (!((Comparison *)comparisons->pdata[i])->error) {
                add_runs(comparisons->pdata[i], layout, runs);
            }
        }
    }
    for (const char *activity = "Runs"; runs->len > 0; activity = "Baseline in a larger heap") {
        run_all(&runner, activity, runs, variant_run_make);
        g_ptr_array_set_size(runs, 0);
        for (guint i = 0; i < comparisons->len; i++) {
            Comparison *comparison = comparisons->pdata[i];
            take_load_error(comparison);
            if (!comparison->error && !was_interrupted()) {
                give_more_room(comparison, runs);
            }
        }
    }
}
