/* Regions as chains of pages. No operation has a loop whose length depends on a region, save for clearing objects. */
#include "firmware/collectors/inferred/inferred.h"

#include "firmware/collectors/inferred/blocks.h"
#include "firmware/runtime/internal.h"

enum {
    PAGED_OBJECT_MAX = INFERRED_PAGE_BYTES - sizeof(InferredPage),
    GRACE_BYTES = 256 << 10, /* granted past the limit, to make and print an OutOfMemoryError */
    HEADROOM_BYTES = 16 * INFERRED_PAGE_BYTES,
};

_Noreturn void vm_regions_full(word pc, word region_bytes) JAVA_METHOD("pjsim/internal/Vm.regionsFull(II)V");

InferredRegion inferred_permanent;

static InferredPage *free_pages;
static word fresh_page; /* the lowest that was never used */
static word limit;
static word graces;

void collector_boot(void) {
    limit = settings.heap_bytes;
    word start = (word)system_allocate(limit + GRACE_BYTES + INFERRED_PAGE_BYTES);
    fresh_page = (start + INFERRED_PAGE_BYTES - 1) & -INFERRED_PAGE_BYTES;
    pj_write_global3((word)&inferred_permanent);
}

word collector_free_bytes(void) {
    return memory_usage.heap_bytes < settings.heap_bytes ? settings.heap_bytes - memory_usage.heap_bytes : 0;
}

void collector_grant_grace(int32_t step) {
    graces += step;
    limit = settings.heap_bytes + (graces ? GRACE_BYTES : 0);
}

PJ_INLINE bool reserve(word bytes) {
    int32_t used = memory_usage.heap_bytes + bytes;
    if (PJ_UNLIKELY(used > (int32_t)limit)) {
        return false;
    }
    memory_usage.heap_bytes = used;
    if (used > (int32_t)memory_usage.peak_bytes) {
        memory_usage.peak_bytes = used;
    }
    return true;
}

PJ_COLD PJ_NOINLINE static bool is_huge(const InferredRegion *region) {
    return region->held_bytes > limit / 4 && region->held_bytes > HEADROOM_BYTES;
}

/* A huge region leaves the last pages to the others. So the allocation that fails is one of those that made it
 * explode, and not that of some temporary. */
PJ_INLINE bool reserve_for(InferredRegion *region, word bytes) {
    bool is_nearly_full = (int32_t)(memory_usage.heap_bytes + bytes + HEADROOM_BYTES) > (int32_t)limit;
    if ((PJ_UNLIKELY(is_nearly_full) && is_huge(region)) || !reserve(bytes)) {
        return false;
    }
    region->held_bytes += bytes;
    return true;
}

/* There is always one, if its bytes were reserved. */
PJ_INLINE InferredPage *take_page(void) {
    InferredPage *page = free_pages;
    if (page) {
        free_pages = page->next;
        return page;
    }
    fresh_page += INFERRED_PAGE_BYTES;
    return (InferredPage *)(fresh_page - INFERRED_PAGE_BYTES);
}

PJ_INLINE InferredPage *newest_page(const InferredRegion *region) {
    return (InferredPage *)(region->page_end - INFERRED_PAGE_BYTES);
}

PJ_ALLOCATOR PJ_NOINLINE PJ_HOT InferredRegion *inferred_create(void) {
    if (!reserve(INFERRED_PAGE_BYTES)) {
        return &inferred_permanent;
    }
    InferredRegion *region = (InferredRegion *)take_page();
    region->page.region = region;
    region->next_free = (word)(region + 1);
    region->page_end = (word)region + INFERRED_PAGE_BYTES;
    region->held_bytes = INFERRED_PAGE_BYTES;
    region->newest_block = 0;
    return region;
}

PJ_ALLOCATOR PJ_HOT void inferred_destroy(InferredRegion *region) {
    if (PJ_UNLIKELY(region == &inferred_permanent)) {
        return;
    }
    region->page.next = free_pages;
    free_pages = newest_page(region);
    memory_usage.heap_bytes -= region->held_bytes;
    if (PJ_UNLIKELY(region->newest_block)) {
        blocks_give(region->newest_block, region->oldest_block);
    }
}

PJ_INLINE InferredRegion *region_at(Ref object) {
    if (PJ_UNLIKELY((int32_t)object < (int32_t)image_end)) {
        return &inferred_permanent;
    }
    return ((InferredPage *)(object & -INFERRED_PAGE_BYTES))->region;
}

PJ_ALLOCATOR PJ_NOINLINE InferredRegion *inferred_region_of(Ref object) { return region_at(object); }

PJ_ALLOCATOR PJ_NOINLINE PJ_HOT InferredRegion *inferred_region_shared(InferredRegion *otherwise, Ref argument) {
    if (!argument) {
        return otherwise;
    }
    InferredRegion *region = region_at(argument);
    return region == &inferred_permanent && object_class(argument)->flags & CLASS_IS_FROZEN ? otherwise : region;
}

/* Gives the pc of the program's own innermost frame, or else of the outermost. */
static void find_site(void *pc) {
    StackCursor cursor;
    for (bool found = stack_first(&cursor, pj_read_frame()); found; found = stack_next(&cursor)) {
        *(word *)pc = cursor.pc;
        if (!(cursor.method->owner->flags & CLASS_IS_IN_LIBRARY) && !(cursor.method->flags & METHOD_IS_HIDDEN)) {
            return;
        }
    }
}

/* Returns if the error cannot be made either. */
PJ_COLD PJ_NOINLINE static Ref fail(const InferredRegion *region) {
    if (!graces) {
        word pc = 0;
        stack_call_flushed(find_site, &pc);
        enable_interrupts();
        vm_regions_full(pc, region->held_bytes);
    }
    return 0;
}

/* Not cleared. 0 if there is no room. */
PJ_INLINE word take_bytes(InferredRegion *region, word bytes) {
    int32_t start = region->next_free;
    if (start + (int32_t)bytes > region->page_end) {
        if (!reserve_for(region, INFERRED_PAGE_BYTES)) {
            return 0;
        }
        InferredPage *page = take_page();
        *page = (InferredPage){.region = region, .next = newest_page(region)};
        region->page_end = (word)page + INFERRED_PAGE_BYTES;
        start = (word)(page + 1);
    }
    region->next_free = start + bytes;
    return start;
}

static Ref allocate_large(InferredRegion *region, word header, word body_bytes) {
    word size_class = block_class(body_bytes), bytes = block_bytes(size_class);
    word *handle = (word *)take_bytes(region, HANDLE_BYTES);
    if (!handle || !reserve_for(region, bytes)) {
        return fail(region);
    }
    InferredBlock *block = block_take(size_class);
    if (!block) {
        memory_usage.heap_bytes -= bytes;
        region->held_bytes -= bytes;
        return fail(region);
    }
    if (!region->newest_block) {
        region->oldest_block = block;
    }
    block->next = region->newest_block;
    region->newest_block = block;
    pj_note_new_object(handle, header);
    handle[1] = (word)(block + 1);
    space_clear(handle[1], handle[1] + body_bytes);
    return (word)handle | REF_HANDLE_BIT;
}

PJ_ALLOCATOR PJ_HOT Ref collector_allocate(word header, word bytes) {
    InferredRegion *region = (InferredRegion *)pj_read_global3();
    if (PJ_UNLIKELY(bytes > PAGED_OBJECT_MAX)) {
        return allocate_large(region, header, bytes - sizeof(word));
    }
    word object = take_bytes(region, bytes);
    if (PJ_UNLIKELY(!object)) {
        return fail(region);
    }
    pj_note_new_object((word *)object, header);
    space_clear(object + sizeof(word), object + bytes);
    return object;
}

Ref collector_allocate_quickly(word header, word bytes) {
    InferredRegion *region = (InferredRegion *)pj_read_global3();
    int32_t object = region->next_free, end = object + bytes;
    if (PJ_UNLIKELY(end > region->page_end)) {
        return 0;
    }
    region->next_free = end;
    pj_note_new_object((word *)object, header);
    while ((end -= sizeof(word)) != object) {
        *(volatile word *)end = 0; /* volatile, or the optimiser would call memset */
    }
    __builtin_assume(object != 0);
    return object;
}

/* A region is freed when its method returns, and not before. */
void collector_collect(void) {}

/* A call from C to Java keeps GLOBAL3 by itself. */
word collector_save_thread(void) { return pj_read_global3(); }

void collector_restore_thread(word saved) { pj_write_global3(saved); }
