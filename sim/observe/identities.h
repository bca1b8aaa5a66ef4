/* Gives each object a number that it keeps from its allocation to its death, wherever it is moved. */
#ifndef SIM_OBSERVE_IDENTITIES_H
#define SIM_OBSERVE_IDENTITIES_H

#include "sim/guest/word_map.h"
#include "sim/observe/listener.h"
#include "sim/options/config.h"

typedef struct {
    uint64_t identity;    /* counts from 1, the image's objects first; 0 in a free place */
    uint32_t address;     /* of its header; in a free place, the next free one */
    uint32_t type;        /* the address of its Class */
    uint32_t bytes;       /* of header and body, from OBJECT_SIZED on */
    ObjectIndex original; /* in the old copy that a move leaves behind: the object itself. Otherwise 0 */
} KnownObject;

typedef struct {
    const Guest *guest;
    const PjsimConfig *config;
    const Audience *audience;
    bool sees_births;    /* false for an image with no notes, whose objects are known only once they are adopted */
    WordMap *by_address; /* of a header, or of a large array's body */
    GArray *table;       /* KnownObject */
    ObjectIndex first_free, unsized;
    uint64_t count;
} Identities;

/* Finds the objects of the image, by searching it for headers. */
Identities *identities_new(const Guest *guest, const PjsimConfig *config, const Audience *audience, bool sees_births);
Identities *identities_copy(const Identities *identities);
void identities_free(Identities *identities);

/* Call before anything else is told, so that the newest object is whole by then. */
void identities_size_newest(Identities *identities);
void identities_follow(Identities *identities, const Probe *probe);

/* For an image with no notes: takes what a reference leads to for an object, if it looks like one. */
ObjectIndex identities_adopt(Identities *identities, Ref reference);

static inline KnownObject *known_object(const Identities *identities, ObjectIndex index) {
    return &g_array_index(identities->table, KnownObject, index);
}

/* The object, or the old copy, whose header a reference leads to; or 0. */
static inline ObjectIndex identities_at(const Identities *identities, Ref reference) {
    ObjectIndex index = word_map_get(identities->by_address, reference);
    return known_object(identities, index)->address == address_of(reference) ? index : 0;
}

/* The object that an old copy stands for, or 0 if that has died. An object stands for itself. */
static inline ObjectIndex identities_original(const Identities *identities, ObjectIndex index) {
    const KnownObject *copy = known_object(identities, index);
    return !copy->original                                                        ? index
           : known_object(identities, copy->original)->identity == copy->identity ? copy->original
                                                                                  : 0;
}

/* 0 for null, and for a reference to no object. */
static inline uint64_t identity_of(const Identities *identities, Ref reference) {
    return known_object(identities, identities_at(identities, reference))->identity;
}

/* Names one object for as long as it lives, in a run that goes backwards too. */
typedef struct {
    uint64_t identity; /* 0 if the reference led to no known object */
    ObjectIndex index;
    Ref reference; /* as it was then */
} TrackedObject;

/* `identities` may be NULL in both, as in a program that is not Java. */
TrackedObject track_object(const Identities *identities, Ref reference);
/* A reference to where the object is now, or 0 if it is not alive. One with no identity stays as it was. */
Ref tracked_reference(const Identities *identities, const TrackedObject *tracked);

#endif
