/* Table III of "Improving the memory management performance of RTSJ": what each assignment must lead to. */
#include <string.h>

#include "tests/sim/support.h"

typedef struct {
    const char *holder, *value;
    bool is_legal, is_legal_if_critical;
    const char *first_action; /* of a thread's first such store, while the collector rests */
    const char *split_trap;   /* under --tags reference */
} Rule;

/* In the order of Rules.java. */
static const Rule rules[] = {
    {"heap", "heap", true, false, "none", "none"},
    {"heap", "immortal", true, true, "none", "gc_notify_1"},
    {"heap", "outer", false, false, "refuse", "gc_notify_1"},
    {"heap", "inner", false, false, "refuse", "gc_notify_1"},
    {"heap", "null", true, true, "none", "none"},
    {"immortal", "heap", true, false, "root", "gc_notify_1_0"},
    {"immortal", "immortal", true, true, "none", "none"},
    {"immortal", "outer", false, false, "refuse", "gc_notify_1"},
    {"immortal", "inner", false, false, "refuse", "gc_notify_1"},
    {"immortal", "null", true, true, "none", "gc_notify_1"},
    {"outer", "heap", true, false, "root", "gc_notify_1_0"},
    {"outer", "immortal", true, true, "none", "gc_notify_1"},
    {"outer", "outer", true, true, "none", "none"},
    {"outer", "inner", false, false, "nesting+refuse", "gc_notify_1"},
    {"outer", "null", true, true, "none", "gc_notify_1"},
    {"inner", "heap", true, false, "root", "gc_notify_1_0"},
    {"inner", "immortal", true, true, "none", "gc_notify_1"},
    {"inner", "outer", true, true, "nesting", "gc_notify_1"},
    {"inner", "inner", true, true, "none", "none"},
    {"inner", "null", true, true, "none", "gc_notify_1"},
};

static char *expected_output(bool is_enforced) {
    static const char *const ways[] = {"field", "element", "arraycopy", "static"};
    GString *text = g_string_new(NULL);
    for (int critical = 0; critical < 2; critical++) {
        for (size_t way = 0; way < G_N_ELEMENTS(ways); way++) {
            for (const Rule *rule = rules; rule < rules + G_N_ELEMENTS(rules); rule++) {
                bool is_legal = critical ? rule->is_legal_if_critical : rule->is_legal;
                if (strcmp(ways[way], "static") != 0 || strcmp(rule->holder, "immortal") == 0) {
                    g_string_append_printf(text, "%s %s %s %s %s\n", critical ? "critical" : "thread", ways[way],
                                           rule->holder, rule->value, is_legal || !is_enforced ? "stored" : "refused");
                }
            }
        }
    }
    return g_string_free(text, false);
}

static const char *region_of(const char *area) {
    return strcmp(area, "outer") == 0 ? "scope 1" : strcmp(area, "inner") == 0 ? "scope 2" : area;
}

/* The first stores are those of the thread into fields, one for each rule. */
static void expect_actions(const char *barrier, const char *tags) {
    g_autoptr(json_t) records = csv_file("stores.csv");
    const Rule *rule = rules;
    for (size_t i = 0; i < json_array_size(records) && rule < rules + G_N_ELEMENTS(rules); i++) {
        const json_t *store = json_array_get(records, i);
        if (strcmp(text_at(store, "record"), "store") != 0) {
            continue;
        }
        EXPECT_TEXT(text_at(store, "holder_region"), region_of(rule->holder));
        EXPECT_TEXT(text_at(store, "value_region"), region_of(rule->value));
        EXPECT_TEXT(text_at(store, "needed"), rule->first_action);
        EXPECT_TEXT(text_at(store, "action"), rule->first_action);
        bool is_diverted = strcmp(rule->split_trap, "none") != 0;
        if (strcmp(barrier, "software") == 0) {
            EXPECT_TEXT(text_at(store, "trap"), "none");
        } else if (strcmp(tags, "reference") == 0) {
            EXPECT_TEXT(text_at(store, "trap"),
                        is_diverted && strcmp(barrier, "trap") == 0 ? "gc_notify" : rule->split_trap);
        }
        rule++;
    }
    EXPECT_EQ(rule - rules, G_N_ELEMENTS(rules));
}

static void expect_every_row(const char *barrier) {
    g_autofree char *expected = expected_output(true);
    new_folder();
    for (int variant = 0; variant < 2; variant++) {
        const char *tags = variant ? "header" : "reference";
        g_autofree char *options =
            g_strdup_printf("--check --barrier %s --tags %s --cars %s", barrier, tags, variant ? "paper" : "chip");
        g_autoptr(Measured) run = run_measured("'%s' --main Rules %s --trace-method Rules.store --csv '%s'",
                                               sim_classes(), options, in_folder("stores.csv"));
        EXPECT_THAT(EXPECT_TEXT(run->outcome->out, expected), "with %s", options);
        expect_actions(barrier, tags);

        g_autoptr(Measured) roots = run_measured("'%s' --main Roots --heap 128K %s", sim_classes(), options);
        EXPECT_TEXT(roots->outcome->out, "1 2 3 4 5 6 7\n");
        EXPECT(statistic_count(roots->statistics, "check.sweeps") > 0);
    }
}

TEST(assignment_rules, hold_under_one_trap) { expect_every_row("trap"); }
TEST(assignment_rules, hold_under_three_traps) { expect_every_row("split"); }
TEST(assignment_rules, hold_under_the_software_barrier) { expect_every_row("software"); }

TEST(assignment_rules, are_not_enforced_with_no_barrier) {
    g_autofree char *expected = expected_output(false);
    g_autoptr(Measured) run = run_measured("'%s' --main Rules --barrier none", sim_classes());
    EXPECT_TEXT(run->outcome->out, expected);
    EXPECT_EQ(statistic_count(run->statistics, "barrier.cycles"), 0);

    g_autoptr(Measured) roots = run_measured("'%s' --main Roots --heap 128K --barrier none --check", sim_classes());
    EXPECT_TEXT(roots->outcome->out, "1 2 3 4 5 6 7\n");
    EXPECT(statistic_count(roots->statistics, "check.sweeps") > 0);
}
