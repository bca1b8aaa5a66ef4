/* Walks the words of an object's body that hold references. */
#ifndef SIM_GUEST_SLOTS_H
#define SIM_GUEST_SLOTS_H

#include "sim/guest/guest.h"

typedef struct {
    uint32_t word, end; /* of the present run */
    uint32_t next_run, runs;
} SlotWalk;

static inline SlotWalk slots_start(const Guest *guest, uint32_t type, uint32_t body) {
    ClassKind kind = GUEST_FIELD(guest, type, Class, kind);
    if (kind == CLASS_REFERENCE_ARRAY) {
        return (SlotWalk){.word = 1,
                          .end = 1 + MIN(guest_word(guest, body), (MEMORY_END - MIN(body, MEMORY_END)) / sizeof(Ref))};
    }
    return (SlotWalk){.next_run = kind == CLASS_INSTANCE ? type + offsetof(Class, references) : 0};
}

/* The limits bound a walk of tables that a faulty program has overwritten. */
static inline bool slots_left(const Guest *guest, SlotWalk *walk) {
    while (walk->word >= walk->end && walk->next_run && walk->runs++ < INSTANCE_BYTES_MAX) {
        walk->word = GUEST_FIELD(guest, walk->next_run, ReferenceRun, first);
        walk->end = walk->word + MIN(GUEST_FIELD(guest, walk->next_run, ReferenceRun, count), INSTANCE_BYTES_MAX);
        walk->next_run = GUEST_FIELD(guest, walk->next_run, ReferenceRun, next);
    }
    return walk->word < walk->end;
}

/* `name` counts words from the start of the body. */
#define FOR_EACH_SLOT(name, guest, type, body)                                                                         \
    for (SlotWalk walk_ = slots_start(guest, type, body); slots_left(guest, &walk_);)                                  \
        for (uint32_t name = walk_.word; (name) < walk_.end; walk_.word = ++(name))

#endif
