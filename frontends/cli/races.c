/* pjsim races: one program under many seeded schedules, and the different ways in which it ends. */
#include <glib/gstdio.h>
#include <string.h>

#include "frontends/cli/command.h"
#include "frontends/common/capture.h"
#include "frontends/common/jobs.h"
#include "frontends/common/terminal.h"
#include "sim/load/program.h"
#include "sim/util/error.h"

enum { MACHINES_PER_CORE = 4, SHOWN_LINES = 20 };

typedef struct {
    char *key; /* equal for runs that printed the same and ended alike */
    char *output, *errors, *reason;
    int status;
    bool check_failed;
    uint64_t first_seed, count;
} RaceOutcome;

typedef struct {
    PjsimMachine *machine;
    Capture printed;
} Attempt;

typedef struct {
    PjsimConfig *config;
    PjsimProgram image;
    SharedInput *input;
    GPtrArray *outcomes; /* in the order found */
    GHashTable *by_key;
    uint64_t tried;
} Search;

static void outcome_free(void *item) {
    RaceOutcome *outcome = item;
    g_free(outcome->key);
    g_free(outcome->output);
    g_free(outcome->errors);
    g_free(outcome->reason);
    g_free(outcome);
}

static void record_outcome(Search *search, const Attempt *run, uint64_t seed) {
    int status = pjsim_exit_status(run->machine);
    g_autofree char *key = g_strdup_printf("%d %d %s %s", pjsim_state(run->machine), status, run->printed.output_digest,
                                           run->printed.errors->str);
    RaceOutcome *outcome = g_hash_table_lookup(search->by_key, key);
    if (!outcome) {
        outcome = g_new(RaceOutcome, 1);
        *outcome =
            (RaceOutcome){.key = g_steal_pointer(&key),
                          .output = g_utf8_make_valid(run->printed.output->str, (gssize)run->printed.output->len),
                          .errors = g_utf8_make_valid(run->printed.errors->str, (gssize)run->printed.errors->len),
                          .reason = g_strdup(pjsim_end_reason(run->machine)),
                          .status = status,
                          .check_failed = pjsim_state(run->machine) == PJSIM_CHECK_FAILED,
                          .first_seed = seed};
        g_ptr_array_add(search->outcomes, outcome);
        g_hash_table_insert(search->by_key, outcome->key, outcome);
    }
    outcome->count++;
    search->tried++;
}

static void attempt_run(void *item, void *session) {
    Attempt *run = item;
    run->printed = run_captured(run->machine, session);
    pjsim_finish(run->machine, NULL); /* it has no files, so this cannot fail */
}

static void attempt_free(void *item) {
    Attempt *run = item;
    capture_clear(&run->printed);
    pjsim_free(run->machine);
    g_free(run);
}

static bool try_schedules(Search *search, uint64_t first_seed, size_t count, GError **error) {
    g_autoptr(GPtrArray) runs = g_ptr_array_new_with_free_func(attempt_free);
    for (size_t i = 0; i < count; i++) {
        g_autofree char *seed = g_strdup_printf("%" G_GUINT64_FORMAT, first_seed + i);
        PjsimMachine *machine = pjsim_config_set(search->config, "schedule-seed", seed, error)
                                    ? pjsim_load(search->config, &search->image, error)
                                    : NULL;
        if (!machine) {
            return false;
        }
        g_ptr_array_add(runs, g_memdup2(&(Attempt){.machine = machine}, sizeof(Attempt)));
    }
    run_jobs(runs, &(Jobs){attempt_run, .context = &(Session){.input = search->input}});
    for (size_t i = 0; i < count; i++) {
        const Attempt *run = runs->pdata[i];
        if (pjsim_state(run->machine) != PJSIM_PAUSED) {
            record_outcome(search, run, first_seed + i);
        }
    }
    return true;
}

static bool try_every_schedule(Search *search, GError **error) {
    uint64_t wanted = search->config->command->schedules, first_seed = MAX(search->config->schedule_seed, 1);
    size_t batch = MACHINES_PER_CORE * g_get_num_processors();
    bool shows_progress = is_terminal(stderr), loaded = true;
    for (uint64_t done = 0; loaded && done < wanted && !was_interrupted(); done += batch) {
        if (shows_progress) {
            g_autofree char *line =
                g_strdup_printf("Schedule %" G_GUINT64_FORMAT " of %" G_GUINT64_FORMAT ": %u outcomes", done, wanted,
                                search->outcomes->len);
            show_progress(line);
        }
        loaded = try_schedules(search, first_seed + done, MIN(batch, wanted - done), error);
    }
    if (shows_progress) {
        show_progress("");
    }
    return loaded;
}

static void print_indented(const char *text) {
    g_auto(GStrv) lines = g_strsplit(text ? text : "", "\n", -1);
    guint count = g_strv_length(lines);
    count -= count && !*lines[count - 1];
    for (guint i = 0; i < MIN(count, SHOWN_LINES); i++) {
        for (char *c = lines[i]; *c; c++) {
            *c = g_ascii_iscntrl(*c) ? ' ' : *c;
        }
        printf("    %s\n", lines[i]);
    }
    if (count > SHOWN_LINES) {
        printf("    (%u more lines)\n", count - SHOWN_LINES);
    }
}

/* Returns the exit status: outcomes are findings and not failures, but for a miss of the checker. */
static int print_outcomes(const Search *search) {
    int status = 0;
    printf("%" G_GUINT64_FORMAT " schedule%s, %u outcome%s\n", search->tried, search->tried == 1 ? "" : "s",
           search->outcomes->len, search->outcomes->len == 1 ? "" : "s");
    for (guint i = 0; i < search->outcomes->len; i++) {
        const RaceOutcome *outcome = search->outcomes->pdata[i];
        printf("\nOutcome %u: %" G_GUINT64_FORMAT " of the schedules, exit status %d; replay with --schedule-seed "
               "%" G_GUINT64_FORMAT "\n",
               i + 1, outcome->count, outcome->status, outcome->first_seed);
        print_indented(outcome->output);
        print_indented(outcome->errors);
        print_indented(outcome->reason);
        status = outcome->check_failed ? PJSIM_EXIT_CHECK_FAILED : status;
    }
    return was_interrupted() ? PJSIM_EXIT_INTERRUPTED : status;
}

static int search_image(const Invocation *invocation, const char *const *paths, SharedInput *input, GError **error) {
    g_autoptr(PjsimConfig) config = pjsim_config_copy(invocation->config);
    g_autoptr(GPtrArray) outcomes = g_ptr_array_new_with_free_func(outcome_free);
    g_autoptr(GHashTable) by_key = g_hash_table_new(g_str_hash, g_str_equal);
    Search search = {config, {paths, invocation->program_arguments}, input, outcomes, by_key, 0};
    return try_every_schedule(&search, error) ? print_outcomes(&search) : PJSIM_EXIT_REFUSED;
}

/* The seed is a setting that a run may change, so one image serves every schedule. */
static int races(const Invocation *invocation, GError **error) {
    PjsimProgram program = {invocation->operands, invocation->program_arguments};
    ProgramKind kind;
    catch_interrupts();
    if (!program_kind(&program, invocation->config, &kind, error)) {
        return PJSIM_EXIT_REFUSED;
    }
    if (kind == PROGRAM_C || kind == PROGRAM_RAW) {
        return refuse(error, "%s: only Java programs have threads to schedule", invocation->operands[0]);
    }
    g_autoptr(SharedInput) input = shared_input_new();
    if (!rehearse_program(invocation->config, &program, input, error)) {
        return PJSIM_EXIT_REFUSED;
    }
    if (kind == PROGRAM_IMAGE) {
        return search_image(invocation, invocation->operands, input, error);
    }
    g_autofree char *image = NULL;
    int descriptor = g_file_open_tmp("pjsim-races-XXXXXX.elf", &image, error);
    if (descriptor < 0) {
        return PJSIM_EXIT_REFUSED;
    }
    g_close(descriptor, NULL);
    int status = pjsim_link(invocation->config, &program, image, error)
                     ? search_image(invocation, (const char *const[]){image, NULL}, input, error)
                     : PJSIM_EXIT_REFUSED;
    g_unlink(image);
    return status;
}

const Command races_command = {
    .name = "races",
    .operands = "PROGRAM... [-- ARGUMENTS]",
    .summary = "run a Java program under many schedules, and list its different outcomes",
    .description =
        "In each schedule, threads start late and take turns at random, as its seed decides. Runs that print "
        "the same and end with the same status are one outcome. 'pjsim run' with the same options and the "
        "listed --schedule-seed replays it.",
    .option_groups = OPTIONS_EXPERIMENT | OPTIONS_RACES,
    .least_operands = 1,
    .takes_program_arguments = true,
    .examples =
        {
            {"races scope-race", "the single parent rule makes the result depend on the schedule"},
            {"races scope-race --scopes display", "with parents fixed at creation it does not"},
            {"races Bank.java --schedules 1000 --max-cycles 100M", "your own program, with a bound on each run"},
        },
    .run = races,
};
