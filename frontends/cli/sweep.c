/* pjsim sweep: several programs under every combination of options. */
#include <math.h>
#include <string.h>

#include "frontends/cli/command.h"
#include "frontends/common/terminal.h"
#include "frontends/sweep/parts.h"
#include "frontends/sweep/shell.h"
#include "frontends/sweep/slurm.h"
#include "frontends/sweep/workers.h"
#include "sim/files/volume.h"
#include "sim/options/numbers.h"
#include "sim/util/error.h"

/* Slurm's own default allows arrays no longer. */
enum { USUAL_MOST_TASKS = 1000 };

typedef struct {
    const PjsimConfig *config;
    const SweepPlan *plan;
    GPtrArray *runs;  /* those of the plan that this command answers for */
    Results *results; /* where its rows go */
    Results *merged;  /* for a part: the whole sweep's rows so far */
    guint earlier, made;
    bool shows_progress;
} Sweep;

static bool takes_list(const Option *option) {
    static const char *const single[] = {"class-path", "raw", "align-with", "max-cycles", NULL};
    return option->group & OPTIONS_EXPERIMENT && !g_strv_contains(single, option->name);
}

static const char *output_path(const PjsimConfig *config) {
    return config->command->output ? config->command->output : "-";
}

static RowFormat output_format(const PjsimConfig *config) {
    if (config_given(config, "format")) {
        return config->command->format;
    }
    bool is_json = g_regex_match_simple("\\.(jsonl?|ndjson)$", output_path(config), G_REGEX_CASELESS | G_REGEX_RAW, 0);
    return is_json ? ROWS_JSON_LINES : ROWS_CSV;
}

static bool check_steps(const PjsimConfig *config, GError **error) {
    bool is_part = config_given(config, "part");
    int steps = is_part + config->command->merge + (config->command->slurm != NULL);
    if (config->command->format > ROWS_JSON_LINES) {
        return refuse(error,
                      "--format: a sweep writes csv or jsonl, of which 'pjsim summarize' makes tables and charts");
    }
    if (steps > 1) {
        return refuse(error, "--slurm, --part and --merge are separate steps: give one");
    }
    if (steps && is_stream(output_path(config))) {
        return refuse(error, "--slurm, --part and --merge need the results file: give -o FILE");
    }
    if (config->command->tasks && !config->command->slurm) {
        return refuse(error, "--tasks is for --slurm; on one machine, --jobs says how many runs go at once");
    }
    return !is_part || config->command->part.first <= config->command->part.second ||
           refuse(error, "--part: there is no part %s of %s", grouped(config->command->part.first).text,
                  grouped(config->command->part.second).text);
}

static const Row *row_so_far(const Sweep *sweep, const Run *run) {
    const Row *own = rows_find(&sweep->results->rows, run->id);
    const Row *merged = sweep->merged ? rows_find(&sweep->merged->rows, run->id) : NULL;
    return own && (!merged || own->outcome <= merged->outcome) ? own : merged;
}

/* A crash may be the host's doing, so it is always tried again. */
static bool is_settled(const Sweep *sweep, const Run *run) {
    const Row *row = row_so_far(sweep, run);
    return row &&
           (row->outcome == OUTCOME_PASSED || (row->outcome == OUTCOME_FAILED && !sweep->config->command->retry));
}

static bool on_finished(void *context, const Run *run, const json_t *row, GError **error) {
    Sweep *sweep = context;
    const char *failure = json_string_value(json_object_get(row, "error"));
    if (failure && !sweep->config->command->quiet) {
        if (sweep->shows_progress) {
            show_progress("");
        }
        g_autofree char *first_line = g_strndup(failure, strcspn(failure, "\n\r\033"));
        fprintf(stderr, "pjsim: %s: %s\n", run->label, first_line);
    }
    sweep->made++;
    return results_record(sweep->results, row, error);
}

static void on_progress(void *context, double seconds_left) {
    const Sweep *sweep = context;
    g_autoptr(GString) line = g_string_new(NULL);
    g_string_printf(line, "%s of %s runs", grouped(sweep->earlier + sweep->made).text, grouped(sweep->runs->len).text);
    if (seconds_left >= 0) {
        unsigned long seconds = lround(ceil(seconds_left));
        g_string_append_printf(line, ", about %lu:%02lu:%02lu left", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
    show_progress(line->str);
}

static bool make_runs(Sweep *sweep, GError **error) {
    const PjsimConfig *config = sweep->config;
    g_autoptr(GPtrArray) wanted = g_ptr_array_new();
    for (guint i = 0; i < sweep->runs->len; i++) {
        if (!is_settled(sweep, sweep->runs->pdata[i])) {
            g_ptr_array_add(wanted, sweep->runs->pdata[i]);
        }
    }
    sweep->earlier = sweep->runs->len - wanted->len;
    sweep->shows_progress = !config->command->quiet && is_terminal(stderr);
    bool made = workers_run(wanted, config->command->jobs ? config->command->jobs : g_get_num_processors(),
                            &(WorkerEvents){sweep, on_finished, sweep->shows_progress ? on_progress : NULL}, error);
    if (sweep->shows_progress) {
        show_progress("");
    }
    return made;
}

typedef struct {
    guint missing, failed;
    size_t foreign;
} Standing;

static Standing take_stock(const Sweep *sweep) {
    Standing standing = {.foreign = rows_sort(&sweep->results->rows, sweep->plan)};
    for (guint i = 0; i < sweep->runs->len; i++) {
        const Row *row = row_so_far(sweep, sweep->runs->pdata[i]);
        standing.missing += !row;
        standing.failed += row && row->outcome != OUTCOME_PASSED;
    }
    return standing;
}

/* A run's digest covers the other compilers through what they built. It leaves javac out, or a cluster's nodes and the
 * machine that merges their rows would all need the same one. */
static void warn_of_mixed_compilers(const Sweep *sweep) {
    const Rows *rows = &sweep->results->rows;
    const SweepProgram *program = NULL;
    g_autofree char *first = NULL;
    for (guint i = 0; i < sweep->runs->len; i++) {
        const Run *run = sweep->runs->pdata[i];
        const Row *row = rows_find(rows, run->id);
        g_autofree char *version = row ? rows_text_at(rows, row, "toolchain.javac") : NULL;
        if (version && run->program != program) {
            program = run->program;
            g_free(first);
            first = g_steal_pointer(&version);
        } else if (version && strcmp(version, first) != 0) {
            fprintf(stderr,
                    "pjsim: warning: javac %s compiled %s for some rows and javac %s for others, so their cycles may "
                    "differ\n",
                    first, program->paths[0], version);
            return;
        }
    }
}

static void print_standing(const Sweep *sweep, Standing standing) {
    const char *path = sweep->results->path;
    fprintf(stderr, "pjsim: %s of %s runs are in %s", grouped(sweep->runs->len - standing.missing).text,
            grouped(sweep->runs->len).text, strcmp(path, "-") == 0 ? "the output" : path);
    if (sweep->earlier) {
        fprintf(stderr, "; %s from before", grouped(sweep->earlier).text);
    }
    if (standing.failed) {
        fprintf(stderr, "; %s failed", grouped(standing.failed).text);
    }
    fputc('\n', stderr);
    if (standing.missing && !is_stream(path)) {
        fprintf(stderr, "pjsim: %s\n",
                sweep->config->command->merge ? "the rest have not finished: merge again later, or submit the job again"
                                              : "the same command goes on from here");
    }
    if (standing.foreign) {
        fprintf(stderr, "pjsim: rows kept from other options, programs or versions of them: %s\n",
                grouped(standing.foreign).text);
    }
}

static bool open_results(Sweep *sweep, GError **error) {
    const PjsimConfig *config = sweep->config;
    const char *path = output_path(config);
    if (!config_given(config, "part")) {
        g_ptr_array_extend(sweep->runs, sweep->plan->runs, NULL, NULL);
        sweep->results = results_open(path, output_format(config), error);
        return sweep->results && (is_stream(path) || parts_merge(sweep->results, error));
    }
    for (size_t i = config->command->part.first - 1; i < sweep->plan->runs->len; i += config->command->part.second) {
        g_ptr_array_add(sweep->runs, sweep->plan->runs->pdata[i]);
    }
    sweep->merged = results_read(path, output_format(config), error);
    sweep->results =
        sweep->merged ? part_open(path, config->command->part.first, config->command->part.second, error) : NULL;
    return sweep->results != NULL;
}

static int carry_out(Sweep *sweep, GError **error) {
    if (!open_results(sweep, error) || !(sweep->config->command->merge || make_runs(sweep, error))) {
        return PJSIM_EXIT_REFUSED;
    }
    Standing standing = take_stock(sweep);
    if (!results_save(sweep->results, error)) {
        return PJSIM_EXIT_REFUSED;
    }
    warn_of_mixed_compilers(sweep);
    if (!standing.missing && !sweep->merged && !is_stream(sweep->results->path)) {
        parts_remove(sweep->results);
    }
    if (!sweep->config->command->quiet) {
        print_standing(sweep, standing);
    }
    return was_interrupted() ? PJSIM_EXIT_INTERRUPTED : standing.missing || standing.failed ? PJSIM_EXIT_FAULT : 0;
}

static int write_job(const Invocation *invocation, const SweepPlan *plan, GError **error) {
    const PjsimConfig *config = invocation->config;
    guint jobs = MAX(config->command->jobs, 1), runs = plan->runs->len;
    guint tasks =
        config->command->tasks ? MIN(config->command->tasks, runs) : MIN((runs + jobs - 1) / jobs, USUAL_MOST_TASKS);
    g_autoptr(Results) usable = results_read(config->command->output, output_format(config), error);
    if (!usable || !slurm_write_script(invocation, tasks, error)) {
        return PJSIM_EXIT_REFUSED;
    }
    if (tasks > USUAL_MOST_TASKS) {
        fprintf(stderr,
                "pjsim: warning: Slurm refuses more than %s tasks unless its MaxArraySize has been raised; "
                "'scontrol show config' gives it, and it must be over %s\n",
                grouped(USUAL_MOST_TASKS).text, grouped(tasks).text);
    }
    if (!config->command->quiet && !is_stream(config->command->slurm)) {
        g_autoptr(GString) script = g_string_new(NULL);
        shell_append_word(script, config->command->slurm);
        fprintf(stderr, "pjsim: %s runs in %s tasks. Next:\n  sbatch --wait %s\n  bash %s merge\n", grouped(runs).text,
                grouped(tasks).text, script->str, script->str);
    }
    return 0;
}

/* Results among the inputs would make every row out of date as soon as it was written. */
static bool check_results_apart(const PjsimConfig *config, const SweepPlan *plan, GError **error) {
    const char *results = output_path(config);
    for (guint i = 0; i < plan->runs->len && !is_stream(results); i++) {
        const char *folder = ((const Run *)plan->runs->pdata[i])->config->files;
        if (folder && lies_within(results, folder)) {
            return refuse(error, "--output: %s is in the folder of --files, which must stay as it is", results);
        }
    }
    return true;
}

static int sweep(const Invocation *invocation, GError **error) {
    g_autoptr(SweepPlan) plan = check_steps(invocation->config, error) ? sweep_plan_new(invocation, error) : NULL;
    if (!plan || !check_results_apart(invocation->config, plan, error)) {
        return PJSIM_EXIT_REFUSED;
    }
    if (invocation->config->command->slurm) {
        return write_job(invocation, plan, error);
    }
    catch_interrupts();
    g_autoptr(GPtrArray) runs = g_ptr_array_new();
    Sweep state = {invocation->config, plan, .runs = runs};
    int status = carry_out(&state, error);
    g_clear_pointer(&state.results, results_free);
    g_clear_pointer(&state.merged, results_free);
    return status;
}

const Command sweep_command = {
    .name = "sweep",
    .operands = "PROGRAM... [-o RESULTS] [-- ARGUMENTS]",
    .summary = "run programs under every combination of options, here or on a cluster",
    .description =
        "Runs each PROGRAM under every combination of the options' values, on all of the host's cores, and writes a "
        "row for each run as CSV or JSON Lines. An option takes a list (8M,16M), a range (1..10) or pairs (12:4,24:8). "
        "A PROGRAM in quotes may have several files and its own arguments. Runs that already have a row in RESULTS "
        "are not made again, so the same command resumes a sweep that was stopped. The exit status is 1 if some run "
        "failed.",
    .option_groups = OPTIONS_OUTPUT | OPTIONS_FORMAT | OPTIONS_SWEEP | OPTIONS_EXPERIMENT,
    .further_options = (const char *const[]){"quiet", NULL},
    .least_operands = 1,
    .takes_program_arguments = true,
    .takes_list = takes_list,
    .examples =
        {
            {"sweep gcbench shuffle --barrier trap,split --heap 2M,4M -o results.csv", "eight runs, a row for each"},
            {"sweep 'scopes -- 50 2' 'scopes -- 50 8' --memory-latency 12:4,48:8 -o results.jsonl",
             "one program with two sets of arguments, under two memories"},
            {"sweep shuffle --check --wb-drop default,0..15 -o bits.csv", "which bits of WB_VECTOR are needed"},
            {"sweep gcbench --heap 20M,24M,32M -o results.csv --slurm job.sh -- --full",
             "write a job array; 'sbatch job.sh' runs it, and 'bash job.sh merge' gathers the rows"},
        },
    .run = sweep,
};
