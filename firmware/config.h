/* How the host configures the firmware. Shared by both sides. */
#ifndef FIRMWARE_CONFIG_H
#define FIRMWARE_CONFIG_H

#include <stdint.h>

/* Which barrier unit a barrier is written for. */
typedef enum { UNIT_NONE, UNIT_CHIP, UNIT_SPLIT, UNIT_NULL_FILTER, UNIT_LOGGING } UnitKind;
/* What holds between increments of marking. Strong: no black object refers to a white one. Weak: every white object
 * that a black one refers to can also be reached from a grey one. None: the program never runs during marking. */
typedef enum { INVARIANT_NONE, INVARIANT_STRONG, INVARIANT_WEAK } Invariant;
/* TAGS_PLAIN copies an object's colour into its references once, as the papers would: unsound on purpose. */
typedef enum { TAGS_REFERENCE, TAGS_HEADER, TAGS_PLAIN } TagScheme;
typedef enum { MAP_CHIP, MAP_PAPER } CarMap;
typedef enum { SCOPES_STACK, SCOPES_DISPLAY, SCOPES_NAMES, SCOPES_CYCLES } ScopeModel;
typedef enum { ROOTS_RED, ROOTS_BLACK } RootPolicy;
typedef enum { CRITICAL_WRITE, CRITICAL_READ } CriticalCheck;
typedef enum { REGIONS_EXPLICIT, REGIONS_INFERRED } RegionPolicy;
typedef enum { HANDLERS_MERGED, HANDLERS_PER_KIND } HandlerChoice;

/* Constants that the optimiser sees, so that an unchosen variant costs nothing. Each is 0 by default. */
#define FIRMWARE_CONSTANTS(X)                                                                                          \
    X(tags)      /* TagScheme */                                                                                       \
    X(map)       /* CarMap: follows --cars unless the user asks for a mismatch */                                      \
    X(car_merge) /* 0 to CAR_MERGE_MAX: a car is 2^car_merge of the map's smallest cars */                             \
    X(scopes)    /* ScopeModel */                                                                                      \
    X(roots)     /* RootPolicy */                                                                                      \
    X(critical)  /* CriticalCheck */                                                                                   \
    X(handlers)  /* HandlerChoice */                                                                                   \
    X(handles)   /* 1: every heap object is reached through a handle */

/* More such constants: the fields of the same names in the descriptors of the collector and of its barrier. */
#define COLLECTOR_CONSTANTS(X)                                                                                         \
    X(moves) X(allocates_inline) X(has_colours) X(swaps_tags) X(has_memory_areas) X(infers_regions)
#define BARRIER_CONSTANTS(X)                                                                                           \
    X(unit) X(invariant) X(tests_inline) X(checks_regions) X(defers_work) X(needs_old_value) X(sees_null)

#define FIRMWARE_DECLARE_CONSTANT(name) extern const uint32_t config_##name;
FIRMWARE_CONSTANTS(FIRMWARE_DECLARE_CONSTANT)
COLLECTOR_CONSTANTS(FIRMWARE_DECLARE_CONSTANT)
BARRIER_CONSTANTS(FIRMWARE_DECLARE_CONSTANT)

typedef enum { TASK_ORDINARY, TASK_CRITICAL, TASK_KINDS } TaskKind;

/* Bits of GC_CONFIG that the user has chosen in place of the firmware's. */
typedef struct {
    uint32_t mask;
    uint32_t value;
} ConfigOverride;

/* Values read at run time. The host writes them over the defaults in `settings`, at link or load time. */
typedef struct {
    uint32_t heap_bytes;
    uint32_t seed;          /* of identity hashes and unseeded Random */
    uint32_t schedule_seed; /* not 0: threads of equal priority take turns at random */
    uint32_t quantum;       /* cycles that an ordinary thread runs before an equal one has its turn */
    ConfigOverride gc_config[TASK_KINDS];
    /* New ones go last, since an older image has room only for those that it knows. */
    uint32_t collect_every; /* unless 0, every so many allocations in the heap start with a collection */
    uint32_t nursery_bytes; /* 0 leaves it to the collector */
} Settings;

#define SETTINGS_DEFAULTS                                                                                              \
    { .heap_bytes = 8U << 20, .quantum = 1000000 }

#endif
