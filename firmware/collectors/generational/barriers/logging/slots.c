#include "firmware/barriers/logging/log.h"
#include "firmware/collectors/nursery/remembered.h"

PJ_WEAK void barrier_logged_slot(Ref *slot) {
    if (is_young(*slot)) {
        remember_store(0, slot);
    }
}
