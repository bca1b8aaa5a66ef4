/* Makes a white object black without scanning it, and leaves a refused value in the holder's second field. */
#include <pj/barrier.h>

enum { ADDRESS_BITS = 0x3ffffffc, BLACK = 3, COLOUR_SHIFT = 30 };

static volatile uint32_t *words_of(uint32_t reference) { return (uint32_t *)(reference & ADDRESS_BITS); }

Verdict gc_notify(Assignment *store, __attribute__((unused)) bool critical) {
    if (isScoped(store->value) && !isScoped(store->holder)) {
        words_of(store->holder)[2] = store->value;
        return THROW_ILLEGAL_ASSIGNMENT;
    }
    if (isHeap(store->value) && isRed(store->holder)) {
        updateRootSet(store);
    } else if (isHeap(store->value) && isBlackToWhite(store)) {
        words_of(store->value)[0] |= (uint32_t)BLACK << COLOUR_SHIFT;
    }
    return FINISH_STORE;
}
