/* Notes and warnings, which are kept as JSON arrays of sentences. */
#ifndef FRONTENDS_COMPARE_SENTENCES_H
#define FRONTENDS_COMPARE_SENTENCES_H

#include <glib.h>
#include <jansson.h>

/* The sentence may hold any text of the user's. */
void add_sentence(json_t *sentences, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* "a", "a and b" or "a, b and c". The caller frees it. */
char *listed(const GPtrArray *names);

#endif
