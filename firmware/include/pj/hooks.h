/* The hooks of a barrier. */
#ifndef PJ_HOOKS_H
#define PJ_HOOKS_H

#include <pj/barrier.h>

/* Some references of one object, about to be copied to another or within the same one. */
typedef struct {
    uint32_t holder;
    uint32_t *slots; /* of the holder; they still have their old values before the copy */
    uint32_t source;
    uint32_t *source_slots;
    uint32_t count; /* at least 1 */
} Copy;

/* Does what the whole copy needs and returns true, or returns false to have each reference stored by itself. */
PJ_BARRIER_PART("cause") bool barrier_before_copy(const Copy *copy);

#endif
