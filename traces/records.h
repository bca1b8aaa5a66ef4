/* What a run is recorded as: one record for each reference assignment, and one for each event around them. */
#ifndef TRACES_RECORDS_H
#define TRACES_RECORDS_H

#include <stdbool.h>
#include <stdint.h>

#include "gcunit/gcunit.h"

/* Regions are numbered; each time that a scope comes into use it gets the next number. */
enum { REGION_NONE, REGION_HEAP, REGION_IMMORTAL, REGION_FIRST_SCOPE };

/* One end of an assignment, as it was just before. */
typedef struct {
    uint32_t reference; /* with its tag */
    uint32_t identity;  /* as in ObjectRecord; 0 for null, or if it is not known */
    uint32_t region;    /* REGION_NONE for null */
    uint8_t colour;     /* from the object's header: 0 white, 1 red, 2 grey, 3 black */
    uint8_t seen_tag;   /* the two bits that the barrier unit saw */
} StoreOperand;

typedef enum {
    STORE_FIELD,
    STORE_STATIC,
    STORE_ELEMENT,
    STORE_COPY, /* made by the firmware, as in clone: the barrier unit does not see it */
    STORE_KINDS,
} StoreKind;

/* What a barrier may have to do; a set of bits. */
enum {
    ACTION_GREY = 1 << 0,
    ACTION_ROOT = 1 << 1,    /* add the holder to the root set, or the slot to a remembered set */
    ACTION_NESTING = 1 << 2, /* compare two different scopes */
    ACTION_REFUSE = 1 << 3,
    ACTION_COUNT = 4,
};

typedef struct {
    uint64_t cycle;
    uint32_t thread;
    uint32_t site; /* the pc of the Java instruction that made the assignment */
    uint32_t slot; /* the address written */
    StoreOperand holder, value;
    uint32_t old_value, old_identity; /* what the slot held, if `knows_old_value` */
    uint32_t gc_config;
    uint32_t cost;   /* barrier cycles */
    uint8_t kind;    /* a StoreKind */
    uint8_t signal;  /* a GcUnitSignal: the trap taken */
    uint8_t needed;  /* the actions that the assignment rules ask for */
    uint8_t done;    /* the actions that were seen to happen */
    bool slow_path;  /* a software test called the firmware */
    bool deferred;   /* a logging unit took the work on itself, in place of a trap */
    bool page_check; /* PSR.GCE */
    bool critical;   /* made by a critical task */
    bool marking;    /* made while the collector was marking */
    bool knows_old_value;
} StoreRecord;

typedef enum {
    OBJECT_RECORD_ALLOCATED,
    OBJECT_RECORD_MOVED,
    OBJECT_RECORD_FREED,
    OBJECT_RECORD_KINDS
} ObjectRecordKind;

/* A step in the life of an object. */
typedef struct {
    uint64_t cycle;
    uint32_t thread;
    uint32_t identity; /* objects are numbered from 1 as they come, those of the image first */
    uint32_t address;  /* of its header; after a move, the new one */
    uint32_t bytes;    /* of its header and body */
    uint32_t region;
    uint8_t kind; /* an ObjectRecordKind */
} ObjectRecord;

/* Stored in traces by number, so new kinds go last. The last column says what EventRecord.subject is. */
#define EVENT_KINDS(X)                                                                                                 \
    X(COLLECTOR_WORK, "collector_work", "bytes of heap in use")                                                        \
    X(COLLECTOR_REST, "collector_rest", "bytes of heap in use")                                                        \
    X(MARKING, "marking", "bytes of heap in use")                                                                      \
    X(SWEEPING, "sweeping", "bytes of heap in use")                                                                    \
    X(COLLECTED, "collected", "bytes of heap in use")                                                                  \
    X(REGION_OPENED, "region_opened", "the region")                                                                    \
    X(REGION_FREED, "region_freed", "the region")                                                                      \
    X(THREAD_BEGIN, "thread_begin", "the new thread")                                                                  \
    X(THREAD_END, "thread_end", "the thread")                                                                          \
    X(THREAD_SWITCH, "thread_switch", "the thread that runs next")                                                     \
    X(JOB_DONE, "job_done", "the thread")                                                                              \
    X(MEASURE_BEGIN, "measure_begin", "0")                                                                             \
    X(MEASURE_END, "measure_end", "0")

typedef enum {
#define X(kind, name, subject) EVENT_##kind,
    EVENT_KINDS(X)
#undef X
        EVENT_KIND_COUNT
} EventKind;

typedef struct {
    uint64_t cycle;
    uint32_t thread; /* the one running */
    uint32_t subject;
    uint8_t kind; /* an EventKind */
} EventRecord;

enum { SIGNAL_COUNT = GCUNIT_NOTIFY_1_0 + 1 };

static inline bool store_was_diverted(const StoreRecord *store) {
    return store->signal != GCUNIT_PASS || store->slow_path;
}

/* Words for messages and exports. */
const char *colour_name(unsigned colour);
const char *store_kind_name(StoreKind kind);
const char *signal_name(GcUnitSignal signal); /* "gc_notify_0"; "none" for GCUNIT_PASS */
const char *action_name(unsigned bit_number);
const char *event_name(EventKind kind);
const char *object_record_name(ObjectRecordKind kind);

typedef struct {
    char text[32];
} RecordText;

RecordText region_text(uint32_t region);   /* "null", "heap", "immortal", "scope 1" */
RecordText actions_text(unsigned actions); /* "grey+root", "none" */

#endif
