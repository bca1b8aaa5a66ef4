/* Pairs of tags in words, and the WB_VECTOR that catches them. */
#ifndef FRONTENDS_EXPLAIN_POLICY_H
#define FRONTENDS_EXPLAIN_POLICY_H

#include "frontends/explain/store.h"

/* A list such as "black:white,red:heap" or "critical". */
bool parse_policy(const char *text, TagScheme tags, uint32_t *vector, GError **error);

/* A number, "null", or a tag and an address such as "black:0x40000". */
bool parse_reference(const char *text, TagScheme tags, uint32_t *reference, GError **error);

/* "red to grey, black to white", or "nothing". The caller frees it. */
char *describe_pairs(uint32_t vector, TagScheme tags);

#endif
