/* Time is measured in bytes allocated in the heap, so the figures are the same under every collector and barrier. */
#include "sim/shadow/census.h"

/* A trace comes when so much has been allocated, so the true peak is at most an eighth above the one seen. */
enum { LEAST_BYTES_BETWEEN_TRACES = 4 << 10, LIVE_SHARE_BETWEEN_TRACES = 8 };

static const struct {
    const char *key;
    uint32_t bytes;
} ages[] = {{"kb_16", 16 << 10}, {"kb_64", 64 << 10}, {"kb_256", 256 << 10}, {"kb_1024", 1024 << 10}};

struct LiveCensus {
    const Guest *guest;
    Shadow *shadow;
    GArray *born; /* uint64_t by ObjectIndex: the clock just after its allocation; 0 outside the heap */
    uint64_t clock, objects, next_trace, peak_live, live_sum, traces;
    /* Over all traces, the bytes that were from one to two times that age, and those of them that were alive. */
    uint64_t aged[G_N_ELEMENTS(ages)], survived[G_N_ELEMENTS(ages)];
};

static void count_survivor(LiveCensus *census, uint64_t age, uint32_t bytes) {
    for (size_t i = 0; i < G_N_ELEMENTS(ages); i++) {
        /* The object covers the ages from `age` to `age + bytes`. */
        uint64_t from = MAX(age, ages[i].bytes), to = MIN(age + bytes, 2 * (uint64_t)ages[i].bytes);
        census->survived[i] += to > from ? to - from : 0;
    }
}

static void take(LiveCensus *census) {
    const GArray *reached = shadow_trace(census->shadow);
    uint64_t live = 0;
    for (guint i = 0; i < reached->len && g_array_index(reached, Reached, i).holding != HELD_AS_REFERENT; i++) {
        ObjectIndex index = g_array_index(reached, Reached, i).index;
        uint64_t born = index < census->born->len ? g_array_index(census->born, uint64_t, index) : 0;
        uint32_t bytes = known_object(shadow_identities(census->shadow), index)->bytes;
        if (born) {
            live += bytes;
            count_survivor(census, census->clock - born, bytes);
        }
    }
    for (size_t i = 0; i < G_N_ELEMENTS(ages); i++) {
        census->aged[i] += census->clock > ages[i].bytes ? MIN(census->clock - ages[i].bytes, ages[i].bytes) : 0;
    }
    census->peak_live = MAX(census->peak_live, live);
    census->live_sum += live;
    census->traces++;
    census->next_trace = census->clock + MAX(census->peak_live / LIVE_SHARE_BETWEEN_TRACES, LEAST_BYTES_BETWEEN_TRACES);
}

static void count_object(LiveCensus *census, ObjectIndex index) {
    const KnownObject *object = known_object(shadow_identities(census->shadow), index);
    bool in_heap = guest_region_number(census->guest, object->address) == REGION_HEAP;
    census->clock += in_heap ? object->bytes : 0;
    census->objects += in_heap;
    /* It was alive when it was made, though it may be dead by the next trace. */
    census->peak_live = MAX(census->peak_live, in_heap ? object->bytes : 0);
    g_array_set_size(census->born, MAX(census->born->len, index + 1));
    g_array_index(census->born, uint64_t, index) = in_heap ? census->clock : 0;
}

static void on_object(void *context, const ObjectEvent *event) {
    LiveCensus *census = context;
    if (event->change == OBJECT_SIZED) {
        count_object(census, event->index);
    } else if (event->change == OBJECT_COMING && census->clock >= census->next_trace) {
        take(census);
    }
}

LiveCensus *live_census_new(const Guest *guest, Watcher *watcher, Shadow *shadow) {
    LiveCensus *census = g_new(LiveCensus, 1);
    *census = (LiveCensus){guest, shadow, .born = g_array_new(false, true, sizeof(uint64_t))};
    watcher_listen(watcher, &(Listener){census, .object = on_object});
    return census;
}

void live_census_free(LiveCensus *census) {
    if (census) {
        g_array_unref(census->born);
        g_free(census);
    }
}

json_t *live_census_statistics(const LiveCensus *census) {
    json_t *survival = json_object();
    for (size_t i = 0; i < G_N_ELEMENTS(ages); i++) {
        json_object_set_new(survival, ages[i].key,
                            census->aged[i] ? json_real((double)census->survived[i] / (double)census->aged[i])
                                            : json_null());
    }
    return json_pack("{sI sI sI sI so}", "allocated_bytes", (json_int_t)census->clock, "allocated_objects",
                     (json_int_t)census->objects, "peak_live_bytes", (json_int_t)census->peak_live, "mean_live_bytes",
                     (json_int_t)(census->live_sum / MAX(census->traces, 1)), "survival", survival);
}
