/* pjsim summarize: a sweep's rows as means, intervals and geometric means. */
#include <string.h>

#include "frontends/cli/command.h"
#include "frontends/summarize/formats.h"
#include "frontends/sweep/results.h"
#include "sim/measure/statistics.h"
#include "sim/util/error.h"
#include "sim/util/output_file.h"

static RowFormat chosen_format(const PjsimConfig *config) {
    g_autofree char *name = g_ascii_strdown(config->command->output ? config->command->output : "", -1);
    return config_given(config, "format")   ? config->command->format
           : g_str_has_suffix(name, ".csv") ? ROWS_CSV
           : g_str_has_suffix(name, ".svg") ? ROWS_SVG
                                            : ROWS_TABLE;
}

static json_t *load_rows(const Invocation *invocation, GError **error) {
    g_autoptr(json_t) rows = json_array();
    for (const char **path = invocation->operands; *path; path++) {
        g_autoptr(json_t) more = results_load(*path, error);
        if (!more || (json_array_size(more) == 0 && !refuse(error, "%s: there are no rows to summarize", *path))) {
            return NULL;
        }
        json_array_extend(rows, more);
    }
    return g_steal_pointer(&rows);
}

static GPtrArray *summarize_metrics(const Groups *groups, const CommandFlags *flags, GError **error) {
    g_autoptr(GPtrArray) summaries = g_ptr_array_new_with_free_func((GDestroyNotify)summary_free);
    g_auto(GStrv) metrics = g_strsplit(flags->metric, ",", -1);
    for (char **metric = metrics; *metric; metric++) {
        Summary *summary = summarize(groups, g_strstrip(*metric), flags->baseline, error);
        if (!summary) {
            return NULL;
        }
        g_ptr_array_add(summaries, summary);
    }
    return g_steal_pointer(&summaries);
}

static void tell_what_is_left_out(const Groups *groups, const GPtrArray *summaries) {
    if (groups->outdated) {
        fprintf(stderr, "pjsim: rows left out, as later ones are of another version of the program or of pjsim: %u\n",
                groups->outdated);
    }
    for (guint i = 0; i < summaries->len; i++) {
        const Summary *summary = summaries->pdata[i];
        if (summary->left_out) {
            fprintf(stderr,
                    "pjsim: programs left out of the mean of %s, as they lack a figure under some setting: %u\n",
                    summary->metric, summary->left_out);
        }
    }
}

static int summarize_results(const Invocation *invocation, GError **error) {
    const CommandFlags *flags = invocation->config->command;
    RowFormat format = chosen_format(invocation->config);
    if (format == ROWS_JSON_LINES) {
        return refuse(error, "--format: summarize writes table, csv or svg");
    }
    g_autoptr(json_t) rows = load_rows(invocation, error);
    g_autoptr(Groups) groups = rows ? groups_of_rows(rows) : NULL;
    g_autoptr(GPtrArray) summaries = groups ? summarize_metrics(groups, flags, error) : NULL;
    g_autoptr(OutputFile) file = summaries ? output_file_open(flags->output ? flags->output : "-", error) : NULL;
    if (!file) {
        return PJSIM_EXIT_REFUSED;
    }
    tell_what_is_left_out(groups, summaries);
    (format == ROWS_CSV   ? write_summary_csv
     : format == ROWS_SVG ? write_summary_chart
                          : write_summary_table)(output_file_stream(file), groups, summaries);
    return output_file_commit(file, error) ? 0 : PJSIM_EXIT_REFUSED;
}

const Command summarize_command = {
    .name = "summarize",
    .operands = "RESULTS... [-o FILE]",
    .summary = "turn a sweep's rows into means, intervals and a chart",
    .description = "Takes runs that differ only in --layout-seed, --seed or --schedule-seed as repetitions, and gives "
                   "their mean, its 95% interval, and its ratio to a baseline. With several programs, it adds the "
                   "geometric mean over them. Writes a table, CSV or an SVG chart.",
    .option_groups = OPTIONS_OUTPUT | OPTIONS_FORMAT | OPTIONS_SUMMARY,
    .least_operands = 1,
    .examples =
        {
            {"summarize results.csv", "total cycles, against the runs with no barrier"},
            {"summarize results.csv --metric added -o added.svg", "a chart of the cycles added to each assignment"},
            {"summarize results.csv --metric cycles,gc.collections --baseline heap=2x -o means.csv",
             "two statistics, against the runs in one heap"},
        },
    .run = summarize_results,
};
