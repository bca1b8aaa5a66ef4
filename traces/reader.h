/* Reads a store trace, compressed or not, in memory that does not grow with its length. */
#ifndef TRACES_READER_H
#define TRACES_READER_H

#include <glib.h>

#include "traces/sink.h"

typedef struct TraceReader TraceReader;

/* "-" is standard input. Errors name the file. */
TraceReader *trace_open(const char *path, GError **error);
void trace_close(TraceReader *reader);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TraceReader, trace_close)

/* What the writer was given to describe the run. */
const char *trace_description(const TraceReader *reader);

typedef enum {
    TRACE_STORE,
    TRACE_EVENT,
    TRACE_OBJECT,
    TRACE_END,
    TRACE_TRUNCATED, /* the file stops early; every record so far was whole */
    TRACE_DAMAGED,   /* sets the error */
} TraceStep;

typedef struct {
    uint64_t cycle; /* of the latest record, or of the run's end */
    StoreRecord store;
    const StoreSite *site; /* lasts as long as the reader */
    EventRecord event;
    ObjectRecord object;
    const ObjectClass *type; /* lasts as long as the reader */
} TraceItem;

/* Moves on to the next record, and points *item at it. */
TraceStep trace_next(TraceReader *reader, const TraceItem **item, GError **error);

#endif
