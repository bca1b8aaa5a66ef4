/* The minor collection. */
#include "firmware/collectors/nursery/old.h"
#include "firmware/collectors/nursery/remembered.h"
#include "firmware/collectors/nursery/tracing.h"

/* The survivors may take this share of what the eden took. Where more live, waiting for them to die seldom pays. */
enum { SURVIVOR_SHARE = 4 };

static YoungPages copies;
static word most_copy_bytes;

PJ_INLINE Age age_of(Ref young) { return ((const YoungPage *)page_of(young))->age; }

PJ_COLD PJ_NOINLINE static bool add_survivor_page(void) {
    bool is_allowed = copies.bytes + PAGE_BYTES <= most_copy_bytes;
    if (is_allowed) {
        young_add_page(&copies, AGE_JUST_COPIED);
    } else {
        most_copy_bytes = 0;
    }
    return is_allowed;
}

/* A slot may be visited twice, and then leads to a copy already. */
PJ_COLLECTOR PJ_NOINLINE PJ_HOT static Ref evacuate(Ref object) {
    word header = *object_header(object);
    Age age = age_of(object);
    const Class *type = header_class(header);
    word bytes = bytes_in_page(object, type);
    Ref copy;
    if (age == AGE_NEW && most_copy_bytes && (PJ_LIKELY(bump_has_room(&copies.bump, bytes)) || add_survivor_page())) {
        copy = move_to(object, header, bytes, bump_take(&copies.bump, bytes), TAG_FIELD(young_tag()));
    } else if (PJ_LIKELY(age != AGE_JUST_COPIED)) {
        word address = old_take(bytes);
        copy = move_to(object, header | old_header_bits() | remembered_header_bits(), bytes, address, old_tag());
        remembered_add_object(address);
    } else {
        return object;
    }
    scan_later(copy, type);
    return copy;
}

PJ_INLINE Ref new_place(Ref young) { return object_has_moved(young) ? object_moved_to(young) : evacuate(young); }

PJ_INLINE void forward(Ref *slot) {
    if (is_young(*slot)) {
        *slot = new_place(*slot);
    }
}

PJ_INLINE void forward_from_young(__attribute__((unused)) Ref holder, Ref *slot) { forward(slot); }

PJ_INLINE void forward_from_old(Ref holder, Ref *slot) {
    if (is_young(*slot)) {
        *slot = new_place(*slot);
        if (is_young(*slot)) {
            remember_again(holder, slot);
            return;
        }
    }
    old_note_slot(holder, slot);
}

PJ_HOT void minor_visit_old_slot(Ref holder, Ref *slot) { forward_from_old(holder, slot); }

PJ_HOT void minor_visit_old_object(Ref holder) { visit_slots_of(holder, forward_from_old); }

PJ_HOT static void scan_pending(void) {
    for (Ref *base = pending.base; pending.top != base;) {
        Ref object = *--pending.top;
        if (is_young(object)) {
            visit_slots_of(object, forward_from_young);
        } else {
            visit_slots_of(object, forward_from_old);
        }
    }
}

static bool is_left_behind(Ref object) { return is_young(object) && !object_has_moved(object); }

static void sweep_bodies(void) {
    LargeBlock *block = nursery.bodies;
    nursery.bodies = 0;
    nursery.body_bytes = 0;
    for (LargeBlock *next; block; block = next) {
        next = block->next;
        if (!object_has_moved(block->array)) {
            body_free(block);
        } else if (is_young(block->array = object_moved_to(block->array))) {
            body_push(&nursery.bodies, block);
        } else {
            old_adopt_body(block);
        }
    }
}

static void free_pages(const YoungPages *pages) {
    if (pages->first) {
        pages_free(pages->first, pages->last);
        heap_let_go(pages->bytes);
    }
}

FOR_BARRIER static void visit_outside(void) { roots_visit_outside(forward); }

PJ_COLLECTOR int32_t minor_collect(bool promotes_all) {
    int32_t old_bytes =
        (int32_t)(memory_usage.heap_bytes - nursery.eden.bytes - nursery.survivors.bytes - nursery.body_bytes);
    barrier_drain();
    collector_start_marking();
    copies = (YoungPages){0};
    most_copy_bytes = promotes_all ? 0 : nursery.eden.bytes / SURVIVOR_SHARE + PAGE_BYTES;

    remembered_visit();
    roots_visit_threads(forward);
    if (!remembered_covers_outside()) {
        visit_outside();
    }
    do {
        scan_pending();
    } while (deaths_settle(is_left_behind, forward));

    collector_start_sweeping();
    sweep_bodies();
    free_pages(&nursery.eden);
    free_pages(&nursery.survivors);
    for (PageHeader *page = copies.first; page; page = page->next) {
        ((YoungPage *)page)->age = AGE_SURVIVOR;
    }
    nursery.eden = (YoungPages){0};
    nursery.survivors = copies;
    memory_usage.heap_used = memory_usage.heap_bytes;
    collector_end_cycle();
    return (int32_t)(memory_usage.heap_bytes - copies.bytes) - old_bytes;
}
