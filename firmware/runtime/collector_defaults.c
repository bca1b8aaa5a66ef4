/* The hooks that a collector may leave out. */
#include <pj/collector.h>

#pragma clang diagnostic ignored "-Wunused-parameter"

PJ_WEAK Ref collector_allocate_quickly(word header, word bytes) { return 0; }

PJ_WEAK Ref collector_allocate_large(word header, word bytes) { return collector_allocate(header, bytes); }

PJ_WEAK void collector_step(int32_t bytes) { collector_collect(); }

PJ_WEAK word collector_total_bytes(void) { return settings.heap_bytes; }

PJ_WEAK word collector_free_bytes(void) {
    return memory_usage.heap_used < collector_total_bytes() ? collector_total_bytes() - memory_usage.heap_used : 0;
}

PJ_WEAK Ref collector_load_referent(Ref *slot) { return *slot; }

PJ_WEAK void collector_forget_scope(Region *scope) {}

PJ_WEAK void collector_grant_grace(int32_t step) {}

PJ_WEAK word collector_save_thread(void) { return 0; }

PJ_WEAK void collector_restore_thread(word saved) {}

PJ_WEAK void heap_free_run(word start, word end) {}

/* Only a collector that allocation paces has a rate. */
PJ_WEAK int32_t Java_javax_realtime_IncrementalGC_neededRate(void) { return 0; }

PJ_WEAK int32_t Java_javax_realtime_IncrementalGC_rate(void) { return 0; }

PJ_WEAK void Java_javax_realtime_IncrementalGC_setLeastRate(int32_t wanted) {}
