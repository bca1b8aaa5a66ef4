/* Gives out addresses, to one image or to several at once. A piece has the same address in every image that has it. */
#ifndef TOOLCHAIN_PLACEMENT_H
#define TOOLCHAIN_PLACEMENT_H

#include "toolchain/object.h"
#include "toolchain/profile.h"

/* All that placement needs to know of an atom. */
typedef struct {
    const char *key; /* the same for its counterparts in other images, and unique in its own */
    const char *name;
    AtomKind kind;
    Placement placement;
    uint32_t size, alignment, anchor;
} Piece;

/* `strings` gets the keys and names, so that the pieces may outlive the atoms. Returns an array of Piece. */
GArray *pieces_of_atoms(const GPtrArray *atoms, GStringChunk *strings);

typedef struct {
    /* For PLACE_RULED atoms: the lowest address, not below `address`, at which an anchor may lie. */
    uint32_t (*rule)(uint32_t address, const void *context);
    const void *rule_context;
    uint32_t seed;       /* unless 0, pieces that have an equal claim to a place go in a random order */
    GHashTable *profile; /* or NULL */
} PlacementPolicy;

/* `images` holds an array of Piece for each. Fills in the address of each piece of the last. */
bool place_pieces(const GPtrArray *images, const PlacementPolicy *policy, uint32_t *addresses, GError **error);

#endif
