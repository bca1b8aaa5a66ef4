/* Random records survive the store trace, and no cut or damage makes its reader invent one. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/sim/support.h"
#include "traces/gzip.h"
#include "traces/reader.h"

enum { SEED = 1, RECORDS = 300, SITES = 3 };

static const StoreSite sites[SITES] = {
    {0, 0x100, 7, "A.java", "A.main"}, {1, 0x2000, 0, "", ""}, {2, 0xffffffff, 99999, "é.java", "=B.c"}};

static const ObjectClass classes[] = {{0, "A"}, {1, "[Lé;"}, {7, "=B,C"}};

static uint32_t any_size(GRand *random) { return g_rand_int(random) >> g_rand_int_range(random, 0, 32); }

static void random_operand(GRand *random, StoreOperand *operand) {
    operand->reference = g_rand_int(random);
    operand->identity = any_size(random);
    operand->region = any_size(random);
    operand->colour = g_rand_int(random) & 3;
    operand->seen_tag = g_rand_int(random) & 3;
}

static void random_store(GRand *random, StoreRecord *store, uint64_t cycle) {
    uint32_t bits = g_rand_int(random);
    store->cycle = cycle;
    store->thread = bits >> 30;
    store->site = sites[cycle % SITES].pc;
    store->slot = g_rand_int(random);
    random_operand(random, &store->holder);
    random_operand(random, &store->value);
    store->old_value = bits & 1 << 20 ? g_rand_int(random) : 0;
    store->old_identity = any_size(random);
    store->knows_old_value = bits >> 21 & 1;
    store->gc_config = any_size(random);
    store->cost = any_size(random);
    store->kind = bits & 3;
    store->needed = bits >> 2 & 15;
    store->done = bits >> 6 & 15;
    store->slow_path = bits >> 10 & 1;
    store->page_check = bits >> 11 & 1;
    store->critical = bits >> 12 & 1;
    store->marking = bits >> 13 & 1;
    store->deferred = bits >> 14 & 1;
    store->signal = (bits >> 15) % SIGNAL_COUNT;
}

/* The records as CSV, which shows every field, and as a trace. */
static void write_random(GRand *random, char **csv, GByteArray *trace) {
    char *bytes;
    size_t csv_size, size;
    FILE *csv_out = open_memstream(csv, &csv_size), *file = open_memstream(&bytes, &size),
         *compressor = gzip_stream(file);
    Sink *sinks[] = {csv_sink(csv_out), store_trace_sink(compressor, "{}")};
    uint64_t cycle = 0;
    for (int i = 0; i < RECORDS; i++) {
        StoreRecord store = {0};
        random_store(random, &store, cycle += any_size(random));
        EventRecord event = {cycle, store.thread, store.cost, i % EVENT_KIND_COUNT};
        ObjectRecord object = {cycle,      store.thread,       store.holder.identity,  store.slot,
                               store.cost, store.value.region, i % OBJECT_RECORD_KINDS};
        for (size_t s = 0; s < G_N_ELEMENTS(sinks); s++) {
            if (i % 5 == 0) {
                sinks[s]->object(sinks[s], &object, &classes[cycle % G_N_ELEMENTS(classes)]);
            }
            i % 4 ? sinks[s]->store(sinks[s], &store, &sites[cycle % SITES]) : sinks[s]->event(sinks[s], &event);
        }
    }
    sinks[0]->close(sinks[0], cycle);
    sinks[1]->close(sinks[1], cycle);
    fclose(csv_out);
    fclose(compressor);
    fclose(file);
    g_byte_array_append(trace, (guint8 *)bytes, size);
    free(bytes);
}

/* TRACE_DAMAGED also stands for a header that is refused. */
static TraceStep read_back(const guint8 *bytes, size_t size, char **csv) {
    FILE *file = fopen(scratch_file("random.gz"), "wb");
    fwrite(bytes, 1, size, file);
    fclose(file);
    size_t csv_size;
    FILE *out = open_memstream(csv, &csv_size);
    Sink *sink = csv_sink(out);
    g_autoptr(GError) error = NULL;
    g_autoptr(TraceReader) reader = trace_open(scratch_file("random.gz"), &error);
    const TraceItem *item;
    TraceStep step = TRACE_DAMAGED;
    while (reader && (step = trace_next(reader, &item, &error)) < TRACE_END) {
        if (step == TRACE_OBJECT) {
            sink->object(sink, &item->object, item->type);
        } else {
            step == TRACE_STORE ? sink->store(sink, &item->store, item->site) : sink->event(sink, &item->event);
        }
    }
    EXPECT_EQ(error != NULL, step == TRACE_DAMAGED);
    sink->close(sink, 0);
    fclose(out);
    return step;
}

TEST(trace_format, random_records_come_back_whole_cut_or_refused) {
    printf("seed %d\n", SEED);
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    g_autofree char *written = NULL;
    g_autofree char *whole = NULL;
    g_autoptr(GByteArray) trace = g_byte_array_new();
    write_random(random, &written, trace);
    EXPECT_EQ(read_back(trace->data, trace->len, &whole), TRACE_END);
    REQUIRE(EXPECT_TEXT(whole, written));
    for (int trial = 0; trial < 200; trial++) {
        guint place = trial < 12 ? trace->len - 1 - trial : (guint)g_rand_int_range(random, 200, (int)trace->len);
        g_autofree char *cut = NULL;
        EXPECT_EQ(read_back(trace->data, place, &cut), TRACE_TRUNCATED);
        EXPECT_THAT(g_str_has_prefix(written, cut), "a cut at %u gave a false record", place);

        g_autofree char *damaged = NULL;
        trace->data[place] ^= 1 << trial % 8;
        EXPECT_THAT(read_back(trace->data, trace->len, &damaged) != TRACE_END || strcmp(damaged, written) == 0,
                    "damage at %u passed", place);
        trace->data[place] ^= 1 << trial % 8;
    }
}
