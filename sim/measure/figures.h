/* The rows of the table that sets variants side by side, in a terminal or a report. */
#ifndef SIM_MEASURE_FIGURES_H
#define SIM_MEASURE_FIGURES_H

#include "sim/measure/statistics.h"
#include "sim/options/numbers.h"

typedef enum { AS_COUNT, AS_GROWTH, AS_CYCLES, AS_SHARE, AS_CHANGE, AS_MEGABYTES } FigureStyle;

typedef struct {
    const char *label; /* "" for a blank line */
    const char *key;
    FigureStyle style;
    const char *per;   /* a key to divide by */
    const char *needs; /* a key; where it is 0 the cell means nothing */
    const char *term;  /* a key; a text there is the design's own label */
    bool is_optional;  /* left out if it is 0 in every variant */
    bool is_headline;
    bool names_baseline;   /* at the end of its label */
    bool tells_of_failure; /* where the other rows of a variant that failed are empty */
} Figure;

/* Ends with a NULL label. */
extern const Figure figures[];

/* The caller frees it. */
char *figure_label(const Figure *row, const json_t *const *statistics, size_t count);
/* These are for a row that has a key. */
NumberText figure_text(const Figure *row, const json_t *statistics);
bool figure_is_shown(const Figure *row, const json_t *const *statistics, size_t count);

#endif
