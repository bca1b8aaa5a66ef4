#include "toolchain/layout.h"

#include <string.h>

enum {
    LINE_BYTES = 16,
    SEGMENT_BREAK = 4096, /* a run of zeros this long starts a new segment */
    MAX_NAMED_SYMBOLS = 20,
    STRING_CHUNK_BYTES = 1 << 14,
};

typedef struct {
    const Atom *atom;
    uint32_t address;
} Placed;

typedef struct {
    const LayoutRequest *request;
    GHashTable *globals;   /* name -> Symbol */
    GHashTable *addresses; /* each live Atom -> its address */
    GArray *placed;        /* Placed */
    Symbol image_end;
    GHashTable *undefined; /* names */
    GString *complaints;
} Layout;

static bool collect_globals(Layout *layout, GError **error) {
    g_hash_table_insert(layout->globals, IMAGE_END_SYMBOL, &layout->image_end);
    for (const Object *const *object = layout->request->objects; *object; object++) {
        for (guint i = 0; i < (*object)->symbols->len; i++) {
            Symbol *symbol = (*object)->symbols->pdata[i];
            const Symbol *earlier = symbol->local ? NULL : g_hash_table_lookup(layout->globals, symbol->name);
            if (object_find(*object, symbol->name) != symbol || (earlier && !earlier->weak && !symbol->weak)) {
                g_set_error(error, TOOLCHAIN_ERROR, 0, "%s is defined twice", symbol->name);
                return false;
            }
            if (!symbol->local && (!earlier || (earlier->weak && !symbol->weak))) {
                g_hash_table_insert(layout->globals, (gpointer)symbol->name, symbol);
            }
        }
    }
    return true;
}

static const Symbol *resolve(const Layout *layout, const Object *user, const char *name) {
    const Symbol *own = user ? object_find(user, name) : NULL;
    return own && own->local ? own : g_hash_table_lookup(layout->globals, name);
}

static void complain(Layout *layout, const char *name, const Atom *user, uint32_t offset) {
    if (!g_hash_table_add(layout->undefined, (gpointer)name) ||
        g_hash_table_size(layout->undefined) > MAX_NAMED_SYMBOLS) {
        return;
    }
    const SourcePlace *place = NULL;
    for (guint i = 0; user && i < user->lines->len && g_array_index(user->lines, LineRow, i).offset <= offset; i++) {
        place = g_array_index(user->lines, LineRow, i).place;
    }
    GString *text = layout->complaints;
    g_string_append(text, text->len ? "\n" : "");
    if (place && place->file) {
        g_string_append_printf(text, "%s:%u: ", place->file, place->line);
    }
    g_string_append_printf(text, "%s is not defined, and %s needs it", name, user ? user->name : "the image");
}

static void keep(Layout *layout, GPtrArray *pending, const Atom *atom) {
    if (atom && !g_hash_table_contains(layout->addresses, atom)) {
        g_hash_table_insert(layout->addresses, (gpointer)atom, NULL);
        g_ptr_array_add(pending, (gpointer)atom);
    }
}

static void need(Layout *layout, GPtrArray *pending, const char *name, const Atom *user, uint32_t offset) {
    const Symbol *symbol = resolve(layout, user ? user->object : NULL, name);
    if (symbol) {
        keep(layout, pending, symbol->atom);
    } else {
        complain(layout, name, user, offset);
    }
}

static bool mark_live(Layout *layout, GError **error) {
    g_autoptr(GPtrArray) pending = g_ptr_array_new();
    for (const Object *const *object = layout->request->objects; *object; object++) {
        for (guint i = 0; i < (*object)->atoms->len; i++) {
            const Atom *atom = (*object)->atoms->pdata[i];
            keep(layout, pending, atom->placement == PLACE_RESET ? atom : NULL);
        }
    }
    for (const char *const *root = layout->request->roots; root && *root; root++) {
        need(layout, pending, *root, NULL, 0);
    }
    for (guint next = 0; next < pending->len; next++) {
        const Atom *atom = pending->pdata[next];
        for (guint i = 0; i < atom->relocations->len; i++) {
            const Relocation *relocation = &g_array_index(atom->relocations, Relocation, i);
            need(layout, pending, relocation->symbol, atom, relocation->offset);
        }
    }
    guint undefined = g_hash_table_size(layout->undefined);
    if (undefined > MAX_NAMED_SYMBOLS) {
        g_string_append_printf(layout->complaints, "\nand %u more are not defined", undefined - MAX_NAMED_SYMBOLS);
    }
    if (undefined > 0) {
        g_set_error_literal(error, TOOLCHAIN_ERROR, 0, layout->complaints->str);
    }
    return undefined == 0;
}

static GPtrArray *live_atoms(const Layout *layout) {
    GPtrArray *atoms = g_ptr_array_new();
    for (const Object *const *object = layout->request->objects; *object; object++) {
        for (guint i = 0; i < (*object)->atoms->len; i++) {
            if (g_hash_table_contains(layout->addresses, (*object)->atoms->pdata[i])) {
                g_ptr_array_add(atoms, (*object)->atoms->pdata[i]);
            }
        }
    }
    return atoms;
}

static gint by_address(gconstpointer left, gconstpointer right) {
    uint32_t a = ((const Placed *)left)->address, b = ((const Placed *)right)->address;
    return (a > b) - (a < b);
}

static bool place_all(Layout *layout, GError **error) {
    const LayoutRequest *request = layout->request;
    g_autoptr(GPtrArray) atoms = live_atoms(layout);
    g_autoptr(GStringChunk) strings = g_string_chunk_new(STRING_CHUNK_BYTES);
    g_autoptr(GArray) pieces = pieces_of_atoms(atoms, strings);
    g_autoptr(GPtrArray) images = g_ptr_array_new();
    if (request->plan) {
        g_ptr_array_extend(images, request->plan->variants, NULL, NULL);
    }
    g_ptr_array_add(images, pieces);
    g_autofree uint32_t *addresses = g_new(uint32_t, atoms->len);
    if (!place_pieces(images, &request->policy, addresses, error)) {
        return false;
    }
    for (guint i = 0; i < atoms->len; i++) {
        Placed placed = {atoms->pdata[i], addresses[i]};
        g_array_append_val(layout->placed, placed);
        g_hash_table_insert(layout->addresses, atoms->pdata[i], GUINT_TO_POINTER(placed.address));
        uint32_t end = placed.address + g_array_index(pieces, Piece, i).size;
        layout->image_end.value = MAX(layout->image_end.value, (end + LINE_BYTES - 1) / LINE_BYTES * LINE_BYTES);
    }
    g_array_sort(layout->placed, by_address);
    if (request->survey) {
        floor_plan_add_variant(request->survey, atoms);
    }
    return true;
}

static uint32_t address_of(const Layout *layout, const Symbol *symbol) {
    return GPOINTER_TO_UINT(g_hash_table_lookup(layout->addresses, symbol->atom)) + symbol->value;
}

static void put_big_endian(uint8_t *bytes, uint32_t value, unsigned size) {
    for (unsigned i = 0; i < size; i++) {
        bytes[i] = value >> 8 * (size - 1 - i);
    }
}

/* `bytes` is the atom's copy in its segment. */
static bool relocate(const Layout *layout, const Placed *placed, uint8_t *bytes, GError **error) {
    const Atom *atom = placed->atom;
    for (guint i = 0; i < atom->relocations->len; i++) {
        const Relocation *relocation = &g_array_index(atom->relocations, Relocation, i);
        uint32_t value = address_of(layout, resolve(layout, atom->object, relocation->symbol)) + relocation->addend;
        RelocationKind kind = relocation->kind;
        if (kind == RELOCATE_NEAR16 && value >= NEAR_LIMIT) {
            g_set_error(error, TOOLCHAIN_ERROR, 0, "%s needs %s to be near, but its address is 0x%x", atom->name,
                        relocation->symbol, value);
            return false;
        }
        if (kind == RELOCATE_JUMP32) {
            value -= placed->address + relocation->offset - 1;
        }
        if (kind != RELOCATE_KEEP) {
            put_big_endian(bytes + relocation->offset, kind == RELOCATE_HI16 ? value >> 16 : value,
                           kind == RELOCATE_WORD || kind == RELOCATE_JUMP32 ? 4 : 2);
        }
    }
    return true;
}

/* Makes one segment of the atoms from *next on, and moves *next past them. */
static bool add_segment(const Layout *layout, Image *image, guint *next, GError **error) {
    const Placed *atoms = (const Placed *)layout->placed->data;
    guint first = *next;
    uint32_t start = atoms[first].address, end = start;
    for (; *next < layout->placed->len && atoms[*next].address - end < SEGMENT_BREAK; ++*next) {
        end = atoms[*next].address + atoms[*next].atom->bytes->len;
    }
    g_autofree uint8_t *bytes = g_malloc0(end - start);
    for (const Placed *placed = atoms + first; placed < atoms + *next; placed++) {
        const GByteArray *contents = placed->atom->bytes;
        uint8_t *copy = contents->len ? memcpy(bytes + (placed->address - start), contents->data, contents->len) : NULL;
        if (copy && !relocate(layout, placed, copy, error)) {
            return false;
        }
    }
    if (end > start) {
        ImageSegment segment = {start, g_bytes_new_take(g_steal_pointer(&bytes), end - start)};
        g_array_append_val(image->segments, segment);
    }
    return true;
}

static void add_ranges(Image *image, const Placed *placed) {
    const Atom *atom = placed->atom;
    for (guint i = 0; i < atom->lines->len; i++) {
        const LineRow *row = &g_array_index(atom->lines, LineRow, i);
        uint32_t end = i + 1 < atom->lines->len ? row[1].offset : atom_size(atom);
        if (row->place && end > row->offset) {
            ImageLine line = {placed->address + row->offset, placed->address + end,
                              places_copy(image->places, row->place)};
            g_array_append_val(image->lines, line);
        }
    }
    for (guint i = 0; i < atom->accounts->len; i++) {
        const AccountRow *row = &g_array_index(atom->accounts, AccountRow, i);
        uint32_t end = i + 1 < atom->accounts->len ? row[1].offset : atom_size(atom);
        if (row->account && end > row->offset) {
            ImageAccount account = {placed->address + row->offset, placed->address + end,
                                    places_string(image->places, row->account)};
            g_array_append_val(image->accounts, account);
        }
    }
}

static void add_symbol(const Layout *layout, Image *image, const Object *object, const Symbol *symbol) {
    const Atom *atom = symbol->atom;
    if (symbol->name[0] == '.' || resolve(layout, object, symbol->name) != symbol ||
        (atom && !g_hash_table_contains(layout->addresses, atom))) {
        return;
    }
    ImageSymbol entry = {places_string(image->places, symbol->name), address_of(layout, symbol), 0, SYMBOL_ABSOLUTE};
    if (atom) {
        entry.size = atom->name == symbol->name ? atom_size(atom) : 0;
        entry.kind = atom->kind == ATOM_CODE ? SYMBOL_CODE : SYMBOL_DATA;
    }
    g_array_append_val(image->symbols, entry);
}

static Image *build_image(const Layout *layout, GError **error) {
    g_autoptr(Image) image = image_new();
    for (guint next = 0; next < layout->placed->len;) {
        if (!add_segment(layout, image, &next, error)) {
            return NULL;
        }
    }
    for (guint i = 0; i < layout->placed->len; i++) {
        add_ranges(image, &g_array_index(layout->placed, Placed, i));
    }
    for (const Object *const *object = layout->request->objects; *object; object++) {
        for (guint i = 0; i < (*object)->symbols->len; i++) {
            add_symbol(layout, image, *object, (*object)->symbols->pdata[i]);
        }
    }
    add_symbol(layout, image, NULL, &layout->image_end);
    image_index_symbols(image);
    return g_steal_pointer(&image);
}

Image *layout_image(const LayoutRequest *request, GError **error) {
    g_autoptr(GHashTable) globals = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) addresses = g_hash_table_new(NULL, NULL);
    g_autoptr(GArray) placed = g_array_new(FALSE, FALSE, sizeof(Placed));
    g_autoptr(GHashTable) undefined = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GString) complaints = g_string_new(NULL);
    Layout layout = {request, globals, addresses, placed, {.name = IMAGE_END_SYMBOL}, undefined, complaints};
    if (!collect_globals(&layout, error) || !mark_live(&layout, error) || !place_all(&layout, error)) {
        return NULL;
    }
    return build_image(&layout, error);
}
