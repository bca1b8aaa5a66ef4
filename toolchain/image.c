#include "toolchain/image.h"

#include <string.h>

static void clear_segment(gpointer segment) { g_bytes_unref(((ImageSegment *)segment)->bytes); }

static gint by_key(gconstpointer left, gconstpointer right, gpointer unused) {
    (void)unused;
    return strcmp(left, right);
}

Image *image_new(void) {
    Image *image = g_new(Image, 1);
    *image = (Image){
        .places = places_new(),
        .segments = g_array_new(FALSE, FALSE, sizeof(ImageSegment)),
        .symbols = g_array_new(FALSE, FALSE, sizeof(ImageSymbol)),
        .lines = g_array_new(FALSE, FALSE, sizeof(ImageLine)),
        .accounts = g_array_new(FALSE, FALSE, sizeof(ImageAccount)),
        .sections = g_tree_new_full(by_key, NULL, g_free, (GDestroyNotify)g_bytes_unref),
        .metadata = g_tree_new_full(by_key, NULL, g_free, g_free),
        .by_name = g_hash_table_new(g_str_hash, g_str_equal),
    };
    g_array_set_clear_func(image->segments, clear_segment);
    return image;
}

void image_free(Image *image) {
    if (!image) {
        return;
    }
    g_array_unref(image->segments);
    g_array_unref(image->symbols);
    g_array_unref(image->lines);
    g_array_unref(image->accounts);
    g_tree_unref(image->sections);
    g_tree_unref(image->metadata);
    g_hash_table_unref(image->by_name);
    places_free(image->places);
    g_free(image);
}

static gint symbol_order(gconstpointer left, gconstpointer right) {
    const ImageSymbol *a = left, *b = right;
    return a->address != b->address ? (a->address > b->address) - (a->address < b->address) : strcmp(a->name, b->name);
}

void image_index_symbols(Image *image) {
    g_array_sort(image->symbols, symbol_order);
    g_hash_table_remove_all(image->by_name);
    for (guint i = 0; i < image->symbols->len; i++) {
        ImageSymbol *symbol = &g_array_index(image->symbols, ImageSymbol, i);
        g_hash_table_insert(image->by_name, (gpointer)symbol->name, symbol);
    }
}

const ImageSymbol *image_find_symbol(const Image *image, const char *name) {
    return g_hash_table_lookup(image->by_name, name);
}

/* How many elements of a sorted array start at or below `address`. `key` is the offset of an element's address. */
static guint count_up_to(GArray *array, size_t key, uint32_t address) {
    guint low = 0, high = array->len;
    size_t size = g_array_get_element_size(array);
    while (low < high) {
        guint middle = (low + high) / 2;
        if (G_STRUCT_MEMBER(uint32_t, array->data + middle * size, key) <= address) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

const ImageSymbol *image_symbol_at(const Image *image, uint32_t address) {
    for (guint count = count_up_to(image->symbols, offsetof(ImageSymbol, address), address); count > 0; count--) {
        const ImageSymbol *symbol = &g_array_index(image->symbols, ImageSymbol, count - 1);
        if (symbol->size > 0) {
            return address - symbol->address < symbol->size ? symbol : NULL;
        }
    }
    return NULL;
}

const SourcePlace *image_place_at(const Image *image, uint32_t address) {
    guint count = count_up_to(image->lines, offsetof(ImageLine, start), address);
    const ImageLine *line = count ? &g_array_index(image->lines, ImageLine, count - 1) : NULL;
    return line && address < line->end ? line->place : NULL;
}

const char *image_account_at(const Image *image, uint32_t address) {
    guint count = count_up_to(image->accounts, offsetof(ImageAccount, start), address);
    const ImageAccount *range = count ? &g_array_index(image->accounts, ImageAccount, count - 1) : NULL;
    return range && address < range->end ? range->account : NULL;
}

static uint8_t byte_at(const Image *image, uint32_t address) {
    guint count = count_up_to(image->segments, offsetof(ImageSegment, address), address);
    if (count == 0) {
        return 0;
    }
    const ImageSegment *segment = &g_array_index(image->segments, ImageSegment, count - 1);
    size_t size;
    const uint8_t *bytes = g_bytes_get_data(segment->bytes, &size);
    return address - segment->address < size ? bytes[address - segment->address] : 0;
}

uint32_t image_word_at(const Image *image, uint32_t address) {
    uint32_t word = 0;
    for (uint32_t i = 0; i < sizeof word; i++) {
        word = word << 8 | byte_at(image, address + i);
    }
    return word;
}

void image_set_section(Image *image, const char *name, GBytes *bytes) {
    g_tree_replace(image->sections, g_strdup(name), g_bytes_ref(bytes));
}

GBytes *image_section(const Image *image, const char *name) { return g_tree_lookup(image->sections, name); }

void image_set_metadata(Image *image, const char *key, const char *value) {
    g_tree_replace(image->metadata, g_strdup(key), g_strdup(value));
}

const char *image_metadata(const Image *image, const char *key) { return g_tree_lookup(image->metadata, key); }
