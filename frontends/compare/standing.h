/* Whether the runs of a column can be compared with those of another. */
#ifndef FRONTENDS_COMPARE_STANDING_H
#define FRONTENDS_COMPARE_STANDING_H

#include "frontends/compare/comparison.h"

typedef enum {
    STANDING_COMPLETE,
    STANDING_CUT_SHORT, /* by the user, so its counts hold for the part that ran */
    STANDING_FAILED,
} Standing;

/* The worst over its layouts. */
Standing standing_of(const Comparison *comparison, const Column *column);
static inline bool is_complete(const Comparison *comparison, const Column *column) {
    return standing_of(comparison, column) == STANDING_COMPLETE;
}
/* The first run that has the column's standing. */
const VariantRun *deciding_run(const Comparison *comparison, const Column *column);

/* The first complete column, or NULL. */
const Column *first_complete(const Comparison *comparison);
/* A complete column that printed something else than that one, or NULL. */
const Column *first_to_disagree(const Comparison *comparison);
/* A complete column whose assignments are more than 1% apart from that one's, or NULL. */
const Column *first_to_do_other_work(const Comparison *comparison);

#endif
