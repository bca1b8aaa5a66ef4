/* Runs several machines at once on all of the host's cores, with the same input, keeping their output. */
#ifndef FRONTENDS_CLI_VARIANTS_H
#define FRONTENDS_CLI_VARIANTS_H

#include <stdatomic.h>

#include "sim/measure/statistics.h"

typedef struct {
    const char *name;
    PjsimMachine *machine;
    GString *output, *errors; /* the first part of each stream */
    GChecksum *output_digest; /* of all of standard output */
    uint64_t output_bytes;
    json_t *statistics;  /* once it has run */
    GError *trace_error; /* likewise, if a trace could not be written */

    size_t input_position;
    _Atomic uint64_t cycles;
    atomic_bool done;
} Variant;

/* Takes the machine. */
void variant_init(Variant *variant, const char *name, PjsimMachine *machine);
void variant_clear(Variant *variant);

/* Standard input, kept so that every machine reads the same bytes. */
typedef struct SharedInput SharedInput;
SharedInput *shared_input_new(void);
void shared_input_free(SharedInput *input);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SharedInput, shared_input_free)

/* Returns when all have ended, or soon after Ctrl-C. */
void run_variants(Variant *variants, size_t count, SharedInput *input, bool with_progress);

#endif
