/* How the host configures the firmware. Shared by both sides. */
#ifndef FIRMWARE_CONFIG_H
#define FIRMWARE_CONFIG_H

#include <stdint.h>

typedef enum {
    BARRIER_TRAP,
    BARRIER_SPLIT,
    BARRIER_SOFTWARE,
    BARRIER_NONE,
    BARRIER_NULL_FILTER, /* from here on, `compare` runs only those that it is asked for */
    BARRIER_LOGGING,
} BarrierKind;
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
    X(barrier)   /* BarrierKind */                                                                                     \
    X(tags)      /* TagScheme */                                                                                       \
    X(map)       /* CarMap: follows --cars unless the user asks for a mismatch */                                      \
    X(car_merge) /* 0 to CAR_MERGE_MAX: a car is 2^car_merge of the map's smallest cars */                             \
    X(scopes)    /* ScopeModel */                                                                                      \
    X(roots)     /* RootPolicy */                                                                                      \
    X(critical)  /* CriticalCheck */                                                                                   \
    X(handlers)  /* HandlerChoice */                                                                                   \
    X(regions)   /* RegionPolicy; REGIONS_INFERRED needs BARRIER_NONE */                                               \
    X(handles)   /* 1: every heap object is reached through a handle */

#define FIRMWARE_DECLARE_CONSTANT(name) extern const uint32_t config_##name;
FIRMWARE_CONSTANTS(FIRMWARE_DECLARE_CONSTANT)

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
} Settings;

#define SETTINGS_DEFAULTS                                                                                              \
    { .heap_bytes = 8U << 20, .quantum = 1000000 }

#endif
