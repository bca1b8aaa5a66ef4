#include "sim/guest/places.h"

CodePlace place_of_pc(const Image *image, uint32_t pc) {
    const SourcePlace *source = image_place_at(image, pc);
    CodePlace place = source ? (CodePlace){source->function, source->file, source->line} : (CodePlace){0};
    const ImageSymbol *symbol = place.function ? NULL : image_symbol_at(image, pc);
    if (symbol) {
        place.function = symbol->name;
    }
    return place;
}

char *describe_pc(const Image *image, uint32_t pc) {
    CodePlace place = place_of_pc(image, pc);
    if (!place.function) {
        return g_strdup_printf("pc 0x%08x", pc);
    }
    if (!place.file || !place.line) {
        return g_strdup_printf("%s (pc 0x%08x)", place.function, pc);
    }
    return g_strdup_printf("%s(%s:%u)", place.function, place.file, place.line);
}

const StoreSite *store_site_at(GHashTable *sites, const Image *image, uint32_t pc) {
    StoreSite *site = g_hash_table_lookup(sites, GUINT_TO_POINTER(pc));
    if (!site) {
        CodePlace place = place_of_pc(image, pc);
        site = g_new(StoreSite, 1);
        *site = (StoreSite){g_hash_table_size(sites), pc, place.line, place.file ? place.file : "",
                            place.function ? place.function : ""};
        g_hash_table_insert(sites, GUINT_TO_POINTER(pc), site);
    }
    return site;
}
