/* Summaries as an SVG bar chart: a panel for each metric, a bar for each line, and a whisker for each interval. */
#include <math.h>

#include "frontends/common/terminal.h"
#include "frontends/summarize/formats.h"

enum { MARGIN = 16, LETTER = 7, ROW = 17, BAR = 12, GROUP_GAP = 8, PLOT = 440, TITLE = 28, AXIS = 36, VALUES = 110 };
enum { LONGEST_LABEL = 48, TICKS = 5 };

/* They stay apart for colour-blind readers. Each bar has its label too. */
static const char *const colours[] = {"#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#777777"};

typedef struct {
    GString *svg;
    int program_width, plot_left;
    int y;
    double least, most, step; /* of the present panel's axis */
} Canvas;

static void draw_text(const Canvas *canvas, double x, int y, const char *attributes, const char *text) {
    g_autofree char *plain = printable(text);
    g_autofree char *escaped = g_markup_escape_text(plain, -1);
    g_string_append_printf(canvas->svg, "<text x=\"%.1f\" y=\"%d\"%s>%s</text>\n", x, y, attributes, escaped);
}

static void draw_line(const Canvas *canvas, double x1, int y1, double x2, int y2, const char *colour) {
    g_string_append_printf(canvas->svg, "<line x1=\"%.1f\" y1=\"%d\" x2=\"%.1f\" y2=\"%d\" stroke=\"%s\"/>\n", x1, y1,
                           x2, y2, colour);
}

static char *shortened(const char *text) {
    g_autofree char *plain = printable(text);
    if (g_utf8_strlen(plain, -1) <= LONGEST_LABEL) {
        return g_steal_pointer(&plain);
    }
    *g_utf8_offset_to_pointer(plain, LONGEST_LABEL - 1) = '\0';
    return g_strconcat(plain, "…", NULL);
}

static int width_of(const char *text) {
    g_autofree char *label = shortened(text);
    return LETTER * (int)g_utf8_strlen(label, -1) + MARGIN;
}

static const SummaryLine *line_at(const Summary *summary, guint index) {
    return &g_array_index(summary->lines, SummaryLine, index);
}

/* Programs differ too much in size to share an axis, unless each is set against its baseline. */
static bool draws_ratios(const Groups *groups, const Summary *summary) {
    bool all_known = summary->has_ratios && groups->programs->len > 1;
    for (guint i = 0; i < summary->lines->len; i++) {
        all_known &= line_at(summary, i)->ratio.count > 0 || line_at(summary, i)->value.count == 0;
    }
    return all_known;
}

/* The axis takes in 0 and every interval, and ends on round numbers. */
static void choose_axis(Canvas *canvas, const Summary *summary, bool of_ratios) {
    double least = 0, most = 0;
    for (guint i = 0; i < summary->lines->len; i++) {
        Interval interval = of_ratios ? line_at(summary, i)->ratio : line_at(summary, i)->value;
        least = fmin(least, interval.low);
        most = fmax(most, interval.high);
    }
    double rough = most > least ? (most - least) / TICKS : 1, power = pow(10, floor(log10(rough)));
    canvas->step = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : rough > power ? 2 : 1);
    canvas->least = canvas->step * floor(least / canvas->step);
    canvas->most = fmax(canvas->step * ceil(most / canvas->step), canvas->least + canvas->step);
}

static double x_of(const Canvas *canvas, double value) {
    return canvas->plot_left + PLOT * (value - canvas->least) / (canvas->most - canvas->least);
}

static void draw_axis(const Canvas *canvas, int top) {
    double steps = (canvas->most - canvas->least) / canvas->step;
    for (int i = 0; i < steps + 0.5 && i <= 2 * TICKS; i++) {
        double value = canvas->least + i * canvas->step;
        bool is_zero = fabs(value) < canvas->step / 2;
        g_autofree char *label =
            fabs(value) >= 1000 ? g_strdup(readable_number(value).text) : g_strdup_printf("%g", is_zero ? 0 : value);
        draw_line(canvas, x_of(canvas, value), top, x_of(canvas, value), canvas->y, is_zero ? "#000" : "#0002");
        draw_text(canvas, x_of(canvas, value), canvas->y + ROW, " text-anchor=\"middle\"", label);
    }
}

static void draw_bar(const Canvas *canvas, Interval interval, const char *colour) {
    double zero = x_of(canvas, 0), end = x_of(canvas, interval.mean);
    double low = x_of(canvas, interval.low), high = x_of(canvas, interval.high);
    int middle = canvas->y + BAR / 2;
    g_string_append_printf(canvas->svg, "<rect x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"%d\" fill=\"%s\"/>\n",
                           fmin(zero, end), canvas->y, fabs(end - zero), BAR, colour);
    if (interval.count > 1) {
        draw_line(canvas, low, middle, high, middle, "#000");
        draw_line(canvas, low, middle - BAR / 3, low, middle + BAR / 3, "#000");
        draw_line(canvas, high, middle - BAR / 3, high, middle + BAR / 3, "#000");
    }
    draw_text(canvas, fmax(zero, high) + LETTER, canvas->y + BAR - 2, "", readable_number(interval.mean).text);
}

static void draw_row(Canvas *canvas, const Groups *groups, const SummaryLine *line, bool is_first, bool of_ratios) {
    canvas->y += is_first ? GROUP_GAP : 0;
    int baseline = canvas->y + BAR - 2;
    g_autofree char *program = shortened(line->program);
    g_autofree char *values = g_strjoinv(", ", (GStrv)line->setting);
    g_autofree char *setting = shortened(values);
    if (is_first) {
        draw_text(canvas, MARGIN, baseline, line->is_overall ? " font-weight=\"bold\"" : "", program);
    }
    draw_text(canvas, MARGIN + canvas->program_width, baseline, "", setting);
    Interval interval = of_ratios ? line->ratio : line->value;
    guint number = 0;
    g_ptr_array_find(groups->settings, line->setting, &number);
    if (interval.count) {
        draw_bar(canvas, interval, colours[number % G_N_ELEMENTS(colours)]);
    } else {
        draw_text(canvas, x_of(canvas, 0) + LETTER, baseline, "", line->failures ? "failed" : "no figure");
    }
    canvas->y += ROW;
}

static void draw_panel(Canvas *canvas, const Groups *groups, const Summary *summary) {
    bool of_ratios = draws_ratios(groups, summary);
    bool names_baseline = of_ratios || (summary->baseline && !summary->has_ratios);
    g_autofree char *title = g_strconcat(summary->metric,
                                         of_ratios        ? ", as a ratio to "
                                         : names_baseline ? ", against "
                                                          : "",
                                         names_baseline ? summary->baseline : "", NULL);
    draw_text(canvas, MARGIN, canvas->y + ROW, " font-size=\"15\" font-weight=\"bold\"", title);
    int top = canvas->y += TITLE;
    choose_axis(canvas, summary, of_ratios);
    for (guint i = 0; i < summary->lines->len; i++) {
        const SummaryLine *line = line_at(summary, i);
        draw_row(canvas, groups, line, i == 0 || line->program != line[-1].program, of_ratios);
    }
    draw_axis(canvas, top);
    canvas->y += AXIS;
}

void write_summary_chart(FILE *out, const Groups *groups, const GPtrArray *summaries) {
    g_autoptr(GString) svg = g_string_new(NULL);
    Canvas canvas = {svg, .y = MARGIN / 2};
    int setting_width = 0;
    for (guint i = 0; i < summaries->len; i++) {
        for (guint number = 0; number < ((const Summary *)summaries->pdata[i])->lines->len; number++) {
            const SummaryLine *line = line_at(summaries->pdata[i], number);
            g_autofree char *values = g_strjoinv(", ", (GStrv)line->setting);
            canvas.program_width = MAX(canvas.program_width, width_of(line->program));
            setting_width = MAX(setting_width, width_of(values));
        }
    }
    canvas.plot_left = MARGIN + canvas.program_width + setting_width;
    for (guint i = 0; i < summaries->len; i++) {
        draw_panel(&canvas, groups, summaries->pdata[i]);
    }
    int width = canvas.plot_left + PLOT + VALUES;
    fprintf(out,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\" "
            "font-family=\"sans-serif\" font-size=\"12\">\n<rect width=\"100%%\" height=\"100%%\" "
            "fill=\"#fff\"/>\n%s</svg>\n",
            width, canvas.y, width, canvas.y, svg->str);
}
