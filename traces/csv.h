/* Writes text as one field of a CSV file. */
#ifndef TRACES_CSV_H
#define TRACES_CSV_H

#include <stdio.h>

/* Quotes it if need be, and puts an apostrophe before what a spreadsheet would take for a formula. */
void csv_put_text(FILE *out, const char *text);

#endif
