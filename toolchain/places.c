#include "toolchain/places.h"

struct Places {
    GStringChunk *strings;
    GHashTable *places;
};

static guint place_hash(gconstpointer key) {
    const SourcePlace *place = key;
    return (g_direct_hash(place->function) * 31 + g_direct_hash(place->inlined_at)) * 31 + place->line;
}

static gboolean place_equal(gconstpointer left, gconstpointer right) {
    const SourcePlace *a = left, *b = right;
    return a->file == b->file && a->function == b->function && a->line == b->line && a->inlined_at == b->inlined_at;
}

Places *places_new(void) {
    Places *places = g_new(Places, 1);
    places->strings = g_string_chunk_new(4096);
    places->places = g_hash_table_new_full(place_hash, place_equal, g_free, NULL);
    return places;
}

void places_free(Places *places) {
    g_string_chunk_free(places->strings);
    g_hash_table_unref(places->places);
    g_free(places);
}

const char *places_string(Places *places, const char *text) {
    return text ? g_string_chunk_insert_const(places->strings, text) : NULL;
}

const SourcePlace *places_add(Places *places, const char *file, uint32_t line, const char *function,
                              const SourcePlace *inlined_at) {
    SourcePlace wanted = {places_string(places, file), places_string(places, function), line, inlined_at};
    SourcePlace *place = g_hash_table_lookup(places->places, &wanted);
    if (!place) {
        place = g_new(SourcePlace, 1);
        *place = wanted;
        g_hash_table_add(places->places, place);
    }
    return place;
}

const SourcePlace *places_copy(Places *places, const SourcePlace *place) {
    if (!place) {
        return NULL;
    }
    return places_add(places, place->file, place->line, place->function, places_copy(places, place->inlined_at));
}
