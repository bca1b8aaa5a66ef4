/* What each collector and barrier declares about itself. All that the host knows of one comes from here, and no other
 * code compares their names. docs/plugins.md lists the keys of the files. */
#ifndef TOOLCHAIN_DESCRIPTORS_DESCRIPTOR_H
#define TOOLCHAIN_DESCRIPTORS_DESCRIPTOR_H

#include <glib.h>
#include <stdbool.h>

#include "firmware/config.h"

/* A barrier as it is under one collector. */
typedef struct {
    const char *name;
    const char *summary;
    unsigned unit;       /* a UnitKind */
    unsigned invariant;  /* the collector's, unless the barrier says otherwise */
    bool tests_inline;   /* the linker puts a test beside each reference store */
    bool checks_regions; /* it refuses illegal assignments */
    bool defers_work;
    bool needs_old_value;
    bool sees_null;
    bool is_compared;              /* `compare` runs it unasked */
    const char *const *collectors; /* that it goes with, though they do not list it */
    const char *const *uses;       /* further files and folders of the firmware */
} Barrier;

typedef struct {
    const char *name; /* for a user's own, its folder as it was typed */
    const char *summary;
    unsigned invariant; /* an Invariant; the barrier's is the one that holds in a run */
    bool moves;
    bool allocates_inline;     /* the linker splices collector_allocate_quickly into the Java code */
    bool sweeps_in_increments; /* as it marks in increments unless the invariant is none */
    bool has_colours;          /* headers say white, grey or black */
    bool swaps_tags;           /* under --tags reference, a reference's tag goes stale when a cycle starts */
    bool orders_pages;         /* each heap page starts with an OrderedPage */
    bool needs_handles;        /* it implies --handles */
    bool infers_regions;
    bool has_memory_areas; /* if not, all that lies above the image is its heap, whatever the car */
    const char *const *uses;
    const char *const *barrier_names;
    const char *baseline_name;

    Barrier *barriers;       /* the default comes first; ends with a NULL name */
    const Barrier *baseline; /* what `compare` measures the others against, or NULL */
    const char *folder;      /* NULL for one that came from an image */
    GKeyFile *keys;          /* its own file and those of its barriers, merged */
    GPtrArray *memory;
} Collector;

/* Reads `folder`/collector.ini and the barriers that go with it. `share` is the folder of shipped files. */
const Collector *collector_read(const char *share, const char *name, const char *folder, GError **error);
const Collector *collector_read_shipped(const char *share, const char *name, GError **error);
/* The default comes first. */
GStrv shipped_collector_names(const char *share);
#define DEFAULT_COLLECTOR "incremental"

/* An image carries its collector and one barrier as text in this section. */
#define DESCRIPTORS_SECTION "descriptors"
GBytes *descriptors_encode(const Collector *collector, const Barrier *barrier);
const Collector *descriptors_decode(const char *name, GBytes *bytes, GError **error);

const Collector *collector_ref(const Collector *collector);
void collector_unref(const Collector *collector);
typedef const Collector ConstCollector;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ConstCollector, collector_unref)

/* NULL if the two do not go together. */
const Barrier *collector_barrier(const Collector *collector, const char *name);
static inline bool barrier_uses_unit(const Barrier *barrier) { return barrier->unit != UNIT_NONE; }
static inline bool barrier_sees_stores(const Barrier *barrier) {
    return barrier_uses_unit(barrier) || barrier->tests_inline;
}

/* Whether the inline test is the one that goes with swapping tags: a mask of tag and car bits in GLOBAL3. */
static inline bool barrier_tests_mask(const Collector *collector, const Barrier *barrier) {
    return barrier->tests_inline && collector->swaps_tags;
}

/* The entries of a group such as "terms" or "refuses", the barrier's over the collector's. `barrier` may be NULL. */
GHashTable *descriptors_group(const Collector *collector, const Barrier *barrier, const char *group);
/* One such entry, or NULL. The caller frees it. */
char *descriptors_entry(const Collector *collector, const Barrier *barrier, const char *group, const char *key);

/* The code of a pair, for the compiler: shipped bitcode, and the C files of a user's folder. */
GStrv descriptors_code(const char *share, const Collector *collector, const Barrier *barrier, GError **error);

#endif
