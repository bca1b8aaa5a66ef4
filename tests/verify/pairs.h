/* A small sample of the sound configurations in which every two option values that can go together do. */
#ifndef TESTS_VERIFY_PAIRS_H
#define TESTS_VERIFY_PAIRS_H

#include "sim/options/config.h"

/* Each is a line of options, in which every word is "--NAME=VALUE". The array owns them. */
GPtrArray *pairwise_sample(uint32_t seed);

/* The same words, by option: an array of GStrv. */
GPtrArray *pairwise_axes(void);

/* NULL if the options do not go together. */
PjsimConfig *config_of_options(const char *options);

#endif
