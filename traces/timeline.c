/* Exports records as trace-event JSON for Perfetto. Its unit of time is the microsecond, which here is a cycle. */
#include <glib.h>
#include <inttypes.h>

#include "traces/sink.h"

/* Tracks are grouped as the threads of two processes. */
enum { THREADS_GROUP = 1, MACHINE_GROUP };
enum { RUNNING_TRACK = 1, PHASE_TRACK, WORK_TRACK, MARKED_TRACK, TRACK_END };

typedef struct {
    char name[32]; /* "" if none is open */
    uint64_t start;
} Span;

typedef struct {
    Sink sink;
    FILE *out;
    Span spans[TRACK_END];
    GHashTable *named_threads, *open_scopes;
    bool started;
    StoreRecord store; /* the last that was diverted; its slice waits until the next store shows where it must end */
    char *method;      /* of its site; NULL if none waits */
    unsigned line;
} Timeline;

static void put_string(FILE *out, const char *text) {
    putc('"', out);
    for (; *text; text++) {
        if (*text == '"' || *text == '\\' || g_ascii_iscntrl(*text)) {
            fprintf(out, "\\u%04x", *text);
        } else {
            putc(*text, out);
        }
    }
    putc('"', out);
}

/* Leaves the object open. `name` is never a user's text. */
static void start_item(Timeline *timeline, const char *phase, const char *name, unsigned group, unsigned track,
                       uint64_t cycle) {
    fprintf(timeline->out, "%s\n{\"ph\":\"%s\",\"name\":\"%s\",\"pid\":%u,\"tid\":%u,\"ts\":%" PRIu64,
            timeline->started ? "," : "", phase, name, group, track, cycle);
    timeline->started = true;
}

/* Perfetto takes a thread's number to be its own across processes, so the machine's tracks lie far from the rest. */
static unsigned machine_track(unsigned track) { return (1U << 30) + track; }

static void put_name(Timeline *timeline, const char *of, unsigned group, unsigned track, const char *name) {
    start_item(timeline, "M", of, group, track, 0);
    fprintf(timeline->out, ",\"args\":{\"name\":\"%s\"}}", name);
}

/* Ends the track's span, if any, and starts another unless `name` is "". */
static void change_span(Timeline *timeline, unsigned track, const char *name, uint64_t cycle) {
    Span *span = &timeline->spans[track];
    if (span->name[0]) {
        start_item(timeline, "X", span->name, MACHINE_GROUP, machine_track(track), span->start);
        fprintf(timeline->out, ",\"dur\":%" PRIu64 "}", cycle - span->start);
    }
    g_strlcpy(span->name, name, sizeof span->name);
    span->start = cycle;
}

static RecordText thread_text(uint32_t thread) {
    RecordText name;
    g_snprintf(name.text, sizeof name.text, "thread %u", thread);
    return name;
}

static void see_thread(Timeline *timeline, uint32_t thread, uint64_t cycle) {
    if (!g_hash_table_contains(timeline->named_threads, GUINT_TO_POINTER(thread))) {
        g_hash_table_add(timeline->named_threads, GUINT_TO_POINTER(thread));
        put_name(timeline, "thread_name", THREADS_GROUP, thread, thread_text(thread).text);
    }
    if (!timeline->spans[RUNNING_TRACK].name[0] && thread) {
        change_span(timeline, RUNNING_TRACK, thread_text(thread).text, cycle);
    }
}

/* A store's cost includes any test that came before its cycle, so the whole cost could reach into the next store's
 * slice, which Perfetto would then drop. */
static void end_store(Timeline *timeline, uint64_t at_the_latest) {
    g_autofree char *method = g_steal_pointer(&timeline->method);
    const StoreRecord *store = &timeline->store;
    if (!method) {
        return;
    }
    start_item(timeline, "X", store->slow_path ? "slow path" : signal_name(store->signal), THREADS_GROUP, store->thread,
               store->cycle);
    fprintf(timeline->out,
            ",\"dur\":%" PRIu64
            ",\"args\":{\"cycles\":%u,\"action\":\"%s\",\"holder\":\"%s\",\"value\":\"%s\",\"line\":%u,\"method\":",
            MIN(store->cost, at_the_latest - MIN(at_the_latest, store->cycle)), store->cost,
            actions_text(store->done).text, region_text(store->holder.region).text,
            region_text(store->value.region).text, timeline->line);
    put_string(timeline->out, method);
    fputs("}}", timeline->out);
}

static void put_store(Sink *sink, const StoreRecord *store, const StoreSite *site) {
    Timeline *timeline = (Timeline *)sink;
    end_store(timeline, store->cycle);
    see_thread(timeline, store->thread, store->cycle);
    if (store_was_diverted(store)) {
        timeline->store = *store;
        timeline->method = g_strdup(site->method);
        timeline->line = site->line;
    }
}

static void put_scope_edge(Timeline *timeline, const char *phase, uint32_t region, uint64_t cycle) {
    start_item(timeline, phase, "scope", MACHINE_GROUP, machine_track(0), cycle);
    fprintf(timeline->out, ",\"cat\":\"scopes\",\"id\":%u,\"args\":{\"region\":\"%s\"}}", region,
            region_text(region).text);
}

static void put_event(Sink *sink, const EventRecord *event) {
    Timeline *timeline = (Timeline *)sink;
    see_thread(timeline, event->thread, event->cycle);
    switch (event->kind) {
    case EVENT_COLLECTOR_WORK:
    case EVENT_COLLECTOR_REST:
        change_span(timeline, WORK_TRACK, event->kind == EVENT_COLLECTOR_WORK ? "increment" : "", event->cycle);
        start_item(timeline, "C", "heap", MACHINE_GROUP, machine_track(0), event->cycle);
        fprintf(timeline->out, ",\"args\":{\"bytes\":%u}}", event->subject);
        break;
    case EVENT_MARKING:
    case EVENT_SWEEPING:
    case EVENT_COLLECTED:
        change_span(timeline, PHASE_TRACK, event->kind == EVENT_COLLECTED ? "" : event_name(event->kind), event->cycle);
        break;
    case EVENT_REGION_OPENED:
        g_hash_table_add(timeline->open_scopes, GUINT_TO_POINTER(event->subject));
        put_scope_edge(timeline, "b", event->subject, event->cycle);
        break;
    case EVENT_REGION_FREED:
        if (g_hash_table_remove(timeline->open_scopes, GUINT_TO_POINTER(event->subject))) {
            put_scope_edge(timeline, "e", event->subject, event->cycle);
        }
        break;
    case EVENT_THREAD_SWITCH:
        change_span(timeline, RUNNING_TRACK, thread_text(event->subject).text, event->cycle);
        break;
    case EVENT_MEASURE_BEGIN:
    case EVENT_MEASURE_END:
        change_span(timeline, MARKED_TRACK, event->kind == EVENT_MEASURE_BEGIN ? "marked part" : "", event->cycle);
        break;
    default:
        see_thread(timeline, event->subject, event->cycle);
        start_item(timeline, "i", event_name(event->kind), THREADS_GROUP, event->subject, event->cycle);
        fputs(",\"s\":\"t\"}", timeline->out);
    }
}

static void close_timeline(Sink *sink, uint64_t last_cycle) {
    Timeline *timeline = (Timeline *)sink;
    end_store(timeline, UINT64_MAX);
    for (unsigned track = RUNNING_TRACK; track < TRACK_END; track++) {
        change_span(timeline, track, "", MAX(last_cycle, timeline->spans[track].start));
    }
    fputs("\n]}\n", timeline->out);
    g_hash_table_unref(timeline->named_threads);
    g_hash_table_unref(timeline->open_scopes);
    g_free(timeline);
}

Sink *timeline_sink(FILE *out) {
    static const char *const track_names[] = {
        [RUNNING_TRACK] = "running thread", "collector phase", "collector work", "marked part"};
    Timeline *timeline = g_new(Timeline, 1);
    *timeline = (Timeline){{put_store, put_event, close_timeline, NULL},
                           out,
                           .named_threads = g_hash_table_new(NULL, NULL),
                           .open_scopes = g_hash_table_new(NULL, NULL)};
    fputs("{\"otherData\":{\"time\":\"one microsecond stands for one cycle\"},\"traceEvents\":[", out);
    put_name(timeline, "process_name", THREADS_GROUP, 0, "Barrier traps");
    put_name(timeline, "process_name", MACHINE_GROUP, 0, "Machine");
    for (unsigned track = RUNNING_TRACK; track < TRACK_END; track++) {
        put_name(timeline, "thread_name", MACHINE_GROUP, machine_track(track), track_names[track]);
    }
    return &timeline->sink;
}
