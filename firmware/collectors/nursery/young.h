/*
 * A nursery, shared by the collectors that have one. New objects are *young*, and a minor collection copies those that
 * live: once within the nursery, and the next time to the old space, which each collector provides (old.h). A barrier
 * remembers the references from old objects to young ones (remembered.h).
 */
#ifndef FIRMWARE_COLLECTORS_NURSERY_YOUNG_H
#define FIRMWARE_COLLECTORS_NURSERY_YOUNG_H

#include <pj/collector.h>

/* Defined by the linker: whether the program can reach a memory area. */
extern const word java_uses_memory_areas;

/* A reference says whether its object is young. The unit gets Sun's tag, and software the sign, which it tests soonest.
 */
PJ_INLINE word young_tag(void) { return barrier_is_hardware() ? 1 : 2; }

PJ_INLINE bool is_young(Ref ref) { return barrier_is_hardware() ? ref_tag(ref) == young_tag() : (int32_t)ref < 0; }

/* Where objects are put one after the other. Addresses are signed, since the core compares those faster. */
typedef struct {
    int32_t next;
    int32_t limit;
} Bump;

PJ_INLINE bool bump_has_room(const Bump *bump, word bytes) { return bump->next + (int32_t)bytes <= bump->limit; }

PJ_INLINE word bump_take(Bump *bump, word bytes) {
    int32_t start = bump->next;
    bump->next = start + (int32_t)bytes;
    return start;
}

typedef enum { AGE_NEW, AGE_SURVIVOR, AGE_JUST_COPIED } Age;

typedef struct {
    OrderedPage ordered;
    Age age;
    word padding[3];
} YoungPage;

typedef struct {
    Bump bump;
    PageHeader *first, *last;
    word bytes;
} YoungPages;

typedef struct {
    YoungPages eden; /* its limit is where the quick path stops */
    YoungPages survivors;
    LargeBlock *bodies; /* of the young large arrays, which are never copied */
    word body_bytes;    /* allocated for those since the last collection */
    word most_bytes;    /* of the eden and those bodies together */
} Nursery;

extern Nursery nursery;

/* `usual_bytes` holds unless --nursery is given. */
void nursery_boot(word usual_bytes);
void young_add_page(YoungPages *pages, Age age);

/* What is left of --heap; it can be negative for a moment. */
PJ_INLINE int32_t heap_room(void) { return (int32_t)(settings.heap_bytes - memory_usage.heap_bytes); }

/* The room that the nursery needs to be of use: an eden of a fair size, and as much again for the copies. */
PJ_INLINE int32_t nursery_wanted_room(void) {
    word fair = settings.heap_bytes / 8 < nursery.most_bytes ? settings.heap_bytes / 8 : nursery.most_bytes;
    return (int32_t)(2 * fair + nursery.survivors.bytes + 2 * PAGE_BYTES);
}

/* With `promotes_all` the nursery is empty afterwards, and nothing is remembered. Returns the bytes of pages that the
 * old space grew by. */
int32_t minor_collect(bool promotes_all);

/* For the remembered set, during a minor collection: a slot of an old holder. It is remembered again if need be. */
void minor_visit_old_slot(Ref holder, Ref *slot);
void minor_visit_old_object(Ref holder);

#endif
