/* The forms in which summaries are written. `summaries` holds a Summary for each metric. */
#ifndef FRONTENDS_SUMMARIZE_FORMATS_H
#define FRONTENDS_SUMMARIZE_FORMATS_H

#include <stdio.h>

#include "frontends/summarize/summary.h"
#include "sim/options/numbers.h"

/* text.c */
void write_summary_table(FILE *out, const Groups *groups, const GPtrArray *summaries);
void write_summary_csv(FILE *out, const Groups *groups, const GPtrArray *summaries);
/* Whole and with commas if it is large, and otherwise with a few decimals. */
NumberText readable_number(double value);

/* chart.c */
void write_summary_chart(FILE *out, const Groups *groups, const GPtrArray *summaries);

#endif
