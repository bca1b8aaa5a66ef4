#include "firmware/memory/memory.h"

#include "firmware/barrier/unit.h"
#include "firmware/collectors/incremental/collector.h"
#include "firmware/memory/region.h"

/* Used, so that the optimiser does not take the defaults for constants. */
__attribute__((used)) Settings settings = SETTINGS_DEFAULTS;
Allocation allocation;

void memory_boot(void) {
    space_boot();
    regions_boot();
    collector_boot();
    memory_use(0);
    barrier_boot();
    if (config_infers_regions) {
        inferred_boot();
    }
}

PJ_ACCOUNT("allocation") PJ_NOINLINE PJ_HOT Ref memory_allocate(word header, word bytes) {
    Region *region = allocation.region;
    return region ? region_allocate(region, header, bytes, false) : heap_allocate(header, bytes);
}

PJ_ACCOUNT("allocation") PJ_HOT Ref memory_new_array_in(Region *region, word header, word length, word element_shift) {
    if (length > (word)MEMORY_END >> element_shift) {
        return 0;
    }
    word bytes = array_bytes(header_class(header), length);
    Ref array = 0;
    if (config_infers_regions) {
        array = inferred_new_object(header, bytes);
    } else if (PJ_UNLIKELY(region)) {
        array = region_allocate(region, header, bytes, bytes > SMALL_ARRAY_MAX);
    } else if (PJ_LIKELY(bytes <= SMALL_ARRAY_MAX)) {
        array = allocation.region ? heap_allocate(header, bytes) : memory_new_object(header, bytes);
    } else {
        array = heap_allocate_large(header, bytes);
    }
    if (array) {
        object_fields(array)[0] = length;
    }
    return array;
}

int64_t Java_java_lang_Runtime_totalMemory(__attribute__((unused)) Ref runtime) { return settings.heap_bytes; }

int64_t Java_java_lang_Runtime_maxMemory(__attribute__((unused)) Ref runtime) { return settings.heap_bytes; }

int64_t Java_java_lang_Runtime_freeMemory(__attribute__((unused)) Ref runtime) {
    if (config_infers_regions) {
        return inferred_free_bytes();
    }
    word unused_cells = 0;
    for (word size_class = 0; size_class < SIZE_CLASSES; size_class++) {
        unused_cells += heap_cells[size_class].end - heap_cells[size_class].next;
    }
    word used = memory_usage.heap_used - unused_cells;
    return used < settings.heap_bytes ? settings.heap_bytes - used : 0;
}

void Java_java_lang_Runtime_gc(__attribute__((unused)) Ref runtime) {
    if (!config_infers_regions) {
        collector_collect();
    }
}
