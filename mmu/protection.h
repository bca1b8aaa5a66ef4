/* The USERRANGE check. */
#ifndef MMU_PROTECTION_H
#define MMU_PROTECTION_H

#include <stdbool.h>
#include <stdint.h>

/* Each register holds address bits 29:14 of its range's end, above those of its start. */
static inline bool protection_allows(const uint32_t userrange[2], uint32_t address) {
    uint32_t block = address >> 14 & 0xffff;
    for (int i = 0; i < 2; i++) {
        if (block >= (userrange[i] & 0xffff) && block < userrange[i] >> 16) {
            return true;
        }
    }
    return false;
}

#endif
