/* The variants that a command line asks to have compared. */
#ifndef FRONTENDS_COMPARE_VARIANTS_H
#define FRONTENDS_COMPARE_VARIANTS_H

#include "frontends/common/invocation.h"

typedef struct {
    char *name;          /* its barrier's, or COLLECTOR+BARRIER if several collectors are compared */
    PjsimConfig *config; /* with traces of its own */
    guint family;        /* the index of the first variant of its collector, which is the baseline if there is one */
    bool is_baseline;
} Variant;

/* An array of Variant, collector by collector. `notes` gains a sentence for each pair that had to be left out. */
GArray *choose_variants(const Invocation *invocation, json_t *notes, GError **error);

/* Whether it has a barrier to be ranked. */
bool is_rival(const Variant *variant);

#endif
