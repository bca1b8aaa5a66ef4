#include "frontends/cli/comparison.h"

#include <string.h>

#include "frontends/common/terminal.h"
#include "sim/measure/figures.h"

enum { LABEL_WIDTH = 32, LEAST_COLUMN_WIDTH = 13 };

void print_comparison(FILE *out, const Variant *variants, size_t count) {
    Emphasis emphasis = emphasis_for(out);
    int width = LEAST_COLUMN_WIDTH;
    g_autofree const json_t **statistics = g_new(const json_t *, count);
    for (size_t i = 0; i < count; i++) {
        statistics[i] = variants[i].statistics;
        width = MAX(width, 2 + (int)strlen(figure_text(&figures[0], variants[i].statistics).text));
    }
    fprintf(out, "%s%*s", emphasis.bold, LABEL_WIDTH, "");
    for (size_t i = 0; i < count; i++) {
        fprintf(out, "%*s", width, variants[i].name);
    }
    fprintf(out, "%s\n", emphasis.plain);
    for (const Figure *row = figures; row->label; row++) {
        if (!row->key) {
            fputc('\n', out);
        } else if (figure_is_shown(row, statistics, count)) {
            fprintf(out, "%s%-*s", row->is_headline ? emphasis.bold : "", LABEL_WIDTH, row->label);
            for (size_t i = 0; i < count; i++) {
                fprintf(out, "%*s", width, figure_text(row, variants[i].statistics).text);
            }
            fprintf(out, "%s\n", row->is_headline ? emphasis.plain : "");
        }
    }
}
