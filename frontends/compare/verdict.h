/* Ranks the barriers of each collector, and then the collectors. */
#ifndef FRONTENDS_COMPARE_VERDICT_H
#define FRONTENDS_COMPARE_VERDICT_H

#include <glib.h>

/* `programs` holds at least one Comparison. A column takes part if it is complete in all of them. */

/* The barriers of the collector whose first column is `family`, as a sorted array of Entrant. A barrier that has no
 * rival stands against the baseline. */
GArray *rank_barriers(const GPtrArray *programs, guint family);
/* A line for each ranking, with no newline at the end. The caller frees it. */
char *verdict_text(const GPtrArray *programs);

#endif
