/* Promotion into the old space, and when that is collected. */
#include "firmware/collectors/generational/old.h"

#include "firmware/collectors/nursery/remembered.h"
#include "firmware/collectors/nursery/tracing.h"

#pragma clang diagnostic ignored "-Wunused-parameter"

enum { USUAL_NURSERY_BYTES = 1 << 20 };

OldSpace old;

static int32_t room_after_major = INT32_MAX;

void collector_boot(void) {
    old.tag = java_uses_memory_areas ? TAG_FIELD(old_tag_among_areas()) : 0;
    nursery_boot(USUAL_NURSERY_BYTES);
}

PJ_COLD PJ_NOINLINE static void add_page(void) {
    OldPage *page = heap_page_take(HEAP_CAR);
    *page = (OldPage){{.header.next = (PageHeader *)old.pages, .train = 1}, .is_new = true};
    old.pages = page;
    old.bump = (Bump){(int32_t)(page + 1), (int32_t)page + PAGE_BYTES};
    remembered_clear_page((word)page);
}

word old_take(word bytes) {
    if (PJ_UNLIKELY(!bump_has_room(&old.bump, bytes))) {
        add_page();
    }
    return bump_take(&old.bump, bytes);
}

word old_tag(void) { return old.tag; }

word old_header_bits(void) { return old.mark; }

void old_adopt_body(LargeBlock *block) { body_push(&old.bodies, block); }

bool old_follows_slots(void) { return false; }

void old_note_slot(Ref holder, Ref *slot) {}

bool old_needs_slot(Ref holder, Ref value, Ref old_value) { return is_young(value) && !is_young(old_value); }

void old_visit_pages(void (*visit)(word page)) {
    for (const OldPage *page = old.pages; page; page = (const OldPage *)page->ordered.header.next) {
        visit((word)page);
    }
}

void old_visit_bodies(void (*visit)(const LargeBlock *block)) {
    for (const LargeBlock *block = old.bodies; block; block = block->next) {
        visit(block);
    }
}

static word collect_everything(void) {
    minor_collect(true);
    word still_to_gain = major_collect();
    room_after_major = heap_room();
    return still_to_gain;
}

/* In a heap so full that the nursery cannot have its room, this waits until half of what there was has gone. */
PJ_COLLECTOR void old_keep_pace(int32_t promoted_bytes) {
    if (heap_room() < nursery_wanted_room() && heap_room() < room_after_major / 2) {
        collect_everything();
    }
}

PJ_COLLECTOR void old_make_room(word bytes) {
    word still_to_gain = collect_everything();
    for (word before = UINT32_MAX; !heap_has_room(bytes) && still_to_gain && still_to_gain < before;) {
        before = still_to_gain;
        still_to_gain = major_collect();
    }
    room_after_major = heap_room();
}

PJ_COLLECTOR void collector_collect(void) {
    collector_work(UNLIMITED_WORK);
    collect_everything();
    collector_rest();
}

PJ_COLLECTOR void collector_step(int32_t bytes) {
    collector_work(bytes);
    old_keep_pace(minor_collect(false));
    collector_rest();
}
