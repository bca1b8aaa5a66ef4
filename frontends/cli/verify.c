/* pjsim verify: runs the battery against a design, or against each handler of a class. */
#include "frontends/cli/command.h"
#include "frontends/common/lists.h"
#include "frontends/common/terminal.h"
#include "frontends/verify/marks.h"
#include "frontends/verify/processes.h"
#include "sim/measure/statistics.h"
#include "sim/util/error.h"
#include "sim/util/output_file.h"

/* A shell turns --firmware *.c into one value and many operands, so those are files too. */
static GStrv firmware_files(const Invocation *invocation, GError **error) {
    g_autoptr(GStrvBuilder) files = g_strv_builder_new();
    for (char **file = invocation->lists[option_named("firmware") - option_table]; file && *file; file++) {
        g_strv_builder_add(files, *file);
    }
    for (const char *const *file = invocation->operands; *file; file++) {
        if (!invocation->lists[option_named("firmware") - option_table] && !g_str_has_suffix(*file, ".c")) {
            refuse(error,
                   "%s: verify runs a battery of its own, and takes only C files; to check a program, use 'pjsim "
                   "run --check'",
                   *file);
            return NULL;
        }
        g_strv_builder_add(files, *file);
    }
    return g_strv_builder_end(files);
}

static GPtrArray *designs_of(const PjsimConfig *config, GStrv files, GError **error) {
    g_autoptr(GPtrArray) designs = g_ptr_array_new_with_free_func((GDestroyNotify)pjsim_config_free);
    for (guint i = 0; i < MAX(g_strv_length(files), 1); i++) {
        g_ptr_array_add(designs, pjsim_config_copy(config));
        bool is_shipped = !files[i] || g_str_equal(files[i], LIST_DEFAULT);
        if (!is_shipped && !pjsim_config_set(designs->pdata[i], "firmware", files[i], error)) {
            return NULL;
        }
    }
    return g_steal_pointer(&designs);
}

static void print_tally(const json_t *judgements) {
    size_t passed = 0;
    for (size_t i = 0; i < json_array_size(judgements); i++) {
        passed += judgement_verdict(json_array_get(judgements, i)) == VERDICT_PASSED;
    }
    fprintf(stderr, "pjsim: %zu of %zu designs passed\n", passed, json_array_size(judgements));
}

static void show(const json_t *judgements, const PjsimConfig *config, GError **error) {
    const json_t *first = json_array_get(judgements, 0);
    const char *warnings = json_string_value(json_object_get(first, "warnings"));
    if (json_array_size(judgements) > 1) {
        if (!config->command->output && !config_writes_to_stdout(config)) {
            print_marks(stdout, judgements);
        }
        if (!config->command->quiet) {
            print_tally(judgements);
        }
    } else if (judgement_verdict(first) == VERDICT_REFUSED) {
        refuse(error, "%s", json_string_value(statistic_at(first, "failure.problem")));
    } else {
        fputs(warnings ? warnings : "", stderr);
        print_judgement(config_writes_to_stdout(config) ? stderr : stdout, first, !config->command->quiet);
    }
}

static int worst_status(const json_t *judgements) {
    DesignVerdict worst = VERDICT_PASSED;
    for (size_t i = 0; i < json_array_size(judgements); i++) {
        worst = MAX(worst, judgement_verdict(json_array_get(judgements, i)));
    }
    return verdict_exit_status(worst);
}

static bool open_output(const char *path, OutputFile **file, GError **error) {
    return !path || (*file = output_file_open(path, error));
}

static bool write_outputs(const json_t *judgements, OutputFile *marks, OutputFile *statistics, GError **error) {
    if (marks) {
        print_marks(output_file_stream(marks), judgements);
    }
    if (statistics) {
        json_dumpf(judgements, output_file_stream(statistics), JSON_INDENT(1) | JSON_REAL_PRECISION(STATISTICS_DIGITS));
        fputc('\n', output_file_stream(statistics));
    }
    bool written = !marks || output_file_commit(marks, error);
    return (!statistics || output_file_commit(statistics, written ? error : NULL)) && written;
}

static int verify(const Invocation *invocation, GError **error) {
    g_autoptr(PjsimConfig) config = pjsim_config_copy(invocation->config);
    const CommandFlags *flags = config->command;
    Claims claims;
    g_auto(GStrv) files = firmware_files(invocation, error);
    g_autoptr(GPtrArray) designs =
        files && design_settle(config, &claims, error) ? designs_of(config, files, error) : NULL;
    g_autoptr(OutputFile) marks = NULL;
    g_autoptr(OutputFile) statistics = NULL;
    catch_interrupts();
    if (!designs || !open_output(flags->output, &marks, error) || !open_output(config->stats, &statistics, error)) {
        return PJSIM_EXIT_REFUSED;
    }
    g_autoptr(json_t) judgements = judge_designs(designs, &claims, flags->jobs ? flags->jobs : g_get_num_processors(),
                                                 is_terminal(stderr) && !flags->quiet);
    if (write_outputs(judgements, marks, statistics, error)) {
        show(judgements, config, error);
    }
    return worst_status(judgements);
}

static bool takes_list(const Option *option) { return option == option_named("firmware"); }

const Command verify_command = {
    .name = "verify",
    .operands = "[--firmware FILE.c...]",
    .summary = "judge whether a barrier, handler or collector is sound",
    .description = "Runs a shipped battery under the checker: every combination of store, holder, value, phase and "
                   "task, then stories whose history matters, then random mutators. It prints the cases met and their "
                   "cost, or the smallest case that fails and how to stop on it. The exit status is 0 only if every "
                   "case is met and none fails, 3 if one fails, and 1 if something could not be tested. With several "
                   "--firmware files it writes a row of CSV for each.",
    .option_groups = OPTIONS_EXPERIMENT & ~OPTIONS_PROGRAM,
    .further_options = (const char *const[]){"output", "jobs", "stats", "quiet", NULL},
    .takes_list = takes_list,
    .examples =
        {
            {"verify --firmware mine.c", "whether your handler is sound, and what each sort of store costs it"},
            {"verify --barrier split --gcunit my_unit.v", "the same for a barrier unit in Verilog"},
            {"verify --tags plain", "the store that defeats colours kept in references"},
            {"verify --firmware class/*.c -o marks.csv", "a row for each student's file"},
        },
    .run = verify,
};
