/* pjsim compare: a program, or a suite of them, under each barrier. */
#include <string.h>

#include "frontends/cli/command.h"
#include "frontends/common/terminal.h"
#include "frontends/compare/caveats.h"
#include "frontends/compare/findings.h"
#include "frontends/compare/standing.h"
#include "frontends/compare/tables.h"
#include "frontends/report/page.h"
#include "sim/load/workloads.h"
#include "sim/util/error.h"
#include "sim/util/output_file.h"

enum { SUITE_LAYOUTS = 3 };

static bool is_axis(const Option *option) { return option->kind == OPTION_COLLECTOR || option->kind == OPTION_BARRIER; }

static bool check_suite_options(const Invocation *invocation, GError **error) {
    if (invocation->operand_count) {
        return refuse(error, "%s: --suite runs its own programs, so give one or the other", invocation->operands[0]);
    }
    for (const Option *option = option_table; option->name; option++) {
        bool is_for_one_program =
            option->group & (OPTIONS_PROGRAM | OPTIONS_SAVING | OPTIONS_REPORT | OPTIONS_EXPORT | OPTIONS_TRACE);
        if (is_for_one_program && option_given(option, invocation->config)) {
            return refuse(error, "--%s is for one program, and not for --suite", option->name);
        }
    }
    return true;
}

static bool add_programs(GPtrArray *comparisons, const ComparisonPlan *plan, GError **error) {
    const Invocation *invocation = plan->invocation;
    if (!plan->is_suite) {
        g_ptr_array_add(comparisons, comparison_new(plan, invocation->operands));
        return true;
    }
    const char *suite = invocation->config->command->suite;
    g_auto(GStrv) names = workload_suite_names(suite);
    for (char **name = names; *name; name++) {
        g_ptr_array_add(comparisons, comparison_new(plan, (const char *const[]){*name, NULL}));
    }
    return *names ||
           refuse(error, "--suite: there is no suite '%s'; for the standard one, give no name and no program", suite);
}

/* Gives the first program's error if none could be run. */
static bool some_program_ran(const GPtrArray *comparisons, GError **error) {
    for (guint i = 0; i < comparisons->len; i++) {
        if (!((Comparison *)comparisons->pdata[i])->error) {
            return true;
        }
    }
    g_propagate_error(error, g_error_copy(((Comparison *)comparisons->pdata[0])->error));
    return false;
}

/* Says what went wrong in each column, and returns the status that matters most. */
static int report_endings(const Comparison *comparison, const char *prefix, int worst) {
    const char *shown_errors = "";
    FOR_EACH_COLUMN(column, comparison) {
        const VariantRun *run = deciding_run(comparison, column);
        if (!run->statistics) {
            continue;
        }
        if (run->status && strcmp(run->printed.errors->str, shown_errors) != 0) {
            shown_errors = run->printed.errors->str;
            fputs(shown_errors, stderr);
        }
        if (run->end_reason) {
            fprintf(stderr, "pjsim: %s%s: %s\n", prefix, column->variant->name, run->end_reason);
        } else if (run->status) {
            fprintf(stderr, "pjsim: %s%s: the program exited with status %d\n", prefix, column->variant->name,
                    run->status);
        }
        if (!worst || run->state == PJSIM_CHECK_FAILED) {
            worst = run->status;
        }
    }
    return worst;
}

static int report_all_endings(const ComparisonPlan *plan, const GPtrArray *comparisons) {
    int status = 0;
    for (guint i = 0; i < comparisons->len; i++) {
        const Comparison *comparison = comparisons->pdata[i];
        g_autofree char *prefix = plan->is_suite ? g_strconcat(comparison->paths[0], ": ", NULL) : g_strdup("");
        status = comparison->error ? status : report_endings(comparison, prefix, status);
    }
    return was_interrupted() ? PJSIM_EXIT_INTERRUPTED : status;
}

static bool write_statistics(OutputFile *file, const json_t *findings, GError **error) {
    g_autofree char *text = statistics_text(findings);
    fputs(text, output_file_stream(file));
    return output_file_commit(file, error);
}

static bool write_report(ReportPage *page, const Comparison *comparison, const json_t *findings, GError **error) {
    FOR_EACH_COLUMN(column, comparison) {
        const char *name = column->variant->name;
        report_page_add(page, name, column->runs->machine,
                        json_object_get(json_object_get(findings, "variants"), name));
    }
    g_autofree char *options = describe_comparison(comparison, comparison->config);
    report_page_conclude(page, options, findings);
    return report_page_write(page, error);
}

static bool traces_were_written(const Comparison *comparison, GError **error) {
    FOR_EACH_COLUMN(column, comparison) {
        if (column->runs->trace_error) {
            g_propagate_error(error, g_error_copy(column->runs->trace_error));
            return false;
        }
    }
    return true;
}

static json_t *conclude(const ComparisonPlan *plan, const GPtrArray *comparisons, const json_t *notes) {
    const PjsimConfig *config = plan->invocation->config;
    const Comparison *first = comparisons->pdata[0];
    fputs(first->columns->runs->warnings ? first->columns->runs->warnings : "", stderr);
    json_t *findings = plan->is_suite ? findings_of_suite(config->command->suite, comparisons, notes)
                                      : findings_of_program(first, notes);
    if (!config_writes_to_stdout(config) && plan->is_suite) {
        print_suite_findings(plan, first, findings);
    } else if (!config_writes_to_stdout(config)) {
        print_program_findings(first, findings);
    }
    return findings;
}

static int carry_out(const ComparisonPlan *plan, const json_t *notes, GError **error) {
    const PjsimConfig *config = plan->invocation->config;
    g_autoptr(OutputFile) statistics_file = config->stats ? output_file_open(config->stats, error) : NULL;
    g_autoptr(ReportPage) page = NULL;
    g_autoptr(GPtrArray) comparisons = g_ptr_array_new_with_free_func((GDestroyNotify)comparison_free);
    if ((config->stats && !statistics_file) || (config->report && !(page = report_page_open(config->report, error))) ||
        !add_programs(comparisons, plan, error)) {
        return PJSIM_EXIT_REFUSED;
    }
    run_comparisons(plan, comparisons);
    if (!some_program_ran(comparisons, error)) {
        return PJSIM_EXIT_REFUSED;
    }
    g_autoptr(json_t) findings = conclude(plan, comparisons, notes);
    int status = report_all_endings(plan, comparisons);
    bool written = !statistics_file || write_statistics(statistics_file, findings, error);
    written &= !page || write_report(page, comparisons->pdata[0], findings, written ? error : NULL);
    return written && traces_were_written(comparisons->pdata[0], error) ? status : PJSIM_EXIT_REFUSED;
}

static int compare(const Invocation *invocation, GError **error) {
    PjsimConfig *config = invocation->config;
    bool is_suite = config->command->suite != NULL;
    if (!is_suite && invocation->operand_count == 0) {
        return refuse(error, "usage: pjsim compare [options] PROGRAM... [-- ARGUMENTS], or pjsim compare --suite");
    }
    if (is_suite && !check_suite_options(invocation, error)) {
        return PJSIM_EXIT_REFUSED;
    }
    catch_interrupts();
    g_autoptr(json_t) notes = json_array();
    g_autoptr(GArray) variants = choose_variants(invocation, notes, error);
    if (!variants) {
        return PJSIM_EXIT_REFUSED;
    }
    note_baselines(notes, variants);
    guint layouts = config->command->layouts ? config->command->layouts : is_suite ? SUITE_LAYOUTS : 1;
    return carry_out(&(ComparisonPlan){invocation, variants, layouts, config->report != NULL, is_suite}, notes, error);
}

const Command compare_command = {
    .name = "compare",
    .operands = "PROGRAM... [-- ARGUMENTS]",
    .summary = "run a Java program under each barrier, and show what an assignment costs",
    .description =
        "Runs a Java program, or a suite, under each barrier and under a baseline that has none, on all of the host's "
        "cores. Prints the cycles that each barrier adds to an assignment, where they come from, and a verdict. The "
        "program's own output is compared, not shown. Here --collector and --barrier take lists; unless given, the "
        "barriers are those that suit the collector. --regions inferred adds a column. Each variant writes its own "
        "traces, of the first layout: stores.gz becomes stores.trap.gz.",
    .option_groups = OPTIONS_COMPARE | OPTIONS_EXPERIMENT | OPTIONS_RESULTS | OPTIONS_SAVING | OPTIONS_REPORT |
                     OPTIONS_EXPORT | OPTIONS_TRACE | OPTIONS_LIMITS,
    .further_options = (const char *const[]){"jobs", NULL},
    .takes_program_arguments = true,
    .takes_list = is_axis,
    .examples =
        {
            {"compare --suite", "rank the barriers on the standard suite"},
            {"compare MyProgram.java --heap 3x --layouts 8", "rank them on your own program, with intervals"},
            {"compare MyProgram.java --heap 2M --check", "one layout, confirming every store"},
            {"compare scopes --barrier trap,split --tags header", "one trap against three, as the papers assume them"},
            {"compare gcbench --stats stats.json -- --full", "the papers' benchmark at its full size"},
        },
    .run = compare,
};
