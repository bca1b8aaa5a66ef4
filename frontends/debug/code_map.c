#include "frontends/debug/code_map.h"

#include <string.h>

#include "sim/guest/stack.h"

bool code_is_own(const Guest *guest, uint32_t pc) {
    if (guest_is_java_pc(guest, pc)) {
        uint32_t method = guest_method(guest, pc), owner = GUEST_FIELD(guest, method, Method, owner);
        return !(GUEST_FIELD(guest, owner, Class, flags) & CLASS_IS_IN_LIBRARY) &&
               !(GUEST_FIELD(guest, method, Method, flags) & METHOD_IS_HIDDEN);
    }
    const SourcePlace *place = visible_place(image_place_at(guest->image, pc));
    return place && !g_str_has_prefix(place->file, "firmware/");
}

bool code_is_barrier(const Guest *guest, uint32_t pc) {
    const char *account = image_account_at(guest->image, pc);
    return account && g_str_has_prefix(account, "barrier.") && !guest_is_java_pc(guest, pc);
}

bool place_is_handler(const SourcePlace *place) {
    return place && (g_str_has_suffix(place->file, "/handlers.c") || !g_str_has_prefix(place->file, "firmware/"));
}

bool code_starts_line(const Image *image, uint32_t pc) {
    const SourcePlace *place = image_place_at(image, pc);
    return place && place->line && place != image_place_at(image, pc - 1);
}

static bool is_barrier_action(const SourcePlace *place) {
    return g_str_has_prefix(place->file, "firmware/") && g_str_has_suffix(place->file, "/actions.c");
}

const SourcePlace *visible_place(const SourcePlace *place) {
    while (place && place->inlined_at && (g_str_has_suffix(place->file, ".h") || is_barrier_action(place))) {
        place = place->inlined_at;
    }
    return place;
}

uint32_t code_main(const Image *image) {
    const ImageSymbol *symbol = image_find_symbol(image, "java_main");
    symbol = symbol ? symbol : image_find_symbol(image, "main");
    return symbol ? symbol->address : 0;
}

bool ends_with_name(const char *whole, const char *name) {
    if (!whole || !g_str_has_suffix(whole, name)) {
        return false;
    }
    size_t start = strlen(whole) - strlen(name);
    return start == 0 || strchr(".$/", whole[start - 1]);
}

/* Calls from one macro share a line, and so a place. The second copy is known by starting as the first did. */
static bool starts_another_copy(const Image *image, const Location *known, Location added) {
    return added.place->inlined_at && image_place_at(image, added.pc) == image_place_at(image, known->pc);
}

/* Ranges come in order of address, so the first of each copy is kept. A copy is one function, or one call inlined. */
static void add_once(GArray *locations, const Image *image, Location added) {
    const ImageSymbol *symbol = image_symbol_at(image, added.pc);
    for (guint i = locations->len; i-- > 0;) {
        const Location *known = &g_array_index(locations, Location, i);
        if (image_symbol_at(image, known->pc) != symbol) {
            break;
        }
        if (known->place->inlined_at == added.place->inlined_at && !starts_another_copy(image, known, added)) {
            return;
        }
    }
    g_array_append_val(locations, added);
}

/* Java records a bare file name, which the user may give with its folders. */
static bool is_file(const SourcePlace *place, const char *file) {
    return ends_with_name(place->file, file) || (!strchr(place->file, '/') && ends_with_name(file, place->file));
}

GArray *find_line(const Image *image, const char *file, uint32_t *line) {
    GArray *locations = g_array_new(false, false, sizeof(Location));
    uint32_t nearest = UINT32_MAX;
    for (guint i = 0; i < image->lines->len; i++) {
        const ImageLine *range = line_at_index(image, i);
        for (const SourcePlace *place = range->place; place; place = place->inlined_at) {
            if (place->line < MAX(*line, 1) || place->line > nearest || !is_file(place, file)) {
                continue;
            }
            g_array_set_size(locations, place->line < nearest ? 0 : locations->len);
            nearest = place->line;
            add_once(locations, image, (Location){range->start, place});
        }
    }
    *line = locations->len ? nearest : *line;
    return locations;
}

static void keep_own(GArray *locations, const Guest *guest) {
    bool has_own = false;
    for (guint i = 0; i < locations->len; i++) {
        has_own |= code_is_own(guest, g_array_index(locations, Location, i).pc);
    }
    for (guint i = locations->len; has_own && i-- > 0;) {
        uint32_t pc = g_array_index(locations, Location, i).pc;
        if (guest_is_java_pc(guest, pc) && !code_is_own(guest, pc)) {
            g_array_remove_index(locations, i);
        }
    }
}

GArray *find_function(const Guest *guest, const char *name) {
    const Image *image = guest->image;
    GArray *locations = g_array_new(false, false, sizeof(Location));
    for (guint i = 0; i < image->lines->len; i++) {
        const ImageLine *range = line_at_index(image, i);
        for (const SourcePlace *place = range->place; place; place = place->inlined_at) {
            if (ends_with_name(place->function, name)) {
                add_once(locations, image, (Location){range->start, place});
            }
        }
    }
    const ImageSymbol *symbol = image_find_symbol(image, name);
    if (!locations->len && symbol && symbol->kind == SYMBOL_CODE) {
        g_array_append_val(locations, ((Location){symbol->address, NULL}));
    }
    keep_own(locations, guest);
    return locations;
}

GPtrArray *code_names(const Image *image) {
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    GPtrArray *names = g_ptr_array_new();
    for (guint i = 0; i < image->lines->len; i++) {
        for (const SourcePlace *place = line_at_index(image, i)->place; place; place = place->inlined_at) {
            const char *slash = strrchr(place->file, '/');
            const char *both[] = {place->function, slash ? slash + 1 : place->file};
            for (size_t which = 0; which < G_N_ELEMENTS(both); which++) {
                if (both[which] && g_hash_table_add(seen, (char *)both[which])) {
                    g_ptr_array_add(names, (char *)both[which]);
                }
            }
        }
    }
    return names;
}
