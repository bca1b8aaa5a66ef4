#include "firmware/collectors/incremental/tags.h"

PJ_WEAK word tag_for_new_objects(Colour colour) {
    return tags_swap()          ? collector_status.marked_tag
           : tags_are_fixed()   ? TAG_FIELD(FIXED_TAG_HEAP)
           : tags_are_colours() ? TAG_FIELD(colour)
                                : 0;
}

PJ_WEAK void tag_mend(Ref *slot, Ref ref) {
    if (tags_swap()) {
        *slot = ref;
    }
}
