/* pjsim help collectors: what the descriptors say, and which barriers go with which collector. */
#include "frontends/cli/help.h"
#include "sim/load/combination.h"
#include "sim/options/plugins.h"

enum { COLUMN = 20 };

static void add_note(GString *text, bool applies, const char *note) {
    if (applies) {
        g_string_append_printf(text, "%s%s", g_str_has_suffix(text->str, "(") ? "" : "; ", note);
    }
}

static void print_entry(FILE *out, const char *indent, const char *name, GString *text) {
    g_autofree char *label = g_strconcat(indent, name, NULL);
    if (g_str_has_suffix(text->str, " (")) {
        g_string_truncate(text, text->len - 2);
    } else {
        g_string_append_c(text, ')');
    }
    print_wrapped(out, label, COLUMN, text->str);
}

static void print_barrier(FILE *out, const Collector *collector, const Barrier *barrier) {
    g_autoptr(GString) text = g_string_new(barrier->summary);
    g_string_append(text, " (");
    add_note(text, barrier == collector->barriers, "default");
    add_note(text, barrier == collector->baseline, "the baseline of compare");
    add_note(text, barrier_uses_unit(barrier), "uses the barrier unit");
    add_note(text, barrier->defers_work, "defers work");
    add_note(text, barrier->needs_old_value, "needs the old value");
    add_note(text, barrier->sees_null, "sees null");
    print_entry(out, "  ", barrier->name, text);
}

static void print_refused_barriers(FILE *out, const Collector *collector) {
    g_autofree char *general = descriptors_entry(collector, NULL, "refuses", "barrier");
    for (const Choice *choice = barrier_choices(); choice->name; choice++) {
        g_autofree char *reason = why_barrier_is_refused(collector, choice->name);
        if (reason && g_strcmp0(reason, general) != 0 && !collector_barrier(collector, choice->name)) {
            g_autofree char *label = g_strconcat("  not ", choice->name, NULL);
            print_wrapped(out, label, COLUMN, reason);
        }
    }
    if (general) {
        print_wrapped(out, "  no other", COLUMN, general);
    }
}

void print_collectors(FILE *out) {
    fputs("Each --collector, and under it each --barrier that goes with it. --collector also takes a folder.\n", out);
    for (const Collector *const *each = shipped_collectors(); *each; each++) {
        const Collector *collector = *each;
        g_autoptr(GString) text = g_string_new(collector->summary);
        g_string_append(text, " (");
        add_note(text, each == shipped_collectors(), "default");
        add_note(text, collector->moves, "moves objects");
        add_note(text, collector->needs_handles, "implies --handles");
        add_note(text, collector->invariant == INVARIANT_STRONG, "strong invariant");
        add_note(text, collector->invariant == INVARIANT_WEAK, "weak invariant");
        add_note(text, !collector->has_memory_areas, "no memory areas");
        fputc('\n', out);
        print_entry(out, "", collector->name, text);
        for (const Barrier *barrier = collector->barriers; barrier->name; barrier++) {
            print_barrier(out, collector, barrier);
        }
        print_refused_barriers(out, collector);
    }
}
