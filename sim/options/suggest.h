/* Finds what a mistyped word was meant to be. */
#ifndef SIM_OPTIONS_SUGGEST_H
#define SIM_OPTIONS_SUGGEST_H

/* The candidate that `word` begins, or is a slip or two away from; NULL if none. The list ends with NULL. */
const char *suggest(const char *word, const char *const *candidates);

#endif
