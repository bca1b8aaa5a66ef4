/* Something that takes a run's records in order of time, from a live run or from a stored trace. */
#ifndef TRACES_SINK_H
#define TRACES_SINK_H

#include <stdio.h>

#include "traces/records.h"

/* An instruction that makes assignments. Sites are numbered from 0, and last as long as the sink. */
typedef struct {
    uint32_t number;
    uint32_t pc;
    uint32_t line;      /* 0 if unknown */
    const char *file;   /* "" if unknown, as is `method` */
    const char *method; /* "pkg.Class.method" */
} StoreSite;

/* The class of an object. Classes are numbered and kept as sites are. */
typedef struct {
    uint32_t number;
    const char *name;
} ObjectClass;

/* Each kind of sink has this as its first member. */
typedef struct Sink Sink;
struct Sink {
    void (*store)(Sink *sink, const StoreRecord *store, const StoreSite *site);
    void (*event)(Sink *sink, const EventRecord *event); /* may be NULL */
    /* Writes what is left, and frees the sink. */
    void (*close)(Sink *sink, uint64_t last_cycle);
    void (*object)(Sink *sink, const ObjectRecord *object, const ObjectClass *type); /* may be NULL */
};

/* Each writes to `out`, which the caller closes afterwards and checks for errors. docs/traces.md has the formats. */

/* The store trace, uncompressed. `description` is text for the reader to give back. */
Sink *store_trace_sink(FILE *out, const char *description);
Sink *csv_sink(FILE *out);
/* Trace-event JSON, as Perfetto reads it. */
Sink *timeline_sink(FILE *out);
/* A table of source lines by the barrier cycles spent on them. */
Sink *site_table_sink(FILE *out);

#endif
