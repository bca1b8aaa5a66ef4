#include "frontends/compare/ranking.h"

#include "frontends/compare/sentences.h"

static const Entrant *at(const GArray *entrants, guint index) { return &g_array_index(entrants, Entrant, index); }

Interval difference_between(const Entrant *cheap, const Entrant *dear) {
    double differences[MOST_LAYOUTS] = {0};
    for (size_t layout = 0; layout < dear->cost.count; layout++) {
        differences[layout] = dear->by_layout[layout] - cheap->by_layout[layout];
    }
    return interval_of(differences, dear->cost.count);
}

static bool lie_apart(const Entrant *cheap, const Entrant *dear) {
    Interval difference = difference_between(cheap, dear);
    return difference.mean >= dear->least_gap && difference.low > 0;
}

bool cache_could_explain(const Entrant *cheap, const Entrant *dear) {
    double gap = dear->cost.mean - cheap->cost.mean;
    return dear->cost.count == 1 && lie_apart(cheap, dear) && dear->cache_stalls - cheap->cache_stalls > gap / 2;
}

bool is_shown_cheaper(const Entrant *cheap, const Entrant *dear) {
    return lie_apart(cheap, dear) && !cache_could_explain(cheap, dear);
}

static gint by_cost(gconstpointer left, gconstpointer right) {
    double a = ((const Entrant *)left)->cost.mean, b = ((const Entrant *)right)->cost.mean;
    return (a > b) - (a < b);
}

void sort_entrants(GArray *entrants) { g_array_sort(entrants, by_cost); }

static char *list_of_dearer(const GArray *entrants, guint cheap) {
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (guint i = cheap + 1; i < entrants->len; i++) {
        if (is_shown_cheaper(at(entrants, cheap), at(entrants, i))) {
            g_ptr_array_add(names, (char *)at(entrants, i)->name);
        }
    }
    return listed(names);
}

static char *list_of_range(const GArray *entrants, guint first, guint end) {
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (guint i = first; i < end; i++) {
        g_ptr_array_add(names, (char *)at(entrants, i)->name);
    }
    return listed(names);
}

static bool beats_the_same(const GArray *entrants, guint index, const char *dearer) {
    g_autofree char *own = list_of_dearer(entrants, index);
    return g_str_equal(own, dearer);
}

static void tell_differences(GString *text, const GArray *entrants) {
    for (guint first = 0, end; first < entrants->len; first = end) {
        g_autofree char *dearer = list_of_dearer(entrants, first);
        for (end = first + 1; end < entrants->len && beats_the_same(entrants, end, dearer);) {
            end++;
        }
        if (*dearer) {
            g_autofree char *cheaper = list_of_range(entrants, first, end);
            g_string_append_printf(text, "%s%s cost%s less than %s", text->len ? "; " : "", cheaper,
                                   end - first == 1 ? "s" : "", dearer);
        }
    }
}

static bool ties_with_all(const GArray *entrants, guint first, guint next) {
    bool ties = true;
    for (guint i = first; i < next; i++) {
        ties &= !is_shown_cheaper(at(entrants, i), at(entrants, next));
    }
    return ties;
}

/* Neighbours that all tie are named together, and any other tie as a pair. */
static void tell_ties(GString *text, const GArray *entrants) {
    for (guint first = 0, told_end = 0; first < entrants->len; first++) {
        guint end = first + 1;
        while (end < entrants->len && ties_with_all(entrants, first, end)) {
            end++;
        }
        if (end > told_end && end - first > 1) {
            g_autofree char *names = list_of_range(entrants, first, end);
            g_string_append_printf(text, "%s%s %s", text->len ? ", nor " : "", end - first > 2 ? "among" : "between",
                                   names);
        }
        told_end = MAX(told_end, end);
        for (guint other = end; other < entrants->len; other++) {
            if (!is_shown_cheaper(at(entrants, first), at(entrants, other))) {
                g_string_append_printf(text, "%sbetween %s and %s", text->len ? ", nor " : "",
                                       at(entrants, first)->name, at(entrants, other)->name);
            }
        }
    }
}

char *ranking_text(const GArray *entrants) {
    GString *text = g_string_new(NULL);
    g_autoptr(GString) ties = g_string_new(NULL);
    tell_differences(text, entrants);
    tell_ties(ties, entrants);
    if (ties->len) {
        g_string_append_printf(text, "%sno difference shown %s", text->len ? "; " : "", ties->str);
    }
    return g_string_free(text, false);
}
