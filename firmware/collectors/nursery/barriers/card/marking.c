/* The card-marking barrier. GLOBAL3 holds the table's address. Statics need no card, since they are all roots. */
#include "firmware/collectors/nursery/barriers/card/cards.h"

PJ_WEAK void barrier_boot(void) {
    pj_write_global3((word)card_table);
    barrier_configure();
}

PJ_ACCOUNT("barrier.roots") PJ_INLINE void mark(word address) { card_mark((uint8_t *)pj_read_global3(), address); }

/* Old objects have a tag only in a program with memory areas. */
PJ_WEAK void barrier_after_write(const Write *write) {
    if (write->kind == SLOT_OF_ELEMENT) {
        mark((word)write->slot);
    } else if (write->kind == SLOT_OF_FIELD) {
        mark(write->may_use_areas ? write->holder & ~REF_TAG_BITS : write->holder);
    }
}
