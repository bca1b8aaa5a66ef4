/* What a reader must know before quoting a comparison. Each function adds sentences to a JSON array. */
#ifndef FRONTENDS_COMPARE_CAVEATS_H
#define FRONTENDS_COMPARE_CAVEATS_H

#include "frontends/compare/comparison.h"
#include "frontends/compare/sentences.h"

/* How each collector's baseline does without a barrier. */
void note_baselines(json_t *notes, const GArray *variants);
void note_spare_heaps(json_t *notes, const Comparison *comparison);

void warn_of_runs(json_t *warnings, const Comparison *comparison);
/* For the ranking of these programs together. */
void warn_of_ranking(json_t *warnings, const GPtrArray *programs);

#endif
