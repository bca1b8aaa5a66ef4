#include "firmware/collectors/incremental/roots.h"

#include "firmware/collectors/incremental/mark.h"
#include "firmware/memory/region.h"

enum { ROOT_STEP_BYTES = 32 };

static struct {
    Region *region;
    Ref *link; /* leads to the next root to scan */
} cursor;

static void move_to(Region *region) {
    cursor.region = region;
    cursor.link = region ? &region->roots : 0;
}

void roots_start(void) { move_to(all_regions); }

bool roots_pending(void) { return cursor.region != 0; }

void collector_forget_scope(Region *scope) {
    mark_forget(scope);
    if (cursor.region == scope) {
        move_to(scope->next);
    }
}

/* Returns whether any slot refers to the heap. */
static bool scan_slots(Ref *slot, word count) {
    bool refers_to_heap = false;
    for (Ref *end = slot + count; slot != end; slot++) {
        refers_to_heap |= in_heap(*slot);
        shade_slot(slot);
    }
    return refers_to_heap;
}

/* Returns whether the object is still a root. A long array stays one, since it may change between its slices. */
static bool scan_root(Ref root) {
    const Class *type = object_class(root);
    if (type->kind == CLASS_REFERENCE_ARRAY) {
        if (array_length(root) <= SLICE_REFERENCES) {
            return scan_slots(array_elements(root), array_length(root));
        }
        mark_in_slices(root, cursor.region);
        return true;
    }
    bool refers_to_heap = false;
    for (const ReferenceRun *run = &type->references; run; run = run->next) {
        refers_to_heap |= scan_slots(object_fields(root) + run->first, run->count);
    }
    return refers_to_heap;
}

int32_t roots_scan_next(void) {
    Ref root = *cursor.link;
    if (root == ROOT_LIST_END) {
        move_to(cursor.region->next);
    } else if (scan_root(root) || roots_are_permanent()) {
        cursor.link = root_link(root);
    } else {
        *cursor.link = *root_link(root);
        *root_link(root) = 0;
    }
    threads_poll();
    return ROOT_STEP_BYTES;
}
