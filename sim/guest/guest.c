#include "sim/guest/guest.h"

enum { LONGEST_STRING = 1000 };

static uint32_t symbol_address(const Image *image, const char *name) {
    const ImageSymbol *symbol = image_find_symbol(image, name);
    return symbol ? symbol->address : 0;
}

static void choose_phrases(Guest *guest, const Collector *collector, const Barrier *barrier) {
    static const char *const usual[ACTION_COUNT] = {"grey the value", "add the holder to the root set",
                                                    "compare the two scopes", "throw IllegalAssignmentError"};
    for (unsigned bit = 0; bit < ACTION_COUNT; bit++) {
        g_autofree char *key = g_strconcat(action_name(bit), "-action", NULL);
        g_autofree char *own = descriptors_entry(collector, barrier, "terms", key);
        guest->action_phrases[bit] = own ? g_intern_string(own) : usual[bit];
    }
}

void guest_init(Guest *guest, const Cpu *cpu, const Image *image, const Collector *collector, const Barrier *barrier) {
    *guest = (Guest){.cpu = cpu,
                     .image = image,
                     .has_colours = collector->has_colours,
                     .has_memory_areas = collector->has_memory_areas,
                     .orders_pages = collector->orders_pages,
                     .next_scope_number = REGION_FIRST_SCOPE};
    choose_phrases(guest, collector, barrier);
    guest->scope_numbers = g_hash_table_new(NULL, NULL);
    /* A C program may use these names for its own ends. */
    if (symbol_address(image, "java_code")) {
#define X(name) guest->name = symbol_address(image, #name);
        GUEST_SYMBOLS(X)
#undef X
    }
}

void guest_clear(Guest *guest) { g_clear_pointer(&guest->scope_numbers, g_hash_table_unref); }

static void copy_entry(void *key, void *value, void *table) { g_hash_table_insert(table, key, value); }

void guest_copy(Guest *to, const Guest *from) {
    guest_clear(to);
    *to = *from;
    to->scope_numbers = g_hash_table_new(NULL, NULL);
    g_hash_table_foreach(from->scope_numbers, copy_entry, to->scope_numbers);
}

char *guest_string(const Guest *guest, uint32_t address) {
    char text[LONGEST_STRING + 1] = "";
    cpu_peek_bytes(guest->cpu, address, text, LONGEST_STRING);
    return g_utf8_make_valid(text, -1);
}

Colour guest_colour(const Guest *guest, Ref object) {
    return guest_word(guest, address_of(object)) >> HEADER_COLOUR_SHIFT;
}

uint32_t guest_class(const Guest *guest, Ref object) {
    return (guest_word(guest, address_of(object)) & HEADER_VECTOR_BITS) - sizeof(Class);
}

bool is_object(const Guest *guest, Ref reference) {
    uint32_t type = guest_class(guest, reference);
    return type < guest->image_end && type && GUEST_FIELD(guest, type, Class, id) == type;
}

uint32_t guest_body(const Guest *guest, Ref object) {
    uint32_t after_header = address_of(object) + sizeof(uint32_t);
    return object & REF_HANDLE_BIT ? address_of(guest_word(guest, after_header)) : after_header;
}

bool guest_is_in_root_set(const Guest *guest, Ref object) {
    return guest_word(guest, address_of(object) - sizeof(uint32_t)) != 0;
}

uint32_t guest_region(const Guest *guest, Ref object) {
    uint32_t address = address_of(object);
    return address < guest->image_end || !guest->has_memory_areas
               ? 0
               : GUEST_FIELD(guest, address - address % PAGE_BYTES, PageHeader, region);
}

uint32_t guest_region_number(const Guest *guest, Ref reference) {
    if (address_of(reference) < guest->image_end) {
        return address_of(reference) ? REGION_IMMORTAL : REGION_NONE;
    }
    uint32_t region = guest_region(guest, reference);
    return region ? guest_scope_number(guest, region) : REGION_HEAP;
}

uint64_t guest_collection_order(const Guest *guest, Ref object) {
    if (guest_region_number(guest, object) != REGION_HEAP) {
        return (uint64_t)1 << 32;
    }
    uint32_t page = address_of(object) - address_of(object) % PAGE_BYTES;
    return (uint64_t)GUEST_FIELD(guest, page, OrderedPage, train) << 32 | GUEST_FIELD(guest, page, OrderedPage, car);
}

RecordText guest_object_state(const Guest *guest, Ref object) {
    RecordText state = {""};
    if (guest->has_colours) {
        g_strlcpy(state.text, colour_name(guest_colour(guest, object)), sizeof state.text);
    } else if (guest->orders_pages && guest_region_number(guest, object) == REGION_HEAP) {
        uint64_t order = guest_collection_order(guest, object);
        uint32_t train = order >> 32, car = order;
        g_snprintf(state.text, sizeof state.text, car ? "train %u, car %u" : train ? "old" : "young", train, car);
    }
    return state;
}

uint32_t guest_open_scope(Guest *guest, uint32_t region) {
    g_hash_table_insert(guest->scope_numbers, GUINT_TO_POINTER(region), GUINT_TO_POINTER(guest->next_scope_number));
    return guest->next_scope_number++;
}

void guest_close_scope(Guest *guest, uint32_t region) {
    g_hash_table_remove(guest->scope_numbers, GUINT_TO_POINTER(region));
}

uint32_t guest_scope_number(const Guest *guest, uint32_t region) {
    uint32_t number = GPOINTER_TO_UINT(g_hash_table_lookup(guest->scope_numbers, GUINT_TO_POINTER(region)));
    return number ? number : REGION_IMMORTAL;
}
