#include <pj/hooks.h>

#include "firmware/collectors/train/cars.h"

/* Most holders are young, so that test comes first. A static is a root, and needs none. */
PJ_WEAK bool barrier_before_write(const Write *write) {
    return write->kind != SLOT_OF_STATIC && PJ_UNLIKELY(!is_young(write->holder)) && write->value &&
           !in_one_page(write->holder, write->value);
}
