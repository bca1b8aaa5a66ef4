#include "frontends/verify/marks.h"

#include <string.h>

#include "frontends/common/terminal.h"
#include "frontends/verify/cases.h"
#include "sim/measure/statistics.h"
#include "sim/options/numbers.h"
#include "traces/csv.h"

enum { NAME_WIDTH = 37, COUNT_WIDTH = 12 };

static const char *text_at(const json_t *judgement, const char *key) {
    const char *text = json_string_value(statistic_at(judgement, key));
    return text ? text : "";
}

static NumberText count_at(const json_t *judgement, const char *key) {
    return grouped(statistic_count(judgement, key));
}

/* The compiler's messages quote a user's source, which must not drive the terminal. */
static void print_indented(FILE *out, const char *text) {
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    for (char **line = lines; *line; line++) {
        for (char *c = *line; *c; c++) {
            *c = g_ascii_iscntrl(*c) ? ' ' : *c;
        }
        fprintf(out, "  %s\n", *line);
    }
}

static void print_group(FILE *out, const json_t *group) {
    g_autofree char *met = g_strdup_printf("%s/%s", count_at(group, "met").text, count_at(group, "required").text);
    fprintf(out, "%-*s%*s", NAME_WIDTH, text_at(group, "name"), COUNT_WIDTH, met);
    for (unsigned kind = 0; kind < KIND_WORDS; kind++) {
        const char *word = axis_word(AXIS_KIND, kind);
        const json_t *cycles = json_object_get(json_object_get(group, "cycles"), word);
        if (json_is_number(cycles)) {
            fprintf(out, "  %*.0f", (int)strlen(word), json_number_value(cycles));
        } else {
            fprintf(out, "  %*s", (int)strlen(word), "-");
        }
    }
    fputc('\n', out);
}

static void print_table(FILE *out, const json_t *judgement) {
    fprintf(out, "%*s  Mean cycles in the barrier, with caches often cold\n", NAME_WIDTH + COUNT_WIDTH, "");
    fprintf(out, "%-*s%*s", NAME_WIDTH, "Stores", COUNT_WIDTH, "Cases met");
    for (unsigned kind = 0; kind < KIND_WORDS; kind++) {
        fprintf(out, "  %s", axis_word(AXIS_KIND, kind));
    }
    fputc('\n', out);
    const json_t *groups = statistic_at(judgement, "cases.groups");
    for (size_t i = 0; i < json_array_size(groups); i++) {
        print_group(out, json_array_get(groups, i));
    }
    fputc('\n', out);
}

static void print_totals(FILE *out, const json_t *judgement) {
    fprintf(out, "%s of %s cases and %s of %s stories met; %s stores and %s collections checked.\n",
            count_at(judgement, "cases.met").text, count_at(judgement, "cases.required").text,
            count_at(judgement, "stories.met").text, count_at(judgement, "stories.required").text,
            count_at(judgement, "stores").text, count_at(judgement, "collections").text);
}

static void print_unmet(FILE *out, const json_t *judgement) {
    const json_t *unmet = statistic_at(judgement, "cases.unmet");
    fputs(json_array_size(unmet) ? "\nThe first cases that were not met:\n" : "", out);
    for (size_t i = 0; i < json_array_size(unmet); i++) {
        fprintf(out, "  %s.\n", json_string_value(json_array_get(unmet, i)));
    }
}

static void print_failure(FILE *out, const json_t *judgement) {
    if (*text_at(judgement, "failure.case")) {
        fprintf(out, "\nThe smallest failing case:\n  %s.\n", text_at(judgement, "failure.case"));
    }
    fputs("\nWhat is wrong:\n", out);
    print_indented(out, text_at(judgement, "failure.problem"));
    if (*text_at(judgement, "failure.command")) {
        fprintf(out, "\nTo stop on it:\n  %s\n", text_at(judgement, "failure.command"));
    }
}

void print_judgement(FILE *out, const json_t *judgement, bool with_table) {
    DesignVerdict verdict = judgement_verdict(judgement);
    Emphasis emphasis = emphasis_for(out);
    if (with_table && verdict <= VERDICT_INCOMPLETE) {
        print_table(out, judgement);
    }
    fprintf(out, "%s%s%s%s", emphasis.bold, text_at(judgement, "verdict"), emphasis.plain,
            statistic_at(judgement, "cases") ? ": " : "\n");
    if (statistic_at(judgement, "cases")) {
        print_totals(out, judgement);
    }
    if (verdict == VERDICT_PASSED && json_is_false(statistic_at(judgement, "claims_refusals"))) {
        fputs("This barrier does not claim to refuse illegal assignments, so none was tried.\n", out);
    }
    if (json_is_object(statistic_at(judgement, "failure"))) {
        print_failure(out, judgement);
    }
    if (verdict == VERDICT_INCOMPLETE) {
        print_unmet(out, judgement);
    }
}

static const struct {
    const char *name, *key;
    bool only_if_passed; /* the mean of a part of the cases would mislead */
} columns[] = {
    {"firmware", .key = "config.firmware"},
    {"verdict", .key = "verdict"},
    {"exit_status", .key = "exit_status"},
    {"cases_met", .key = "cases.met"},
    {"cases_required", .key = "cases.required"},
    {"stories_met", .key = "stories.met"},
    {"stories_required", .key = "stories.required"},
    {"cycles_per_case", "cases.cycles", .only_if_passed = true},
    {"instructions_per_case", "cases.instructions", .only_if_passed = true},
    {"failing_case", .key = "failure.case"},
    {"problem", .key = "failure.problem"},
    {"command", .key = "failure.command"},
    {"warnings", .key = "warnings"},
};

static void print_cell(FILE *out, const json_t *value) {
    if (json_is_string(value)) {
        g_autoptr(GRegex) breaks = g_regex_new("\\s*[[:cntrl:]]\\s*", 0, 0, NULL);
        g_autofree char *text = g_strchomp(g_strdup(json_string_value(value)));
        g_autofree char *line = g_regex_replace_literal(breaks, text, -1, 0, " | ", 0, NULL);
        csv_put_text(out, line);
    } else if (json_is_number(value)) {
        fprintf(out, "%.*f", json_is_real(value), json_number_value(value));
    }
}

void print_marks(FILE *out, const json_t *judgements) {
    for (size_t column = 0; column < G_N_ELEMENTS(columns); column++) {
        fprintf(out, "%s%s", column ? "," : "", columns[column].name);
    }
    fputc('\n', out);
    for (size_t row = 0; row < json_array_size(judgements); row++) {
        const json_t *judgement = json_array_get(judgements, row);
        for (size_t column = 0; column < G_N_ELEMENTS(columns); column++) {
            fputs(column ? "," : "", out);
            if (!columns[column].only_if_passed || judgement_verdict(judgement) == VERDICT_PASSED) {
                print_cell(out, statistic_at(judgement, columns[column].key));
            }
        }
        fputc('\n', out);
    }
}
