#include "sim/options/suggest.h"

#include <glib.h>
#include <stdbool.h>
#include <string.h>

enum { LONGEST_WORD = 40 };

/* Counts insertions, deletions, changes and swaps of neighbours. */
static size_t edit_distance(const char *a, const char *b) {
    size_t a_length = MIN(strlen(a), LONGEST_WORD), b_length = MIN(strlen(b), LONGEST_WORD);
    size_t cost[LONGEST_WORD + 1][LONGEST_WORD + 1];
    for (size_t i = 0; i <= a_length; i++) {
        for (size_t j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            cost[i][j] = MIN(MIN(cost[i - 1][j], cost[i][j - 1]) + 1, cost[i - 1][j - 1] + (a[i - 1] != b[j - 1]));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                cost[i][j] = MIN(cost[i][j], cost[i - 2][j - 2] + 1);
            }
        }
    }
    return cost[a_length][b_length];
}

const char *suggest(const char *word, const char *const *candidates) {
    g_autofree char *lower = g_ascii_strdown(word, -1);
    size_t length = strlen(lower);
    size_t best_distance = (length <= 4 ? 1 : 2) + 1;
    const char *best = NULL, *containing = NULL;
    for (; *candidates; candidates++) {
        size_t distance = edit_distance(lower, *candidates);
        if (distance < best_distance) {
            best_distance = distance;
            best = *candidates;
        }
        bool overlaps = strstr(*candidates, lower) || (strlen(*candidates) >= 4 && strstr(lower, *candidates));
        if (!containing && length >= 3 && overlaps) {
            containing = *candidates;
        }
    }
    return best ? best : containing;
}
