/* Describes what the analysis found in the terms of the user's source. The caller frees each text. */
#ifndef TOOLCHAIN_REGIONS_WORDING_H
#define TOOLCHAIN_REGIONS_WORDING_H

#include "toolchain/regions/analysis.h"

#include <jansson.h>

/* The source's variable that a local holds before instruction `index`, or NULL. */
const JavaVariable *find_variable(const JavaCode *code, uint32_t index, unsigned local);
/* "list", or "local 3" if there is no such variable */
char *word_local(const JavaMethod *method, uint32_t index, unsigned local);
/* "Main.java" */
char *word_file(const JavaMethod *method);
/* "new Node at Main.java:12", "new char[] in java.lang.StringBuilder.grow(int)" */
char *word_site(Site site);
/* "the static field Main.cache" */
char *word_permanence(Permanence permanence);

/* Frees the text. */
json_t *json_take(char *text);

#endif
