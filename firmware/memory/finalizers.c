#include "firmware/memory/finalizers.h"

#include <pj/space.h>

Finalizable *all_finalizable; /* in the heap; a scope keeps its own */
Finalizable *ready_to_finalize;
bool finalizers_ever_in_scopes;

static Pool records;

void finalizer_register(Ref object) {
    if (config_infers_regions || (!in_heap_car(object) && !in_scope(object))) {
        return;
    }
    Finalizable *record = pool_take(&records, sizeof(Finalizable));
    record->object = object;
    finalizers_ever_in_scopes |= in_scope(object);
    finalizers_push(in_scope(object) ? &scope_of(object)->finalizable : &all_finalizable, record);
}

Ref finalizers_pop(Finalizable **list) {
    Finalizable *record = *list;
    if (!record) {
        return 0;
    }
    *list = record->next;
    Ref object = record->object;
    pool_give(&records, record);
    return object;
}
