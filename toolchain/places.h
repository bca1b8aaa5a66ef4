/* Places in source files, and the table that owns them and their strings. */
#ifndef TOOLCHAIN_PLACES_H
#define TOOLCHAIN_PLACES_H

#include <glib.h>
#include <stdint.h>

typedef struct SourcePlace {
    const char *file;
    const char *function;
    uint32_t line;                        /* 0 if unknown */
    const struct SourcePlace *inlined_at; /* the call that `function` was inlined into, or NULL */
} SourcePlace;

typedef struct Places Places;

Places *places_new(void);
void places_free(Places *places);

/* Results last as long as the table. Equal arguments give the same pointer, and NULL gives NULL. */
const char *places_string(Places *places, const char *text);
const SourcePlace *places_add(Places *places, const char *file, uint32_t line, const char *function,
                              const SourcePlace *inlined_at);
/* The same for a place, with its inline chain, that another table owns. */
const SourcePlace *places_copy(Places *places, const SourcePlace *place);

#endif
