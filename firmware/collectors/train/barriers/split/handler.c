#include "firmware/collectors/nursery/remembered.h"
#include "firmware/collectors/train/cars.h"

/* Two near cars. Only a null in a static of the first stripe can look the same. */
PJ_WEAK Verdict gc_notify_1(Assignment *store, __attribute__((unused)) bool critical) {
    bool is_remembered = is_young(*store->slot) || (in_one_page(store->value, *store->slot) && !station.popular_cars);
    if (PJ_LIKELY(is_old(store->holder)) && !is_remembered) {
        remember_store(store->holder, store->slot);
    }
    return FINISH_STORE;
}
