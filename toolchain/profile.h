/* Where a run of the program spent its time, so that the linker can keep busy code from evicting itself. */
#ifndef TOOLCHAIN_PROFILE_H
#define TOOLCHAIN_PROFILE_H

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

/* A profile is a hash table, by the name of a function or method. */
GHashTable *code_profile_new(void);
void code_profile_add(GHashTable *profile, const char *name, uint32_t bytes, bool in_collector, uint64_t cycles);

/* The collector runs in bursts, so it loses little by sharing the cache with the program. */
typedef enum { USE_STEADY, USE_IN_BURSTS, USE_NOT_SEEN } CodeUse;

typedef struct {
    CodeUse use;
    double share;   /* of the run */
    double density; /* cycles for each byte, which a seed other than 0 makes a few times more or less */
} CodeHeat;

/* `profile` may be NULL. */
CodeHeat code_heat(GHashTable *profile, const char *name, uint32_t seed);

/* Sorting by this shuffles names, in the same way on any host and whichever other names there are. */
uint32_t shuffled_place(const char *name, uint32_t seed);
/* The length of a name without the number by which LLVM tells private ones apart, which changes with the variant. */
size_t stem_length(const char *name);

#endif
