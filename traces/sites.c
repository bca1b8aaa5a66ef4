#include "traces/sites.h"

#include <inttypes.h>
#include <string.h>

enum { SHOWN_LINES = 40 };

GArray *site_costs_new(void) { return g_array_new(false, true, sizeof(SiteCost)); }

void site_costs_add(GArray *costs, const StoreRecord *store, const StoreSite *site) {
    if (site->number >= costs->len) {
        g_array_set_size(costs, site->number + 1);
    }
    SiteCost *cost = &g_array_index(costs, SiteCost, site->number);
    cost->site = site;
    cost->stores++;
    cost->diverted += store_was_diverted(store);
    cost->idle += store_was_diverted(store) && !store->done;
    cost->cycles += store->cost;
}

static int order(uint64_t a, uint64_t b) { return (a > b) - (a < b); }

/* Sites with no line stay apart. */
static int by_line(const void *left, const void *right) {
    const StoreSite *a = ((const SiteCost *)left)->site, *b = ((const SiteCost *)right)->site;
    int names = strcmp(a->method, b->method);
    return names ? names : a->line || b->line ? order(a->line, b->line) : order(a->pc, b->pc);
}

static int by_cost(const void *left, const void *right) {
    const SiteCost *a = left, *b = right;
    return a->cycles != b->cycles   ? order(b->cycles, a->cycles)
           : a->stores != b->stores ? order(b->stores, a->stores)
                                    : by_line(a, b);
}

static void merge(SiteCost *into, const SiteCost *from) {
    into->stores += from->stores;
    into->diverted += from->diverted;
    into->idle += from->idle;
    into->cycles += from->cycles;
}

GArray *site_costs_by_line(const GArray *costs) {
    GArray *rows = site_costs_new();
    for (guint i = 0; i < costs->len; i++) {
        if (g_array_index(costs, SiteCost, i).site) {
            g_array_append_vals(rows, &g_array_index(costs, SiteCost, i), 1);
        }
    }
    g_array_sort(rows, by_line);
    SiteCost *row = (SiteCost *)rows->data;
    guint count = 0;
    for (guint i = 0; i < rows->len; i++) {
        if (count && by_line(&row[count - 1], &row[i]) == 0) {
            merge(&row[count - 1], &row[i]);
        } else {
            row[count++] = row[i];
        }
    }
    g_array_set_size(rows, count);
    g_array_sort(rows, by_cost);
    return rows;
}

typedef struct {
    Sink sink;
    FILE *out;
    GArray *costs;
} SiteTable;

static void add_store(Sink *sink, const StoreRecord *store, const StoreSite *site) {
    site_costs_add(((SiteTable *)sink)->costs, store, site);
}

static void print_row(FILE *out, const SiteCost *row, uint64_t all_cycles, const char *label) {
    fprintf(out, "%12" PRIu64 " %5.1f%% %11" PRIu64 " %7.2f %10" PRIu64 " %10" PRIu64 "  ", row->cycles,
            all_cycles ? 100.0 * (double)row->cycles / (double)all_cycles : 0, row->stores,
            row->stores ? (double)row->cycles / (double)row->stores : 0, row->diverted, row->idle);
    for (; *label; label++) {
        putc(g_ascii_iscntrl(*label) ? '?' : *label, out);
    }
    putc('\n', out);
}

static void print_table(Sink *sink, uint64_t last_cycle) {
    (void)last_cycle;
    SiteTable *table = (SiteTable *)sink;
    g_autoptr(GArray) rows = site_costs_by_line(table->costs);
    SiteCost all = {0}, rest = {0};
    for (guint i = 0; i < rows->len; i++) {
        merge(&all, &g_array_index(rows, SiteCost, i));
    }
    fprintf(table->out, "%12s %6s %11s %7s %10s %10s  %s\n", "cycles", "share", "stores", "each", "traps", "idle",
            "site");
    for (guint i = 0; i < rows->len; i++) {
        const SiteCost *row = &g_array_index(rows, SiteCost, i);
        if (i >= SHOWN_LINES) {
            merge(&rest, row);
            continue;
        }
        g_autofree char *label = site_text(row->site);
        print_row(table->out, row, all.cycles, label);
    }
    if (rest.stores) {
        print_row(table->out, &rest, all.cycles, "all other lines");
    }
    print_row(table->out, &all, all.cycles, "total");
    g_array_unref(table->costs);
    g_free(table);
}

char *site_text(const StoreSite *site) {
    return site->line ? g_strdup_printf("%s(%s:%u)", site->method, site->file, site->line)
                      : g_strdup_printf("%s%s(pc 0x%08x)", site->method, *site->method ? " " : "", site->pc);
}

Sink *site_table_sink(FILE *out) {
    SiteTable *table = g_new(SiteTable, 1);
    *table = (SiteTable){{add_store, NULL, print_table, NULL}, out, site_costs_new()};
    return &table->sink;
}
