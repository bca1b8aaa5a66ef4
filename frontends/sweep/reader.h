/* Reads the text of a results file, however an editor or a spreadsheet has saved it since. */
#ifndef FRONTENDS_SWEEP_READER_H
#define FRONTENDS_SWEEP_READER_H

#include "frontends/sweep/rows.h"

RowFormat rows_format_of(const char *bytes, size_t length);

/* Succeeds only if printing `rows` would lose nothing but a last line that a kill cut short. `bytes` is followed by a
 * NUL. Errors give the line. */
bool rows_read(Rows *rows, const char *bytes, size_t length, GError **error);

/* An object for each run. */
json_t *rows_as_json(const Rows *rows, GError **error);

#endif
