/* Writes words so that bash reads them back as they were, each on one line. */
#ifndef FRONTENDS_SWEEP_SHELL_H
#define FRONTENDS_SWEEP_SHELL_H

#include <glib.h>

/* Both put a space first, unless `line` is empty. Plain words are left bare. */
void shell_append_word(GString *line, const char *word);
void shell_append_words(GString *line, const char *const *words);

#endif
