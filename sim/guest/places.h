/* Names the code at a pc. */
#ifndef SIM_GUEST_PLACES_H
#define SIM_GUEST_PLACES_H

#include "toolchain/image.h"
#include "traces/sink.h"

typedef struct {
    const char *function; /* NULL if unknown, as is `file`; the image owns both */
    const char *file;
    uint32_t line; /* 0 if unknown */
} CodePlace;

/* The innermost function, where some were inlined. */
CodePlace place_of_pc(const Image *image, uint32_t pc);

/* "Shuffle.move(Shuffle.java:31)", or as much as is known: at least "pc 0x00001234". The caller frees it. */
char *describe_pc(const Image *image, uint32_t pc);

/* `sites` maps each pc met so far to its StoreSite, which it frees with g_free. */
const StoreSite *store_site_at(GHashTable *sites, const Image *image, uint32_t pc);

#endif
