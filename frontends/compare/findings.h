/* What a comparison found, as the JSON that --stats writes. Tables and reports are made from it. */
#ifndef FRONTENDS_COMPARE_FINDINGS_H
#define FRONTENDS_COMPARE_FINDINGS_H

#include "frontends/compare/comparison.h"

/* `notes` are sentences that come first among its notes. */
json_t *findings_of_program(const Comparison *comparison, const json_t *notes);
json_t *findings_of_suite(const char *name, const GPtrArray *comparisons, const json_t *notes);

#endif
