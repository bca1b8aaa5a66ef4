#include "traces/reader.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <unistd.h>
#include <zlib.h>

#include "traces/format.h"

enum { BUFFER_BYTES = 1 << 17, NO_STEP = -1 };

struct TraceReader {
    char *path;
    gzFile file;
    char *description;
    uint32_t version;
    GPtrArray *sites, *classes;
    ObjectRecord last_objects[OBJECT_RECORD_KINDS];
    GArray *memories; /* SiteMemory, for each site */
    uint32_t last_site;
    GStringChunk *names;
    size_t name_bytes;
    TraceItem item;
    uint64_t record_count;

    bool ran_out;
    const char *damage; /* the first thing found wrong */
    const uint8_t *next, *end;
    uint8_t buffer[BUFFER_BYTES];
};

static void note_damage(TraceReader *reader, const char *damage) {
    if (!reader->damage && !reader->ran_out) {
        reader->damage = damage;
    }
}

static bool refill(TraceReader *reader) {
    int count = reader->ran_out ? 0 : gzread(reader->file, reader->buffer, sizeof reader->buffer);
    if (count <= 0) {
        int status;
        gzerror(reader->file, &status);
        if (status != Z_OK && status != Z_BUF_ERROR) {
            note_damage(reader, status == Z_ERRNO ? g_strerror(errno) : "the compressed data is corrupt");
        }
        reader->ran_out = true;
        return false;
    }
    reader->next = reader->buffer;
    reader->end = reader->buffer + count;
    return true;
}

/* Past the end these give zeros; the caller looks at `ran_out` once the whole item is read. */
static inline unsigned take_byte(TraceReader *reader) {
    return G_LIKELY(reader->next < reader->end) || refill(reader) ? *reader->next++ : 0;
}

static inline uint64_t take_number(TraceReader *reader, uint64_t most) {
    uint64_t number = 0;
    unsigned byte, shift = 0;
    do {
        byte = take_byte(reader);
        number |= (uint64_t)(byte & 0x7f) << shift;
        shift += 7;
    } while (byte & 0x80 && shift < 63);
    if (G_UNLIKELY(byte & 0x80 || number > most)) {
        note_damage(reader, "a number is out of range");
        return 0;
    }
    return number;
}

static inline uint32_t take_word(TraceReader *reader) { return take_number(reader, UINT32_MAX); }

static char *take_text(TraceReader *reader, size_t longest) {
    size_t length = take_number(reader, longest);
    g_autofree char *text = g_malloc0(length + 1);
    for (size_t i = 0; i < length; i++) {
        text[i] = (char)take_byte(reader);
    }
    return g_utf8_make_valid(text, -1);
}

static const char *take_name(TraceReader *reader) {
    g_autofree char *name = take_text(reader, LONGEST_NAME);
    reader->name_bytes += strlen(name);
    return g_string_chunk_insert_const(reader->names, name);
}

static void take_site(TraceReader *reader) {
    StoreSite *site = g_new(StoreSite, 1);
    site->number = reader->sites->len;
    site->pc = take_word(reader);
    site->line = take_word(reader);
    site->file = take_name(reader);
    site->method = take_name(reader);
    g_ptr_array_add(reader->sites, site);
    g_array_set_size(reader->memories, reader->sites->len);
    if (reader->sites->len > MOST_SITES || reader->name_bytes > MOST_NAME_BYTES) {
        note_damage(reader, "it names more store sites than a program can have");
    }
}

static void take_class(TraceReader *reader) {
    ObjectClass *type = g_new(ObjectClass, 1);
    *type = (ObjectClass){reader->classes->len, take_name(reader)};
    g_ptr_array_add(reader->classes, type);
    if (reader->classes->len > MOST_SITES || reader->name_bytes > MOST_NAME_BYTES) {
        note_damage(reader, "it names more classes than a program can have");
    }
}

static void take_context(TraceReader *reader) {
    StoreRecord *store = &reader->item.store;
    store->thread = take_word(reader);
    store->gc_config = take_word(reader);
    unsigned flags = take_byte(reader);
    store->page_check = flags & CONTEXT_PAGE_CHECK;
    store->critical = flags & CONTEXT_CRITICAL;
    store->marking = flags & CONTEXT_MARKING;
}

static uint64_t take_cycle(TraceReader *reader) {
    return reader->item.cycle += take_number(reader, INT64_MAX - reader->item.cycle);
}

static void unpack_bits(StoreRecord *store, uint32_t bits) {
    store->holder.colour = bits >> HOLDER_COLOUR_SHIFT & 3;
    store->holder.seen_tag = bits >> HOLDER_TAG_SHIFT & 3;
    store->value.colour = bits >> VALUE_COLOUR_SHIFT & 3;
    store->value.seen_tag = bits >> VALUE_TAG_SHIFT & 3;
    store->kind = bits >> KIND_SHIFT & 3;
    store->slow_path = bits >> SLOW_PATH_SHIFT & 1;
    store->signal = bits >> SIGNAL_SHIFT & 7;
    store->needed = bits >> NEEDED_SHIFT & 15;
    store->done = bits >> DONE_SHIFT & 15;
    store->deferred = bits >> DEFERRED_SHIFT & 1;
    store->knows_old_value = bits >> KNOWS_OLD_VALUE_SHIFT & 1;
}

static uint32_t changed_reference(uint32_t before, uint32_t folded) {
    return tag_first(unfold_difference(folded, tag_last(before)));
}

static void take_store(TraceReader *reader, unsigned changed) {
    SiteMemory *memories = (SiteMemory *)reader->memories->data;
    if (reader->memories->len == 0) {
        note_damage(reader, "a store comes before any site");
        return;
    }
    uint64_t *next_site = &memories[reader->last_site].fields[FIELD_SITE];
    if (changed & 1 << FIELD_SITE) {
        *next_site = take_number(reader, reader->memories->len - 1);
    }
    reader->last_site = *next_site;
    uint64_t *fields = memories[reader->last_site].fields;
    for (changed &= ~(1U << FIELD_SITE); changed; changed &= changed - 1) {
        StoreField field = __builtin_ctz(changed);
        fields[field] = take_number(
            reader, field == FIELD_STEP ? INT64_MAX : (uint64_t)UINT32_MAX + (field >= FIELD_VALUE_IDENTITY));
    }
    StoreRecord *store = &reader->item.store;
    store->cycle = reader->item.cycle += fields[FIELD_STEP];
    store->holder.reference = changed_reference(store->holder.reference, fields[FIELD_HOLDER]);
    store->value.reference = changed_reference(store->value.reference, fields[FIELD_VALUE]);
    store->slot = unfold_difference(fields[FIELD_SLOT], without_tag(store->holder.reference));
    store->holder.region = fields[FIELD_HOLDER_REGION];
    store->value.region = fields[FIELD_VALUE_REGION];
    store->holder.identity = unfold_difference(fields[FIELD_HOLDER_IDENTITY], store->holder.identity);
    store->value.identity = unfold_unless_null(fields[FIELD_VALUE_IDENTITY], store->holder.identity);
    store->old_value = tag_first(unfold_unless_null(fields[FIELD_OLD_VALUE], tag_last(store->holder.reference)));
    store->old_identity = unfold_unless_null(fields[FIELD_OLD_IDENTITY], store->holder.identity);
    store->cost = fields[FIELD_COST];
    unpack_bits(store, fields[FIELD_BITS]);
    reader->item.site = reader->sites->pdata[reader->last_site];
    store->site = reader->item.site->pc;
    if (store->signal >= SIGNAL_COUNT || store->cycle > INT64_MAX) {
        note_damage(reader, "a store has an unknown trap or an impossible cycle");
    }
}

static void take_event(TraceReader *reader) {
    EventRecord *event = &reader->item.event;
    event->cycle = take_cycle(reader);
    event->kind = take_number(reader, EVENT_KIND_COUNT - 1);
    event->thread = take_word(reader);
    event->subject = take_word(reader);
}

static void take_object(TraceReader *reader, ObjectRecordKind kind) {
    if (reader->classes->len == 0) {
        note_damage(reader, "an object comes before any class");
        return;
    }
    ObjectRecord *object = &reader->last_objects[kind];
    object->kind = kind;
    object->cycle = take_cycle(reader);
    object->thread = take_word(reader);
    object->identity = unfold_difference(take_word(reader), object->identity);
    object->address = unfold_difference(take_word(reader), object->address);
    reader->item.type = reader->classes->pdata[take_number(reader, reader->classes->len - 1)];
    object->bytes = take_word(reader);
    object->region = take_word(reader);
    reader->item.object = *object;
}

/* Reading on past the last item is what makes zlib test its checksum. */
static void take_end(TraceReader *reader) {
    take_cycle(reader);
    if (reader->ran_out) {
        return;
    }
    take_byte(reader);
    note_damage(reader, "more data follows its end");
    int status;
    gzerror(reader->file, &status);
    reader->ran_out = status != Z_OK;
}

static int take_item(TraceReader *reader) {
    unsigned lead = take_number(reader, (2U << (reader->version == 1 ? FIELD_HOLDER_IDENTITY : FIELD_COUNT)) - 1);
    if (lead & ITEM_STORE) {
        take_store(reader, lead >> 1);
        return TRACE_STORE;
    }
    if (reader->version > 1 && lead == ITEM_CLASS) {
        take_class(reader);
        return NO_STEP;
    }
    if (reader->version > 1 && lead >= ITEM_OBJECT && (lead - ITEM_OBJECT) / 2 < OBJECT_RECORD_KINDS) {
        take_object(reader, (lead - ITEM_OBJECT) / 2);
        return TRACE_OBJECT;
    }
    switch (lead) {
    case ITEM_EVENT:
        take_event(reader);
        return TRACE_EVENT;
    case ITEM_END:
        take_end(reader);
        return TRACE_END;
    case ITEM_CONTEXT:
        take_context(reader);
        return NO_STEP;
    case ITEM_SITE:
        take_site(reader);
        return NO_STEP;
    default:
        note_damage(reader, "an item is of no known kind");
        return NO_STEP;
    }
}

#define FAIL(reader, error, format, ...)                                                                               \
    g_set_error(error, g_quark_from_static_string("traces"), 0, "%s: " format, (reader)->path, __VA_ARGS__)

TraceStep trace_next(TraceReader *reader, const TraceItem **item, GError **error) {
    uint64_t whole_until = reader->item.cycle;
    int step = NO_STEP;
    while (step == NO_STEP && !reader->damage && !reader->ran_out) {
        step = take_item(reader);
    }
    *item = &reader->item;
    if (G_UNLIKELY(reader->damage)) {
        FAIL(reader, error, "damaged after record %" PRIu64 ": %s", reader->record_count, reader->damage);
        return TRACE_DAMAGED;
    }
    if (G_UNLIKELY(reader->ran_out)) {
        reader->item.cycle = whole_until;
        return TRACE_TRUNCATED;
    }
    reader->record_count++;
    return step;
}

static bool read_header(TraceReader *reader, GError **error) {
    char magic[sizeof STORE_TRACE_MAGIC] = "";
    for (size_t i = 0; i < strlen(STORE_TRACE_MAGIC); i++) {
        magic[i] = (char)take_byte(reader);
    }
    if (strcmp(magic, STORE_TRACE_MAGIC) != 0) {
        FAIL(reader, error, "%s",
             reader->damage ? reader->damage : "not a store trace; 'pjsim run --trace-stores' writes one");
        return false;
    }
    uint32_t version = reader->version = take_word(reader);
    if ((version < OLDEST_STORE_TRACE_VERSION || version > STORE_TRACE_VERSION) && !reader->ran_out) {
        FAIL(reader, error, "a trace of format %u, and this pjsim reads formats %d to %d", version,
             OLDEST_STORE_TRACE_VERSION, STORE_TRACE_VERSION);
        return false;
    }
    reader->description = take_text(reader, LONGEST_DESCRIPTION);
    if (reader->damage || reader->ran_out) {
        FAIL(reader, error, "%s", reader->damage ? reader->damage : "the trace ends inside its header");
        return false;
    }
    return true;
}

TraceReader *trace_open(const char *path, GError **error) {
    g_autoptr(TraceReader) reader = g_new0(TraceReader, 1);
    reader->path = g_strdup(path);
    reader->sites = g_ptr_array_new_with_free_func(g_free);
    reader->classes = g_ptr_array_new_with_free_func(g_free);
    reader->memories = g_array_new(false, true, sizeof(SiteMemory));
    reader->names = g_string_chunk_new(LONGEST_NAME);
    reader->file = strcmp(path, "-") == 0 ? gzdopen(dup(STDIN_FILENO), "rb") : gzopen(path, "rbe");
    if (!reader->file) {
        FAIL(reader, error, "%s", g_strerror(errno));
        return NULL;
    }
    return read_header(reader, error) ? g_steal_pointer(&reader) : NULL;
}

void trace_close(TraceReader *reader) {
    if (reader->file) {
        gzclose(reader->file);
    }
    g_ptr_array_unref(reader->sites);
    g_ptr_array_unref(reader->classes);
    g_array_unref(reader->memories);
    g_string_chunk_free(reader->names);
    g_free(reader->description);
    g_free(reader->path);
    g_free(reader);
}

const char *trace_description(const TraceReader *reader) { return reader->description; }
