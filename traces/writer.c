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
    GArray *memories;     /* SiteMemory, by the trace's number */
    uint32_t last_site;
    GArray *class_numbers; /* as site_numbers */
    uint32_t class_count;
    ObjectRecord last_objects[OBJECT_RECORD_KINDS];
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

static uint32_t *entry_for(GArray *numbers, uint32_t number) {
    if (number >= numbers->len) {
        g_array_set_size(numbers, number + 1);
    }
    return &g_array_index(numbers, uint32_t, number);
}

/* Returns the site's number in the trace. */
static uint32_t put_site_if_new(Writer *writer, const StoreSite *site) {
    uint32_t *known = entry_for(writer->site_numbers, site->number);
    if (!*known) {
        *known = g_array_set_size(writer->memories, writer->memories->len + 1)->len;
        put_byte(writer, ITEM_SITE);
        put_number(writer, site->pc);
        put_number(writer, site->line);
        put_text(writer, site->file, LONGEST_NAME);
        put_text(writer, site->method, LONGEST_NAME);
    }
    return *known - 1;
}

static uint32_t packed_bits(const StoreRecord *store) {
    return store->holder.colour << HOLDER_COLOUR_SHIFT | store->holder.seen_tag << HOLDER_TAG_SHIFT |
           store->value.colour << VALUE_COLOUR_SHIFT | store->value.seen_tag << VALUE_TAG_SHIFT |
           store->kind << KIND_SHIFT | store->slow_path << SLOW_PATH_SHIFT | store->signal << SIGNAL_SHIFT |
           store->needed << NEEDED_SHIFT | store->done << DONE_SHIFT | store->deferred << DEFERRED_SHIFT |
           store->knows_old_value << KNOWS_OLD_VALUE_SHIFT;
}

static void write_store(Sink *sink, const StoreRecord *store, const StoreSite *site) {
    Writer *writer = (Writer *)sink;
    put_context_if_new(writer, store);
    const uint64_t fields[FIELD_COUNT] = {
        [FIELD_SITE] = put_site_if_new(writer, site),
        [FIELD_STEP] = store->cycle - writer->cycle,
        [FIELD_HOLDER] = fold_difference(tag_last(store->holder.reference), tag_last(writer->last.holder.reference)),
        [FIELD_VALUE] = fold_difference(tag_last(store->value.reference), tag_last(writer->last.value.reference)),
        [FIELD_SLOT] = fold_difference(store->slot, without_tag(store->holder.reference)),
        [FIELD_BITS] = packed_bits(store),
        [FIELD_COST] = store->cost,
        [FIELD_HOLDER_REGION] = store->holder.region,
        [FIELD_VALUE_REGION] = store->value.region,
        [FIELD_HOLDER_IDENTITY] = fold_difference(store->holder.identity, writer->last.holder.identity),
        [FIELD_VALUE_IDENTITY] = fold_unless_null(store->value.identity, store->holder.identity),
        [FIELD_OLD_VALUE] = fold_unless_null(tag_last(store->old_value), tag_last(store->holder.reference)),
        [FIELD_OLD_IDENTITY] = fold_unless_null(store->old_identity, store->holder.identity),
    };
    SiteMemory *memories = (SiteMemory *)writer->memories->data;
    unsigned changed = 0;
    for (StoreField field = 0; field < FIELD_COUNT; field++) {
        uint64_t *remembered = &memories[field == FIELD_SITE ? writer->last_site : fields[FIELD_SITE]].fields[field];
        changed |= (*remembered != fields[field]) << field;
        *remembered = fields[field];
    }
    put_number(writer, changed << 1 | ITEM_STORE);
    for (; changed; changed &= changed - 1) {
        put_number(writer, fields[__builtin_ctz(changed)]);
    }
    writer->last_site = fields[FIELD_SITE];
    writer->cycle = store->cycle;
    writer->last = *store;
}

static void write_event(Sink *sink, const EventRecord *event) {
    Writer *writer = (Writer *)sink;
    put_timed_item(writer, ITEM_EVENT, event->cycle);
    put_number(writer, event->kind);
    put_number(writer, event->thread);
    put_number(writer, event->subject);
}

static void write_object(Sink *sink, const ObjectRecord *object, const ObjectClass *type) {
    Writer *writer = (Writer *)sink;
    uint32_t *known = entry_for(writer->class_numbers, type->number);
    if (!*known) {
        *known = ++writer->class_count;
        put_byte(writer, ITEM_CLASS);
        put_text(writer, type->name, LONGEST_NAME);
    }
    ObjectRecord *last = &writer->last_objects[object->kind];
    put_timed_item(writer, ITEM_OBJECT + 2 * object->kind, object->cycle);
    put_number(writer, object->thread);
    put_number(writer, fold_difference(object->identity, last->identity));
    put_number(writer, fold_difference(object->address, last->address));
    put_number(writer, *known - 1);
    put_number(writer, object->bytes);
    put_number(writer, object->region);
    *last = *object;
}

static void close_writer(Sink *sink, uint64_t last_cycle) {
    Writer *writer = (Writer *)sink;
    put_timed_item(writer, ITEM_END, MAX(last_cycle, writer->cycle));
    g_array_unref(writer->site_numbers);
    g_array_unref(writer->memories);
    g_array_unref(writer->class_numbers);
    g_free(writer);
}

Sink *store_trace_sink(FILE *out, const char *description) {
    Writer *writer = g_new(Writer, 1);
    *writer = (Writer){{write_store, write_event, close_writer, write_object},
                       out,
                       .site_numbers = g_array_new(false, true, sizeof(uint32_t)),
                       .memories = g_array_new(false, true, sizeof(SiteMemory)),
                       .class_numbers = g_array_new(false, true, sizeof(uint32_t))};
    fputs(STORE_TRACE_MAGIC, out);
    put_number(writer, STORE_TRACE_VERSION);
    put_text(writer, description, LONGEST_DESCRIPTION);
    return &writer->sink;
}
