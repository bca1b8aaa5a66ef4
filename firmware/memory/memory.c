#include "firmware/memory/memory.h"

#include "firmware/memory/region.h"
#include "firmware/memory/weak.h"

enum { FINALIZING_ROUNDS = 4 }; /* bounded, since a finalizer may make more work for itself */

Allocation allocation;

static word allocations_since_collection;

/* The quick path does not count allocations, so --collect-every shuts it. */
void memory_boot(void) {
    space_boot();
    regions_boot();
    collector_boot();
    allocation.quick_bytes_in_heap = settings.collect_every ? 0 : QUICK_BYTES_MAX - (config_handles ? sizeof(word) : 0);
    memory_use(0);
}

PJ_COLLECTOR void collector_finish_cycle(void) {
    while (collector_status.phase != PHASE_IDLE) {
        collector_step(UNLIMITED_WORK);
    }
}

PJ_COLD PJ_NOINLINE static void collect_if_due(void) {
    if (++allocations_since_collection == settings.collect_every) {
        allocations_since_collection = 0;
        word psr = threads_begin_long_work();
        collector_step(UNLIMITED_WORK);
        collector_finish_cycle();
        threads_end_long_work(psr);
    }
}

PJ_INLINE Ref ask_collector(word header, word bytes, bool is_large) {
    return is_large ? collector_allocate_large(header, bytes) : collector_allocate(header, bytes);
}

static bool give_up_soft_referents(void) { return weak_support && weak_support->give_up_soft(); }

/* What fills the heap may be dead, and only waiting for its finalizer; or only soft references may keep it. */
PJ_COLD PJ_NOINLINE static Ref ask_after_finalizing(word header, word bytes, bool is_large) {
    for (word round = 0; (round++ < FINALIZING_ROUNDS && finalizers_catch_up()) || give_up_soft_referents();) {
        heap_withdraw_grace();
        Ref object = ask_collector(header, bytes, is_large);
        if (object) {
            return object;
        }
    }
    allocation.refused_bytes = bytes;
    return 0;
}

PJ_INLINE Ref allocate_in_heap(word header, word bytes, bool is_large) {
    if (PJ_UNLIKELY(settings.collect_every)) {
        collect_if_due();
    }
    Ref object = ask_collector(header, bytes, is_large);
    return PJ_LIKELY(object) ? object : ask_after_finalizing(header, bytes, is_large);
}

PJ_ALLOCATOR PJ_NOINLINE PJ_HOT Ref memory_allocate(word header, word bytes) {
    Region *region = config_has_memory_areas ? allocation.region : 0;
    return region ? region_allocate(region, header, bytes, false) : allocate_in_heap(header, bytes, false);
}

PJ_ALLOCATOR PJ_HOT Ref memory_new_array_in(Region *region, word header, word length, word element_shift) {
    if (length > (word)MEMORY_END >> element_shift) {
        return 0;
    }
    word bytes = array_bytes(header_class(header), length);
    Ref array = 0;
    if (config_has_memory_areas && PJ_UNLIKELY(region)) {
        array = region_allocate(region, header, bytes, bytes > SMALL_ARRAY_MAX);
    } else if (PJ_LIKELY(bytes <= SMALL_ARRAY_MAX)) {
        array =
            PJ_UNLIKELY(allocation.region) ? allocate_in_heap(header, bytes, false) : memory_new_object(header, bytes);
    } else {
        array = allocate_in_heap(header, bytes, true);
    }
    if (array) {
        object_fields(array)[0] = length;
    }
    return array;
}
