/* Card marking. A *card* is 128 bytes of memory, and has a byte in a table that a store into the card sets. */
#ifndef FIRMWARE_COLLECTORS_NURSERY_CARDS_H
#define FIRMWARE_COLLECTORS_NURSERY_CARDS_H

#include "firmware/collectors/nursery/remembered.h"

enum { CARD_SHIFT = 7, CARD_BYTES = 1 << CARD_SHIFT };

extern uint8_t *card_table;

/* The table has room for every tag, so a young holder marks a byte that nothing reads, with no test and no mask. */
PJ_INLINE void card_mark(uint8_t *table, word tagged_address) { table[tagged_address >> CARD_SHIFT] = 1; }

/* Whether every card is taken for marked, so that no barrier is needed. */
PJ_INLINE bool cards_are_unused(void) { return !barrier_exists(); }

#endif
