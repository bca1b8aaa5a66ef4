/* Writes the store trace. */
#include <glib.h>
#include <string.h>

#include "traces/format.h"
#include "traces/sink.h"

typedef struct {
    Sink sink;
    FILE *out;
    uint64_t cycle;
    StoreRecord last;
    GArray *site_numbers; /* by the caller's number: one more than the trace's, or 0 if not yet written */
    uint32_t site_count;
} Writer;

static void put_byte(Writer *writer, unsigned byte) { putc_unlocked((int)byte, writer->out); }

static void put_number(Writer *writer, uint64_t number) {
    for (; number >= 0x80; number >>= 7) {
        put_byte(writer, (number & 0x7f) | 0x80);
    }
    put_byte(writer, number);
}

static void put_text(Writer *writer, const char *text, size_t longest) {
    size_t length = strnlen(text, longest);
    put_number(writer, length);
    fwrite(text, 1, length, writer->out);
}

static void put_timed_item(Writer *writer, ItemKind kind, uint64_t cycle) {
    put_byte(writer, kind);
    put_number(writer, cycle - writer->cycle);
    writer->cycle = cycle;
}

static unsigned context_flags(const StoreRecord *store) {
    return store->page_check * CONTEXT_PAGE_CHECK | store->critical * CONTEXT_CRITICAL |
           store->marking * CONTEXT_MARKING;
}

static void put_context_if_new(Writer *writer, const StoreRecord *store) {
    const StoreRecord *last = &writer->last;
    if (store->thread != last->thread || store->gc_config != last->gc_config ||
        context_flags(store) != context_flags(last)) {
        put_byte(writer, ITEM_CONTEXT);
        put_number(writer, store->thread);
        put_number(writer, store->gc_config);
        put_byte(writer, context_flags(store));
    }
}

/* Returns the site's number in the trace. */
static uint32_t put_site_if_new(Writer *writer, const StoreSite *site) {
    if (site->number >= writer->site_numbers->len) {
        g_array_set_size(writer->site_numbers, site->number + 1);
    }
    uint32_t *known = &g_array_index(writer->site_numbers, uint32_t, site->number);
    if (!*known) {
        *known = ++writer->site_count;
        put_byte(writer, ITEM_SITE);
        put_number(writer, site->pc);
        put_number(writer, site->line);
        put_text(writer, site->file, LONGEST_NAME);
        put_text(writer, site->method, LONGEST_NAME);
    }
    return *known - 1;
}

static void write_store(Sink *sink, const StoreRecord *store, const StoreSite *site) {
    Writer *writer = (Writer *)sink;
    const StoreOperand *holder = &store->holder, *value = &store->value;
    put_context_if_new(writer, store);
    uint32_t site_number = put_site_if_new(writer, site);
    put_timed_item(writer, ITEM_STORE, store->cycle);
    put_number(writer, site_number);
    put_number(writer, fold_difference(holder->reference, writer->last.holder.reference));
    put_number(writer, fold_difference(value->reference, writer->last.value.reference));
    put_number(writer, fold_difference(store->slot, holder->reference << 2 >> 2));
    put_number(writer, holder->region);
    put_number(writer, value->region);
    put_number(writer, store->cost);
    put_byte(writer, holder->colour << HOLDER_COLOUR_SHIFT | holder->seen_tag << HOLDER_TAG_SHIFT |
                         value->colour << VALUE_COLOUR_SHIFT | value->seen_tag << VALUE_TAG_SHIFT);
    put_byte(writer, store->needed << NEEDED_SHIFT | store->done << DONE_SHIFT);
    put_byte(writer, store->kind << KIND_SHIFT | store->slow_path << SLOW_PATH_SHIFT | store->signal << SIGNAL_SHIFT |
                         store->deferred << DEFERRED_SHIFT);
    writer->last = *store;
}

static void write_event(Sink *sink, const EventRecord *event) {
    Writer *writer = (Writer *)sink;
    put_timed_item(writer, ITEM_EVENT, event->cycle);
    put_number(writer, event->kind);
    put_number(writer, event->thread);
    put_number(writer, event->subject);
}

static void close_writer(Sink *sink, uint64_t last_cycle) {
    Writer *writer = (Writer *)sink;
    put_timed_item(writer, ITEM_END, MAX(last_cycle, writer->cycle));
    g_array_unref(writer->site_numbers);
    g_free(writer);
}

Sink *store_trace_sink(FILE *out, const char *description) {
    Writer *writer = g_new(Writer, 1);
    *writer = (Writer){
        {write_store, write_event, close_writer}, out, .site_numbers = g_array_new(false, true, sizeof(uint32_t))};
    fputs(STORE_TRACE_MAGIC, out);
    put_number(writer, STORE_TRACE_VERSION);
    put_text(writer, description, LONGEST_DESCRIPTION);
    return &writer->sink;
}
