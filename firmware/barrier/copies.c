#include "firmware/barrier/copies.h"

word barrier_is_overridden;

PJ_INLINE void copy_two(Ref *slots, const Ref *source_slots) {
    slots[0] = source_slots[0];
    slots[1] = source_slots[1];
}

PJ_HOT void barrier_store_range(__attribute__((unused)) Ref holder, Ref *slots, const Ref *source_slots, word count) {
    if (PJ_UNLIKELY((word)slots - (word)source_slots < count * sizeof(Ref))) {
        if (count & 1) {
            count--;
            slots[count] = source_slots[count];
        }
        for (Ref *end = slots + count, *source_end = (Ref *)source_slots + count; end != slots;) {
            end -= 2;
            source_end -= 2;
            end[1] = source_end[1];
            end[0] = source_end[0];
        }
        return;
    }
    if (count & 1) {
        *slots++ = *source_slots++;
    }
    if (count & 2) {
        copy_two(slots, source_slots);
        slots += 2;
        source_slots += 2;
    }
    word fours = count / 4;
    if (PJ_UNLIKELY(fours)) {
        do {
            copy_two(slots, source_slots);
            copy_two(slots + 2, source_slots + 2);
            slots += 4;
            source_slots += 4;
        } while (--fours);
    }
}
