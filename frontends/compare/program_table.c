/* One program, with a column for each variant. */
#include <string.h>

#include "frontends/common/grid.h"
#include "frontends/common/terminal.h"
#include "frontends/compare/standing.h"
#include "frontends/compare/tables.h"
#include "sim/measure/figures.h"

enum { SHOWN_LINE_BYTES = 80 };

static void print_figures(const Comparison *comparison, const json_t *findings) {
    g_autofree const json_t **statistics = g_new(const json_t *, comparison->count);
    g_autoptr(Grid) grid = grid_new(1);
    grid_row(grid, true);
    grid_cell(grid, "%s", "");
    for (guint i = 0; i < comparison->count; i++) {
        const char *name = comparison->columns[i].variant->name;
        statistics[i] = json_object_get(json_object_get(findings, "variants"), name);
        grid_cell(grid, "%s", name);
    }
    bool follows_figure = false;
    for (const Figure *row = figures; row->label; row++) {
        if (row->key ? !figure_is_shown(row, statistics, comparison->count) : !follows_figure) {
            continue;
        }
        grid_row(grid, row->is_headline);
        follows_figure = row->key != NULL;
        g_autofree char *label = figure_label(row, statistics, comparison->count);
        grid_cell(grid, "%s", label);
        for (guint i = 0; row->key && i < comparison->count; i++) {
            grid_cell(grid, "%s", figure_text(row, statistics[i]).text);
        }
    }
    if (follows_figure) {
        grid_row(grid, false);
    }
    grid_print(grid, stdout);
}

static void print_line_at(const Column *column, size_t start) {
    const GString *output = column->runs->printed.output;
    const char *line = output->str + start;
    g_autofree char *cut = g_strndup(line, MIN(strcspn(line, "\n"), SHOWN_LINE_BYTES));
    g_autofree char *text = printable(cut);
    printf("  %-9s %s\n", column->variant->name, start < output->len ? text : "(nothing more)");
}

static void print_difference(const Column *first, const Column *second) {
    const GString *a = first->runs->printed.output, *b = second->runs->printed.output;
    size_t line = 1, start = 0, offset = 0, common = MIN(a->len, b->len);
    for (; offset < common && a->str[offset] == b->str[offset]; offset++) {
        if (a->str[offset] == '\n') {
            line++;
            start = offset + 1;
        }
    }
    if (offset == common && a->len == b->len) {
        printf("The program's output differs between %s and %s, after line %zu.\n", first->variant->name,
               second->variant->name, line);
        return;
    }
    printf("The program's output differs, first in line %zu:\n", line);
    print_line_at(first, start);
    print_line_at(second, start);
    puts("That is expected if it prints times or memory in use, races, or catches an illegal assignment.");
}

void print_program_findings(const Comparison *comparison, const json_t *findings) {
    g_autofree char *paths = g_strjoinv(" ", comparison->paths);
    g_autofree char *options = describe_comparison(comparison, comparison->config);
    print_heading(paths, comparison->program.arguments, options);
    print_figures(comparison, findings);
    if (comparison->layouts > 1 && first_complete(comparison)) {
        printf("The rows above 'Total cycles' are means over %u layouts. The others are of the first.\n",
               comparison->layouts);
    }
    if (first_to_disagree(comparison)) {
        print_difference(first_complete(comparison), first_to_disagree(comparison));
    } else if (json_is_true(json_object_get(findings, "outputs_agree"))) {
        printf("The program's output (%s bytes) is the same under every barrier.\n",
               grouped(comparison->columns->runs->printed.output_bytes).text);
    }
    print_conclusions(findings);
}
