/* Identity hashes. They follow the order in which objects are first asked, not addresses, so that a program behaves
 * the same whatever the barrier, heap size or memory map. */
#include <string.h>

#include "firmware/map.h"
#include "firmware/memory/memory.h"
#include "firmware/runtime/internal.h"

enum { PAGES_PER_GROUP = 256, GROUP_BYTES = PAGES_PER_GROUP * PAGE_BYTES };

/* For each page that has held a hashed object: a word for each of the page's, valid if that header says so. */
static word **shadow_groups[MEMORY_END / GROUP_BYTES];
static word hashes_given;

static word *shadow_of(word address) {
    word ***group = &shadow_groups[address / GROUP_BYTES];
    if (!*group) {
        *group = memset(system_allocate(PAGES_PER_GROUP * sizeof(word *)), 0, PAGES_PER_GROUP * sizeof(word *));
    }
    word **page = *group + address % GROUP_BYTES / PAGE_BYTES;
    if (!*page) {
        *page = system_allocate(PAGE_BYTES);
    }
    return *page + address % PAGE_BYTES / sizeof(word);
}

/* Multiplying by 2^32 over the golden ratio spreads the numbers, and the shift brings good bits to the bottom. */
static word next_hash(void) {
    word mixed = (++hashes_given + (settings.seed << 16) + (settings.seed >> 16)) * 0x9e3779b9U;
    return (mixed ^ mixed >> 15) >> 1;
}

void identity_hash_move(Ref from, Ref to) { *shadow_of(ref_address(to)) = *shadow_of(ref_address(from)); }

int32_t Java_java_lang_System_identityHashCode(Ref object) {
    if (!object) {
        return 0;
    }
    word *hash = shadow_of(ref_address(object));
    if (!(*object_header(object) & HEADER_HASHED_BIT)) {
        *object_header(object) |= HEADER_HASHED_BIT;
        *hash = next_hash();
    }
    return *hash;
}
