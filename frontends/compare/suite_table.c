/* A suite, with a row for each program and a column for each variant that is set against a baseline. */
#include "frontends/common/grid.h"
#include "frontends/compare/tables.h"
#include "sim/measure/figures.h"

static const Figure mean_figures[] = {
    {"  in the barrier's own code", "added.parts.barrier", .style = AS_CYCLES},
    {"  in the program", "added.parts.program", .style = AS_CYCLES},
    {"  in allocation", "added.parts.allocation", .style = AS_CYCLES},
    {"  in other emulation", "added.parts.emulation", .style = AS_CYCLES},
    {"  as a share of the run", "added.share", .style = AS_CHANGE},
    {"Left to the collector", "added.left_to_collector", AS_CYCLES, .is_optional = true},
    {"Code added, bytes", "added.code_bytes", .style = AS_GROWTH},
    {"Slow-down", "slowdown", AS_CHANGE, .is_headline = true},
    {"  from the barrier", "slowdown_parts.barrier", .style = AS_CHANGE},
    {"  from the collector", "slowdown_parts.collector", .style = AS_CHANGE},
    {"  from the rest", "slowdown_parts.rest", .style = AS_CHANGE},
    {"  as a geometric mean", "slowdown_geometric", .style = AS_CHANGE},
};

static const json_t *variant_in(const json_t *findings, const char *name) {
    return json_object_get(json_object_get(findings, "variants"), name);
}

static void add_interval(Grid *grid, const json_t *statistics, const char *key) {
    g_autofree char *mean_key = g_strconcat(key, ".mean", NULL);
    const json_t *interval = json_object_get(statistics, key);
    NumberText mean = figure_text(&(Figure){"", mean_key, .style = AS_CYCLES, .tells_of_failure = true}, statistics);
    if (json_object_get(interval, "high")) {
        grid_cell(grid, "%s ±%.2f", mean.text, statistic_real(interval, "high") - statistic_real(interval, "mean"));
    } else {
        grid_cell(grid, "%s", mean.text);
    }
}

static bool is_cheaper(const json_t *findings, const char *cheap, const char *dear) {
    bool found = false;
    size_t index;
    json_t *name;
    json_array_foreach(json_object_get(variant_in(findings, cheap), "cheaper_than"), index, name) {
        found |= g_str_equal(json_string_value(name), dear);
    }
    return found;
}

/* Those that were ranked, and than which none was shown to be cheaper. */
static void add_cheapest(Grid *grid, const json_t *findings, const GPtrArray *names) {
    g_autoptr(GString) text = g_string_new(NULL);
    guint ranked = 0, unbeaten = 0;
    for (guint i = 0; i < names->len; i++) {
        bool is_ranked = json_object_get(variant_in(findings, names->pdata[i]), "cheaper_than"), is_beaten = false;
        for (guint other = 0; other < names->len; other++) {
            is_beaten |= is_cheaper(findings, names->pdata[other], names->pdata[i]);
        }
        ranked += is_ranked;
        if (is_ranked && !is_beaten) {
            g_string_append_printf(text, "%s%s", unbeaten++ ? ", " : "", (char *)names->pdata[i]);
        }
    }
    grid_cell(grid, "%s", ranked < 2 ? "-" : unbeaten == ranked ? "no difference shown" : text->str);
}

static void add_row(Grid *grid, const char *label, const json_t *findings, const GPtrArray *names, bool is_mean) {
    grid_row(grid, is_mean);
    grid_cell(grid, "%s", label);
    for (guint i = 0; i < names->len; i++) {
        add_interval(grid, variant_in(findings, names->pdata[i]), "added");
    }
    add_cheapest(grid, findings, names);
}

static void add_means(Grid *grid, const json_t *findings, const GPtrArray *names) {
    g_autofree const json_t **means = g_new(const json_t *, names->len);
    for (guint i = 0; i < names->len; i++) {
        means[i] = variant_in(findings, names->pdata[i]);
    }
    for (const Figure *row = mean_figures; row < mean_figures + G_N_ELEMENTS(mean_figures); row++) {
        if (figure_is_shown(row, means, names->len)) {
            grid_row(grid, row->is_headline);
            grid_cell(grid, "%s", row->label);
            for (guint i = 0; i < names->len; i++) {
                grid_cell(grid, "%s", figure_text(row, means[i]).text);
            }
        }
    }
}

static void print_family(const json_t *findings, const GPtrArray *names) {
    g_autoptr(Grid) grid = grid_new(1);
    grid_row(grid, true);
    grid_cell(grid, "Added cycles per assignment");
    for (guint i = 0; i < names->len; i++) {
        grid_cell(grid, "%s", (char *)names->pdata[i]);
    }
    grid_cell(grid, "cheapest");
    const char *program;
    json_t *of_program;
    json_object_foreach(json_object_get(findings, "programs"), program, of_program) {
        add_row(grid, program, of_program, names, false);
    }
    add_row(grid, "Mean", findings, names, true);
    add_means(grid, findings, names);
    grid_row(grid, true);
    grid_cell(grid, "Mean above the cheapest");
    for (guint i = 0; i < names->len; i++) {
        add_interval(grid, variant_in(findings, names->pdata[i]), "above_cheapest");
    }
    grid_row(grid, false);
    grid_print(grid, stdout);
}

/* Between collectors, only whole runs can be compared. */
static void print_totals(const json_t *findings, const GArray *variants) {
    static const Figure total = {"", "relative_cycles", .style = AS_CYCLES, .tells_of_failure = true};
    g_autoptr(Grid) grid = grid_new(1);
    grid_row(grid, true);
    grid_cell(grid, "Cycles against %s", g_array_index(variants, Variant, 0).name);
    for (guint i = 1; i < variants->len; i++) {
        grid_cell(grid, "%s", g_array_index(variants, Variant, i).name);
    }
    g_autoptr(json_t) rows = json_copy(json_object_get(findings, "programs"));
    json_object_set(rows, "Geometric mean", (json_t *)findings);
    const char *label;
    json_t *row;
    json_object_foreach(rows, label, row) {
        grid_row(grid, row == findings);
        grid_cell(grid, "%s", label);
        for (guint i = 1; i < variants->len; i++) {
            grid_cell(grid, "%s", figure_text(&total, variant_in(row, g_array_index(variants, Variant, i).name)).text);
        }
    }
    grid_row(grid, false);
    grid_print(grid, stdout);
}

void print_suite_findings(const ComparisonPlan *plan, const Comparison *first, const json_t *findings) {
    const GArray *variants = plan->variants;
    g_autofree char *subject = g_strdup_printf("The suite '%s'", plan->invocation->config->command->suite);
    g_autoptr(PjsimConfig) shared = pjsim_config_copy(g_array_index(variants, Variant, 0).config);
    shared->heap = config_given(shared, "heap") ? shared->heap : 0; /* each program has its own */
    g_autofree char *options = describe_comparison(first, shared);
    print_heading(subject, plan->invocation->program_arguments, options);
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (guint i = 0; i < variants->len; i++) {
        const Variant *variant = &g_array_index(variants, Variant, i);
        if (is_rival(variant)) {
            g_ptr_array_add(names, variant->name);
        }
        if (names->len && (i + 1 == variants->len || variant[1].family != variant->family)) {
            print_family(findings, names);
            g_ptr_array_set_size(names, 0);
        }
    }
    if (g_array_index(variants, Variant, variants->len - 1).family != 0) {
        print_totals(findings, variants);
    }
    if (plan->layouts > 1) {
        printf("Each figure is the mean over %u code layouts, with its 95%% interval.\n", plan->layouts);
    }
    print_conclusions(findings);
}
