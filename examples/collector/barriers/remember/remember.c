/* Step 3: a barrier that lets the young objects be collected alone. They lie above the old ones, the statics and null.
 */
#include <pj/hooks.h>

#include "../../heap.h"

/* The linker puts this test beside each reference store. */
bool barrier_before_write(const Write *write) {
    return (int32_t)write->holder < heap.young && (int32_t)write->value >= heap.young;
}

/* A full record tells the collector that it must collect everything. */
Verdict barrier_slow_write(Write *write) {
    if (remembered.count < MOST_REMEMBERED) {
        remembered.slots[remembered.count++] = write->slot;
    }
    return FINISH_STORE;
}
