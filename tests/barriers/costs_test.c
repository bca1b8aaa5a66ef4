/* Holds each barrier to what it costs today, with some room for other versions of LLVM. */
#include "tests/barriers/programs.h"
#include "tests/support/test.h"

#include <stdlib.h>
#include <string.h>

static const char *const barriers[] = {"trap", "split", "software"};
enum { BARRIERS = G_N_ELEMENTS(barriers), LAYOUTS = 4, TRAP_ON_A_ROOTED_STATIC = 60 };

/* The cycles that each of the barriers adds. */
typedef struct {
    const char *name;
    int added[BARRIERS];
} Case;

static int cycles_of(const Measured *run, const char *name) {
    g_autofree char *start = g_strdup_printf("\n%s: ", name), *lines = g_strconcat("\n", run->outcome->out, NULL);
    const char *line = strstr(lines, start);
    return EXPECT_THAT(line != NULL, "no line for %s", name) ? (int)strtol(line + strlen(start), NULL, 10) : 0;
}

static int limit_of(const Case *c, unsigned barrier) {
    int limit = c->added[barrier] * 9 / 8 + 2;
    return g_str_equal(c->name, "static, heap") ? MIN(limit, TRAP_ON_A_ROOTED_STATIC) : limit;
}

/* Lowers each of `least` to what the case takes in this layout. */
static void measure(const char *program, const char *barrier, unsigned layout, const Case *cases, GArray *least) {
    g_autofree char *options = g_strdup_printf("--barrier %s --layout-seed %u", barrier, layout);
    g_autoptr(Measured) run = run_barrier_program(program, options);
    for (guint i = 0; i < least->len; i++) {
        int *cycles = &g_array_index(least, int, i), now = cycles_of(run, cases[i].name);
        *cycles = layout == 0 ? now : MIN(*cycles, now);
    }
}

static GArray *new_cycles(size_t count) { return g_array_set_size(g_array_new(false, true, sizeof(int)), count); }

/* A conflict in the instruction cache is no fault of the barrier's code, so other layouts get their chance. */
static void expect_costs(const char *program, const Case *cases, size_t count) {
    g_autoptr(GArray) baseline = new_cycles(count), least = new_cycles(count);
    measure(program, "none", 0, cases, baseline);
    for (unsigned b = 0; b < BARRIERS; b++) {
        bool is_over = true;
        for (unsigned layout = 0; layout < LAYOUTS && is_over; layout++) {
            measure(program, barriers[b], layout, cases, least);
            is_over = false;
            for (size_t i = 0; i < count; i++) {
                int added = g_array_index(least, int, i) - g_array_index(baseline, int, i);
                is_over |= added > limit_of(&cases[i], b);
                EXPECT_THAT(layout + 1 < LAYOUTS || added <= limit_of(&cases[i], b), "%s adds %d to \"%s\", not %d",
                            barriers[b], added, cases[i].name, cases[i].added[b]);
            }
        }
    }
}

TEST(barrier_costs, without_memory_areas) {
    static const Case cases[] = {
        {"field, null", {0, 0, 3}},         {"static, null", {55, 50, 6}},       {"element, null", {0, 0, 3}},
        {"field, immortal", {56, 49, 39}},  {"static, immortal", {1, 1, 36}},    {"element, immortal", {58, 53, 41}},
        {"field, heap", {0, 0, 3}},         {"static, heap", {55, 54, 8}},       {"element, heap", {0, 0, 3}},
        {"copy 2", {15, 16, 12}},           {"copy 32", {15, 16, 12}},           {"copy 32 immortal", {15, 16, 12}},
        {"field, marked", {0, 0, 3}},       {"static, marked", {55, 54, 8}},     {"element, marked", {0, 0, 3}},
        {"field, stale tag", {76, 58, 53}}, {"static, stale tag", {72, 71, 50}}, {"element, stale tag", {78, 64, 55}},
        {"field, white", {95, 78, 72}},     {"copy 2, marking", {68, 69, 65}},   {"copy 32, marking", {398, 399, 395}},
    };
    expect_costs("StoreCosts", cases, G_N_ELEMENTS(cases));
}

TEST(barrier_costs, with_memory_areas) {
    static const Case cases[] = {
        {"heap field, heap", {0, 0, 5}},
        {"heap element, heap", {0, 1, 4}},
        {"static, heap", {55, 55, 7}},
        {"immortal field, heap", {58, 52, 45}},
        {"immortal element, heap", {65, 61, 46}},
        {"scoped field, null", {55, 49, 41}},
        {"scoped element, null", {59, 55, 42}},
        {"scoped field, heap", {58, 53, 45}},
        {"scoped element, heap", {65, 61, 46}},
        {"scoped field, immortal", {55, 49, 41}},
        {"scoped element, immortal", {59, 55, 42}},
        {"scoped field, same scope", {0, 0, 5}},
        {"scoped element, same scope", {0, 1, 4}},
        {"scoped field, outer scope", {82, 79, 65}},
        {"scoped element, outer scope", {86, 84, 66}},
        {"scoped copy 2", {32, 32, 29}},
        {"scoped copy 32", {32, 32, 29}},
        {"scoped copy 32, outer scope", {32, 32, 29}},
        {"scoped copy 2, heap", {44, 44, 41}},
        {"scoped copy 32, heap", {44, 44, 41}},
    };
    expect_costs("AreaStoreCosts", cases, G_N_ELEMENTS(cases));
}
