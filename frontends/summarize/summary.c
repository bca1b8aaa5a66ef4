#include "frontends/summarize/summary.h"

#include <math.h>

#include "frontends/summarize/baseline.h"
#include "sim/measure/added.h"
#include "sim/options/options.h"
#include "sim/util/error.h"

#define ADDED "added"

/* Each is a JSON object with a number for each set of seeds. Runs with the same seeds are paired. */
typedef struct {
    json_t *values, *ratios;
} Samples;

typedef struct {
    const Groups *groups;
    BaselineRule rule;
    Summary *summary;
    GHashTable *samples; /* Group -> Samples */
} Summarizer;

static void samples_free(void *item) {
    Samples *samples = item;
    json_decref(samples->values);
    json_decref(samples->ratios);
    g_free(samples);
}

/* The runs that survive in a group with failures are no fair sample, so it gives none. */
static Samples *take_samples(const Summarizer *summarizer, const Group *group) {
    const char *metric = summarizer->summary->metric, *seeds;
    const Group *baseline = baseline_group(summarizer->groups, &summarizer->rule, group);
    const json_t *baseline_runs = baseline && !group_failures(baseline) ? baseline->runs : NULL;
    Samples *samples = g_memdup2(&(Samples){json_object(), json_object()}, sizeof(Samples));
    json_t *row, *runs = group_failures(group) ? NULL : group->runs;
    json_object_foreach(runs, seeds, row) {
        const json_t *partner = json_object_get(baseline_runs, seeds);
        if (g_str_equal(metric, ADDED) && partner) {
            json_object_set_new(samples->values, seeds, json_real(added_cycles(row, partner)));
        } else if (json_is_number(statistic_at(row, metric))) {
            double value = statistic_real(row, metric), reference = statistic_real(partner, metric);
            json_object_set_new(samples->values, seeds, json_real(value));
            if (value > 0 && reference > 0) {
                json_object_set_new(samples->ratios, seeds, json_real(value / reference));
            }
        }
    }
    return samples;
}

static Interval interval_of_samples(const json_t *samples, bool is_geometric) {
    g_autoptr(GArray) numbers = g_array_new(false, false, sizeof(double));
    const char *seeds;
    json_t *sample;
    json_object_foreach((json_t *)samples, seeds, sample) {
        g_array_append_vals(numbers, &(double){json_number_value(sample)}, 1);
    }
    return numbers->len == 0
               ? (Interval){0}
               : (is_geometric ? geometric_interval_of : interval_of)((double *)numbers->data, numbers->len);
}

static gboolean add_group(void *group_key, void *unused, void *context) {
    (void)unused;
    Summarizer *summarizer = context;
    const Group *group = group_key;
    Samples *samples = take_samples(summarizer, group);
    g_hash_table_insert(summarizer->samples, group_key, samples);
    SummaryLine line = {.program = summarizer->groups->programs->pdata[group->program],
                        .setting = summarizer->groups->settings->pdata[group->setting],
                        .runs = json_object_size(group->runs),
                        .failures = group_failures(group),
                        .value = interval_of_samples(samples->values, false),
                        .ratio = interval_of_samples(samples->ratios, true)};
    g_array_append_val(summarizer->summary->lines, line);
    return FALSE;
}

static const Samples *samples_at(const Summarizer *summarizer, guint program, guint setting) {
    return g_hash_table_lookup(summarizer->samples, group_at(summarizer->groups, program, setting));
}

/* So that every setting's mean is over the same programs. */
static GArray *programs_with_every_figure(const Summarizer *summarizer) {
    GArray *programs = g_array_new(false, false, sizeof(guint));
    for (guint program = 0; program < summarizer->groups->programs->len; program++) {
        bool is_whole = true;
        for (guint setting = 0; is_whole && setting < summarizer->groups->settings->len; setting++) {
            const Samples *samples = samples_at(summarizer, program, setting);
            is_whole = samples && json_object_size(samples->values) > 0;
        }
        g_array_append_vals(programs, &program, is_whole);
    }
    return programs;
}

/* One sample for each set of seeds that every program has: the mean over the programs. */
static Interval over_programs(const GPtrArray *by_program, bool is_geometric) {
    g_autoptr(json_t) means = json_object();
    const char *seeds;
    json_t *unused;
    json_object_foreach((json_t *)by_program->pdata[0], seeds, unused) {
        double sum = 0;
        for (guint i = 0; i < by_program->len; i++) {
            const json_t *sample = json_object_get(by_program->pdata[i], seeds);
            double value = json_number_value(sample);
            sum += !sample || (is_geometric && value <= 0) ? NAN : is_geometric ? log(value) : value;
        }
        if (!isnan(sum)) {
            sum /= by_program->len;
            json_object_set_new(means, seeds, json_real(is_geometric ? exp(sum) : sum));
        }
    }
    return interval_of_samples(means, is_geometric);
}

static void add_overall_line(const Summarizer *summarizer, const GArray *programs, guint setting) {
    bool is_geometric = !g_str_equal(summarizer->summary->metric, ADDED);
    g_autoptr(GPtrArray) values = g_ptr_array_new();
    g_autoptr(GPtrArray) ratios = g_ptr_array_new();
    SummaryLine line = {is_geometric ? "geometric mean" : "mean", true,
                        .setting = summarizer->groups->settings->pdata[setting]};
    for (guint i = 0; i < programs->len; i++) {
        const Samples *samples = samples_at(summarizer, g_array_index(programs, guint, i), setting);
        g_ptr_array_add(values, samples->values);
        g_ptr_array_add(ratios, samples->ratios);
        line.runs += json_object_size(samples->values);
    }
    line.value = over_programs(values, is_geometric);
    line.ratio = over_programs(ratios, true);
    g_array_append_val(summarizer->summary->lines, line);
}

static void add_overall_lines(const Summarizer *summarizer) {
    const Groups *groups = summarizer->groups;
    g_autoptr(GArray) programs = programs_with_every_figure(summarizer);
    summarizer->summary->left_out = groups->programs->len > 1 ? groups->programs->len - programs->len : 0;
    for (guint setting = 0; programs->len > 1 && setting < groups->settings->len; setting++) {
        add_overall_line(summarizer, programs, setting);
    }
}

char *setting_text(const Groups *groups, const char *const *setting) {
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < groups->axes->len; i++) {
        g_string_append_printf(text, "%s%s %s", i ? ", " : "", ((const Option *)groups->axes->pdata[i])->name,
                               setting[i]);
    }
    return g_string_free(text, false);
}

static char *baseline_text(const Groups *groups, const BaselineRule *rule) {
    if (rule->value) {
        return g_strjoin(" ", ((const Option *)groups->axes->pdata[rule->axis])->name, rule->value, NULL);
    }
    return groups->settings->len > 1 ? setting_text(groups, groups->settings->pdata[0]) : NULL;
}

static bool check_metric(const Summarizer *summarizer, GError **error) {
    const Summary *summary = summarizer->summary;
    if (g_str_equal(summary->metric, ADDED) && !summarizer->rule.value) {
        return refuse(error, "--metric added needs a baseline: sweep with none among the barriers, or give --baseline");
    }
    bool has_figure = false, has_success = false;
    for (guint i = 0; i < summary->lines->len; i++) {
        has_figure |= g_array_index(summary->lines, SummaryLine, i).value.count > 0;
        has_success |= g_array_index(summary->lines, SummaryLine, i).failures == 0;
    }
    return has_figure || !has_success || g_str_equal(summary->metric, ADDED) ||
           refuse(error, "--metric: no run has a number at '%s'; a key is written as in gc.collections",
                  summary->metric);
}

Summary *summarize(const Groups *groups, const char *metric, const char *baseline, GError **error) {
    Summarizer summarizer = {.groups = groups};
    if (!choose_baseline(groups, baseline, &summarizer.rule, error)) {
        return NULL;
    }
    g_autoptr(GHashTable) samples = summarizer.samples = g_hash_table_new_full(NULL, NULL, NULL, samples_free);
    Summary *summary = summarizer.summary = g_new0(Summary, 1);
    summary->metric = g_strdup(metric);
    summary->baseline = baseline_text(groups, &summarizer.rule);
    summary->has_ratios = summary->baseline && !g_str_equal(metric, ADDED);
    summary->lines = g_array_new(false, false, sizeof(SummaryLine));
    g_tree_foreach(groups->groups, add_group, &summarizer);
    add_overall_lines(&summarizer);
    if (!check_metric(&summarizer, error)) {
        g_clear_pointer(&summary, summary_free);
    }
    g_free(summarizer.rule.value);
    return summary;
}

void summary_free(Summary *summary) {
    g_free(summary->metric);
    g_free(summary->baseline);
    g_array_unref(summary->lines);
    g_free(summary);
}
