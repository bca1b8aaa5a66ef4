/* Intervals agree with Student's table, and a verdict claims no more than its samples show. */
#include <math.h>
#include <string.h>

#include "frontends/compare/ranking.h"
#include "tests/runtime/programs.h"
#include "tests/support/test.h"

TEST(ranking, intervals_follow_students_table) {
    static const struct {
        size_t count;
        double factor;
    } table[] = {{2, 12.706}, {3, 4.303}, {4, 3.182}, {5, 2.776}, {16, 2.131}, {101, 1.984}};
    for (size_t i = 0; i < G_N_ELEMENTS(table); i++) {
        /* One sample of n among zeros has a mean and a standard error of 1. */
        double samples[101] = {(double)table[i].count};
        Interval interval = interval_of(samples, table[i].count);
        EXPECT_THAT(fabs(interval.high - 1 - table[i].factor) < 0.001, "%zu: %f", table[i].count, interval.high);
        EXPECT(fabs(interval.low + interval.high - 2) < 1e-9);
    }
    EXPECT(fabs(geometric_interval_of((const double[]){2, 8}, 2).mean - 4) < 1e-9);
}

static Entrant entrant(const char *name, size_t layouts, const double *costs, double stalls) {
    Entrant result = {.name = name, .cost = interval_of(costs, layouts), .cache_stalls = stalls, .least_gap = 0.05};
    memcpy(result.by_layout, costs, layouts * sizeof *costs);
    return result;
}

#define OVER_THREE(name, ...) entrant(name, 3, (const double[]){__VA_ARGS__}, 0)
#define IN_ONE(name, cost, stalls) entrant(name, 1, (const double[]){cost}, stalls)

static const char *verdict_on(Entrant a, Entrant b, Entrant c) {
    g_autoptr(GArray) entrants = g_array_new(false, false, sizeof(Entrant));
    g_array_append_vals(entrants, (const Entrant[]){a, b, c}, 3);
    sort_entrants(entrants);
    g_autofree char *text = ranking_text(entrants);
    return g_intern_string(text);
}

TEST(ranking, says_only_what_is_shown) {
    EXPECT_TEXT(verdict_on(OVER_THREE("c", 9, 19, 29), OVER_THREE("a", 1, 11, 21), OVER_THREE("b", 5, 15, 25.5)),
                "a costs less than b and c; b costs less than c");
    EXPECT_TEXT(verdict_on(OVER_THREE("a", 1, 2, 1), OVER_THREE("b", 2, 1, 2), OVER_THREE("c", 9, 9, 9)),
                "a and b cost less than c; no difference shown between a and b");
    EXPECT_TEXT(verdict_on(OVER_THREE("a", 1, 5, 1), OVER_THREE("b", 5, 1, 2), OVER_THREE("c", 3, 3, 9)),
                "no difference shown among a, b and c");
    EXPECT_TEXT(verdict_on(OVER_THREE("a", 1, 1, 1), OVER_THREE("b", 2, 2, 2), OVER_THREE("c", 0, 30, 3)),
                "a costs less than b; no difference shown between a and c, nor between b and c");
    EXPECT_TEXT(verdict_on(IN_ONE("a", 1, 0), IN_ONE("b", 1.04, 0), IN_ONE("c", 5, 3)),
                "no difference shown among a, b and c");
    EXPECT_TEXT(verdict_on(IN_ONE("a", 1, 9), IN_ONE("b", 2, 0), IN_ONE("c", 5, 1)),
                "a costs less than b and c; b costs less than c");
}

TEST(ranking, equal_rivals_are_told_apart_once_in_twenty) {
    g_autoptr(GRand) random = g_rand_new_with_seed(g_ascii_strtoull(test_seed(), NULL, 10));
    unsigned claims = 0;
    for (unsigned round = 0; round < 4000; round++) {
        double costs[2][8] = {{0}};
        for (unsigned i = 0; i < 2 * 8 * 6; i++) {
            costs[i % 2][i / 2 % 8] += g_rand_double_range(random, 0, 10);
        }
        Entrant a = entrant("a", 8, costs[0], 0), b = entrant("b", 8, costs[1], 0);
        claims += is_shown_cheaper(&a, &b) || is_shown_cheaper(&b, &a);
    }
    EXPECT_THAT(claims > 120 && claims < 280, "%u of 4000", claims);
}
