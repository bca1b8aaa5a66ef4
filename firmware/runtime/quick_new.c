/* A splice for each size of small object, in which the optimiser knows the size. */
#include "firmware/memory/memory.h"
#include "firmware/splicing.h"

#define NEW_SPLICE(words)                                                                                              \
    SPLICE("allocation") Ref splice_new_##words(PARAMETERS) {                                                          \
        int32_t bytes = (words) * sizeof(word);                                                                        \
        LEAVE_IF(!config_allocates_inline || bytes > allocation.quick_bytes)                                           \
        Ref object = collector_allocate_quickly(place, bytes);                                                         \
        LEAVE_IF(!object)                                                                                              \
        return object;                                                                                                 \
    }

_Static_assert(SPLICED_OBJECT_WORDS * sizeof(word) == QUICK_BYTES_MAX, "each size of the quick path is listed here");

NEW_SPLICE(1)
NEW_SPLICE(2)
NEW_SPLICE(3)
NEW_SPLICE(4)
NEW_SPLICE(5)
NEW_SPLICE(6)
NEW_SPLICE(7)
NEW_SPLICE(8)
NEW_SPLICE(9)
NEW_SPLICE(10)
NEW_SPLICE(11)
NEW_SPLICE(12)
NEW_SPLICE(13)
NEW_SPLICE(14)
NEW_SPLICE(15)
NEW_SPLICE(16)
