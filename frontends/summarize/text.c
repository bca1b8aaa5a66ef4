/* Summaries as a table to read, and as CSV. */
#include <math.h>

#include "frontends/common/grid.h"
#include "frontends/common/terminal.h"
#include "frontends/summarize/formats.h"
#include "sim/options/options.h"
#include "traces/csv.h"

NumberText readable_number(double value) {
    NumberText result;
    double size = fabs(value);
    if (size >= 1e15) {
        g_snprintf(result.text, sizeof result.text, "%.3e", value);
    } else if (size >= 1000) {
        g_snprintf(result.text, sizeof result.text, "%s%s", value < 0 ? "-" : "", grouped(llround(size)).text);
    } else {
        g_snprintf(result.text, sizeof result.text, "%.*f", size >= 10 ? 2 : 3, size < 0.0005 ? 0 : value);
    }
    return result;
}

static const char *axis_name(const Groups *groups, guint axis) {
    return ((const Option *)groups->axes->pdata[axis])->name;
}

static void add_interval(Grid *grid, Interval interval) {
    grid_cell(grid, "%s", interval.count ? readable_number(interval.mean).text : "-");
    if (interval.count > 1) {
        grid_cell(grid, "%s to %s", readable_number(interval.low).text, readable_number(interval.high).text);
    } else {
        grid_cell(grid, "-");
    }
}

static void add_heading(Grid *grid, const Groups *groups, const Summary *summary) {
    grid_row(grid, true);
    grid_cell(grid, "program");
    for (guint axis = 0; axis < groups->axes->len; axis++) {
        grid_cell(grid, "%s", axis_name(groups, axis));
    }
    grid_cell(grid, "runs");
    grid_cell(grid, "%s", summary->metric);
    grid_cell(grid, "95%% interval");
    if (summary->has_ratios) {
        grid_cell(grid, "ratio");
        grid_cell(grid, "95%% interval");
    }
}

static void add_line(Grid *grid, const Summary *summary, const SummaryLine *line) {
    grid_row(grid, line->is_overall);
    grid_cell(grid, "%s", line->program);
    for (const char *const *value = line->setting; *value; value++) {
        grid_cell(grid, "%s", *value);
    }
    grid_cell(grid, "%u", line->runs);
    if (line->failures) {
        grid_cell(grid, "%u failed", line->failures);
        return;
    }
    add_interval(grid, line->value);
    if (summary->has_ratios) {
        add_interval(grid, line->ratio);
    }
}

void write_summary_table(FILE *out, const Groups *groups, const GPtrArray *summaries) {
    for (guint i = 0; i < summaries->len; i++) {
        const Summary *summary = summaries->pdata[i];
        g_autoptr(Grid) grid = grid_new(1 + groups->axes->len);
        add_heading(grid, groups, summary);
        for (guint line = 0; line < summary->lines->len; line++) {
            add_line(grid, summary, &g_array_index(summary->lines, SummaryLine, line));
        }
        fputs(i ? "\n" : "", out);
        grid_print(grid, out);
        if (summary->baseline) {
            g_autofree char *baseline = printable(summary->baseline);
            fprintf(out, "The baseline is %s.\n", baseline);
        }
    }
}

static void put_text(FILE *out, const char *text, const char *after) {
    g_autofree char *one_line = printable(text);
    csv_put_text(out, one_line);
    fputs(after, out);
}

static void put_interval(FILE *out, Interval interval) {
    const double numbers[] = {interval.mean, interval.low, interval.high};
    for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++) {
        char digits[G_ASCII_DTOSTR_BUF_SIZE];
        bool is_known = interval.count > (i > 0);
        fprintf(out, ",%s", is_known ? g_ascii_formatd(digits, sizeof digits, "%.12g", numbers[i]) : "");
    }
}

void write_summary_csv(FILE *out, const Groups *groups, const GPtrArray *summaries) {
    fputs("metric,program,", out);
    for (guint axis = 0; axis < groups->axes->len; axis++) {
        put_text(out, axis_name(groups, axis), ",");
    }
    fputs("runs,failed,mean,low,high,ratio,ratio_low,ratio_high\n", out);
    for (guint i = 0; i < summaries->len; i++) {
        const Summary *summary = summaries->pdata[i];
        for (guint number = 0; number < summary->lines->len; number++) {
            const SummaryLine *line = &g_array_index(summary->lines, SummaryLine, number);
            put_text(out, summary->metric, ",");
            put_text(out, line->program, ",");
            for (const char *const *value = line->setting; *value; value++) {
                put_text(out, *value, ",");
            }
            fprintf(out, "%u,%u", line->runs, line->failures);
            put_interval(out, line->value);
            put_interval(out, summary->has_ratios ? line->ratio : (Interval){0});
            fputc('\n', out);
        }
    }
}
