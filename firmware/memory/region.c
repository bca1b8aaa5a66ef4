#include "firmware/memory/region.h"

#include <pj/collector.h>
#include <pj/hooks.h>
#include <stddef.h>

extern const Ref image_roots[];

Region immortal_region = {.car = IMMORTAL_CAR, .roots = ROOT_LIST_END};
Region *all_regions = &immortal_region;

static Pool region_pool;
static uint8_t free_cars[1 << CAR_FIELD_BITS];
static word free_car_count;

static word tag_for(word car) {
    if (tags_are_colours()) {
        return TAG_FIELD(COLOUR_RED);
    }
    if (car != SHARED_CAR) {
        return 0;
    }
    return tags_swap() ? TAG_FIELD(TAG_SHARED) : tags_are_fixed() ? TAG_FIELD(FIXED_TAG_SHARED) : 0;
}

void regions_boot(void) {
    immortal_region.tag = tag_for(IMMORTAL_CAR);
    immortal_region.capacity = map_heap_capacity(config_car_merge);
    for (word car = SHARED_CAR - 1; car >= FIRST_SCOPE_CAR; car--) {
        free_cars[free_car_count++] = car;
    }
    if (roots_are_permanent()) {
        for (const Ref *object = image_roots; *object; object++) {
            region_add_root(&immortal_region, *object);
        }
    }
}

static word take_car(void) {
    if (free_car_count) {
        return free_cars[--free_car_count];
    }
    memory_usage.sharing_scopes++;
    barrier_configure();
    return SHARED_CAR;
}

static void give_car(word car) {
    if (car != SHARED_CAR) {
        free_cars[free_car_count++] = car;
        return;
    }
    memory_usage.sharing_scopes--;
    barrier_configure();
}

PJ_HOT Region *region_open(Ref area, word capacity, bool immortal) {
    Region *region = pool_take(&region_pool, sizeof(Region));
    space_clear((word)region, (word)region + offsetof(Region, lineage));
    region->area = area;
    region->capacity = capacity;
    region->car = immortal ? IMMORTAL_CAR : take_car();
    region->tag = tag_for(region->car);
    region->roots = ROOT_LIST_END;
    region->previous = &immortal_region;
    region->next = immortal_region.next;
    if (region->next) {
        region->next->previous = region;
    }
    immortal_region.next = region;
    return region;
}

PJ_HOT void region_reclaim(Region *scope) {
    barrier_scope_closing(scope);
    collector_forget_scope(scope);
    if (scope->first_page) {
        pages_free(scope->first_page, scope->last_page);
    }
    while (scope->large_arrays) {
        LargeBlock *block = scope->large_arrays;
        scope->large_arrays = block->next;
        large_free(block + 1);
    }
    memory_usage.region_bytes -= scope->held_bytes;
    give_car(scope->car);
    scope->previous->next = scope->next;
    if (scope->next) {
        scope->next->previous = scope->previous;
    }
    pool_give(&region_pool, scope);
}

Region *region_of(Ref ref) {
    if (!config_has_memory_areas || in_heap_car(ref)) {
        return 0;
    }
    return in_image(ref) ? &immortal_region : page_of(ref)->region;
}

static void hold(Region *region, word bytes) {
    region->held_bytes += bytes;
    memory_usage.region_bytes += bytes;
    space_note_peak();
}

PJ_HOT static bool add_page(Region *region) {
    PageHeader *page = page_take(region->car);
    if (!page) {
        return false;
    }
    *page = (PageHeader){.region = region, .next = region->first_page};
    if (!region->first_page) {
        region->last_page = page;
    }
    region->first_page = page;
    region->next_free = (word)(page + 1);
    region->page_end = (word)page + PAGE_BYTES;
    hold(region, PAGE_BYTES);
    return true;
}

/* Takes the root link and `bytes` after it, cleared. Returns the header's address. */
PJ_INLINE word take_words(Region *region, word bytes) {
    bytes += sizeof(Ref);
    if (PJ_UNLIKELY((int32_t)(region->next_free + bytes) > (int32_t)region->page_end) && !add_page(region)) {
        return 0;
    }
    word start = region->next_free;
    region->next_free = start + bytes;
    space_clear(start, start + bytes);
    return start + sizeof(Ref);
}

static Ref take_handle(Region *region, word body_bytes) {
    word handle = take_words(region, HANDLE_BYTES);
    void *storage = handle ? large_take(body_bytes) : 0;
    if (!storage) {
        return 0;
    }
    LargeBlock *block = large_block(storage);
    block->next = region->large_arrays;
    region->large_arrays = block;
    hold(region, block->bytes);
    word psr = threads_begin_long_work();
    space_clear((word)storage, (word)storage + body_bytes);
    threads_end_long_work(psr);
    ((word *)handle)[1] = (word)storage;
    return handle | REF_HANDLE_BIT;
}

PJ_HOT Ref region_allocate(Region *region, word header, word bytes, bool large) {
    word charge = bytes + sizeof(Ref);
    if (charge > region->capacity - region->consumed) {
        return 0;
    }
    region->consumed += charge;
    Ref object = large ? take_handle(region, bytes - sizeof(word)) : take_words(region, bytes);
    if (!object) {
        region->consumed -= charge;
        return 0;
    }
    pj_note_new_object(object_header(object), header | COLOUR_FIELD(COLOUR_RED));
    const Class *type = header_class(header);
    if (roots_are_permanent() && (type->references.count || type->kind == CLASS_REFERENCE_ARRAY)) {
        region_add_root(region, object);
    }
    return object | region->tag;
}
