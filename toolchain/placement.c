#include "toolchain/placement.h"

#include "cpu/registers.h"
#include "firmware/include/pj/board.h"

enum {
    LINE_BYTES = 16,
    RANKS_PER_PLACEMENT = 8,
    MOST_FAR_BYTES_BROUGHT_NEAR = 1536,
    SMALLEST_GAP = 32, /* smaller ones stay empty, so that neighbours in an object stay neighbours */
};
/* Devices lie above this. */
#define ADDRESS_LIMIT 0x2f000000U
#define LEAST_BUSY_SHARE 0.001
#define NO_ROOM UINT64_MAX

typedef struct {
    uint32_t start, end;
} Gap;

/* One image, as it fills. */
typedef struct {
    GHashTable *pieces; /* by key */
    GArray *gaps;       /* Gap, by address */
} Floor;

typedef struct {
    const PlacementPolicy *policy;
    Floor *floors;
    guint count;
} Building;

GArray *pieces_of_atoms(const GPtrArray *atoms, GStringChunk *strings) {
    GArray *pieces = g_array_sized_new(FALSE, FALSE, sizeof(Piece), atoms->len);
    g_autoptr(GHashTable) namesakes = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < atoms->len; i++) {
        const Atom *atom = atoms->pdata[i];
        char *stem = g_strdup_printf("%.*s %d", (int)stem_length(atom->name), atom->name, atom->kind);
        guint earlier = GPOINTER_TO_UINT(g_hash_table_lookup(namesakes, stem));
        g_autofree char *key = g_strdup_printf("%s %u", stem, earlier);
        g_hash_table_insert(namesakes, stem, GUINT_TO_POINTER(earlier + 1));
        Piece piece = {g_string_chunk_insert(strings, key),
                       g_string_chunk_insert(strings, atom->name),
                       atom->kind,
                       atom->placement,
                       MAX(atom_size(atom), 1),
                       atom->alignment,
                       atom->anchor};
        g_array_append_val(pieces, piece);
    }
    return pieces;
}

static uint64_t round_up(uint64_t value, uint32_t alignment) { return (value + alignment - 1) / alignment * alignment; }

static bool is_near(Placement placement) { return placement >= PLACE_HOT && placement <= PLACE_NEAR; }

static uint32_t limit_of(const Piece *piece) {
    return piece->placement == PLACE_RESET ? piece->size : is_near(piece->placement) ? NEAR_LIMIT : ADDRESS_LIMIT;
}

/* The lowest address from the gap's start that suits the piece, which may be past the gap's end. */
static uint64_t first_address(const PlacementPolicy *policy, const Piece *piece, Gap gap) {
    uint64_t address = round_up(gap.start, piece->alignment);
    while (piece->placement == PLACE_RULED && policy->rule && address < gap.end) {
        uint32_t anchor = address + piece->anchor;
        uint32_t allowed = policy->rule(anchor, policy->rule_context);
        if (allowed <= anchor) {
            return allowed == anchor ? address : gap.end;
        }
        address = round_up(allowed - piece->anchor, piece->alignment);
    }
    return address;
}

static uint64_t first_room(const PlacementPolicy *policy, const Floor *floor, const Piece *piece, uint32_t from) {
    for (guint i = 0; i < floor->gaps->len; i++) {
        Gap gap = g_array_index(floor->gaps, Gap, i);
        gap.start = MAX(gap.start, from);
        uint64_t address = first_address(policy, piece, gap);
        if (address + piece->size <= MIN(gap.end, limit_of(piece))) {
            return address;
        }
    }
    return NO_ROOM;
}

/* The lowest address at which every image that has the piece has room for its own version. */
static uint64_t first_shared_room(const Building *building, const char *key) {
    uint64_t address = 0;
    for (guint i = 0, agreed = 0; agreed < building->count && address != NO_ROOM; i = (i + 1) % building->count) {
        const Piece *piece = g_hash_table_lookup(building->floors[i].pieces, key);
        uint64_t own = piece ? first_room(building->policy, &building->floors[i], piece, address) : address;
        agreed = own == address ? agreed + 1 : 1;
        address = own;
    }
    return address;
}

static void occupy(Floor *floor, uint32_t address, uint32_t size) {
    guint i = 0;
    while (g_array_index(floor->gaps, Gap, i).end <= address) {
        i++;
    }
    Gap *gap = &g_array_index(floor->gaps, Gap, i);
    Gap before = {gap->start, address};
    gap->start = address + size;
    if (before.end - before.start >= SMALLEST_GAP) {
        g_array_insert_val(floor->gaps, i, before);
    }
}

/* Where near addresses run short, each image takes any gap of its own. Returns the last image's address. */
static uint64_t place(const Building *building, const char *key) {
    uint64_t shared = first_shared_room(building, key), address = NO_ROOM;
    for (Floor *floor = building->floors; floor < building->floors + building->count; floor++) {
        const Piece *piece = g_hash_table_lookup(floor->pieces, key);
        address = !piece ? NO_ROOM : shared != NO_ROOM ? shared : first_room(building->policy, floor, piece, 0);
        if (address != NO_ROOM) {
            occupy(floor, address, piece->size);
        }
    }
    return address;
}

static void close_gaps_below(const Building *building, uint32_t address) {
    for (Floor *floor = building->floors; floor < building->floors + building->count; floor++) {
        for (guint i = 0; i < floor->gaps->len; i++) {
            Gap *gap = &g_array_index(floor->gaps, Gap, i);
            gap->start = MIN(MAX(gap->start, address), gap->end);
        }
    }
}

/* A piece's claim to a place. Where a profile is known, it reorders the hot part. */
typedef struct {
    const Piece *piece;
    Placement placement; /* the strictest that any image asks for */
    guint images;        /* that have it */
    bool is_of_some_images;
    unsigned rank;
    double density;
    uint32_t chance;
} Claim;

static gint by_density(gconstpointer left, gconstpointer right) {
    double a = ((const Claim *)left)->density, b = ((const Claim *)right)->density;
    return (a < b) - (a > b);
}

static gint by_claim(gconstpointer left, gconstpointer right) {
    const Claim *a = left, *b = right;
    return a->rank != b->rank         ? (int)a->rank - (int)b->rank
           : a->density != b->density ? by_density(a, b)
                                      : (a->chance > b->chance) - (a->chance < b->chance);
}

/* Data goes before code, whose size varies more between configurations. Zeroed data goes last where it may be large. */
static unsigned usual_rank(Placement placement, AtomKind kind) {
    unsigned zeroed = is_near(placement) ? 1 : 3;
    return RANKS_PER_PLACEMENT * placement + (kind == ATOM_DATA ? 0 : kind == ATOM_CODE ? 2 : zeroed);
}

/* The busiest firmware comes first, then each barrier's own, then the collector, then what is hot in other programs.
 * Near addresses are scarce, so only a little that could lie far is brought in. */
static void follow_profile(Claim *claim, const PlacementPolicy *policy, uint32_t *far_bytes) {
    if (claim->piece->kind != ATOM_CODE || claim->placement == PLACE_RESET || claim->placement == PLACE_BARRIER) {
        return;
    }
    CodeHeat heat = code_heat(policy->profile, claim->piece->name, 0);
    CodeUse use = heat.share < LEAST_BUSY_SHARE ? USE_NOT_SEEN : heat.use;
    if (use == USE_NOT_SEEN && claim->placement == PLACE_HOT && claim->is_of_some_images) {
        claim->placement = PLACE_BARRIER;
        claim->rank = usual_rank(PLACE_BARRIER, ATOM_CODE);
        return;
    }
    if (use != USE_NOT_SEEN && !is_near(claim->placement)) {
        if (*far_bytes + claim->piece->size > MOST_FAR_BYTES_BROUGHT_NEAR) {
            return;
        }
        *far_bytes += claim->piece->size;
    }
    if (use != USE_NOT_SEEN || claim->placement == PLACE_HOT) {
        claim->placement = use == USE_STEADY ? PLACE_HOT : PLACE_BARRIER;
        claim->rank = usual_rank(claim->placement, ATOM_CODE) + use;
    }
}

/* One for each key. */
static GArray *claims_in_order(const GPtrArray *images, const PlacementPolicy *policy) {
    GArray *claims = g_array_new(FALSE, FALSE, sizeof(Claim));
    g_autoptr(GHashTable) numbers = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint image = 0; image < images->len; image++) {
        GArray *pieces = images->pdata[image];
        for (guint i = 0; i < pieces->len; i++) {
            const Piece *piece = &g_array_index(pieces, Piece, i);
            if (!g_hash_table_contains(numbers, piece->key)) {
                g_hash_table_insert(numbers, (gpointer)piece->key, GUINT_TO_POINTER(claims->len));
                bool is_shuffled = policy->seed && piece->placement != PLACE_RULED;
                Claim claim = {piece, piece->placement,
                               .density = code_heat(policy->profile, piece->name, policy->seed).density,
                               .chance = is_shuffled ? shuffled_place(piece->key, policy->seed) : 0};
                g_array_append_val(claims, claim);
            }
            Claim *claim = &g_array_index(claims, Claim, GPOINTER_TO_UINT(g_hash_table_lookup(numbers, piece->key)));
            claim->is_of_some_images = ++claim->images < images->len;
            claim->placement = MIN(claim->placement, piece->placement);
            claim->rank = usual_rank(claim->placement, piece->kind);
        }
    }
    g_array_sort(claims, by_density);
    uint32_t far_bytes = 0;
    for (guint i = 0; policy->profile && i < claims->len; i++) {
        follow_profile(&g_array_index(claims, Claim, i), policy, &far_bytes);
    }
    g_array_sort(claims, by_claim);
    return claims;
}

static Floor empty_floor(GArray *pieces) {
    uint32_t exit_line = BOARD_EXIT / LINE_BYTES * LINE_BYTES;
    uint32_t stack_line = RESET_STACK / LINE_BYTES * LINE_BYTES; /* reset pushes here before it has its own stack */
    Gap gaps[] = {{0, exit_line}, {exit_line + LINE_BYTES, stack_line}, {stack_line + LINE_BYTES, ADDRESS_LIMIT}};
    Floor floor = {g_hash_table_new(g_str_hash, g_str_equal), g_array_new(FALSE, FALSE, sizeof(Gap))};
    g_array_append_vals(floor.gaps, gaps, G_N_ELEMENTS(gaps));
    for (guint i = 0; i < pieces->len; i++) {
        Piece *piece = &g_array_index(pieces, Piece, i);
        g_hash_table_insert(floor.pieces, (gpointer)piece->key, piece);
    }
    return floor;
}

static bool place_all(const Building *building, const GPtrArray *images, uint32_t *addresses, GError **error) {
    g_autoptr(GArray) order = claims_in_order(images, building->policy);
    const GArray *last_image = images->pdata[images->len - 1];
    bool has_hot = false;
    for (guint i = 0; i < order->len; i++) {
        const Piece *piece = g_array_index(order, Claim, i).piece;
        Placement placement = g_array_index(order, Claim, i).placement;
        has_hot |= placement == PLACE_HOT;
        /* Each part starts at a fixed address, so that a change in one does not move the next in the caches. */
        if (has_hot && placement >= PLACE_NEAR) {
            close_gaps_below(building, placement == PLACE_NEAR ? HOT_LIMIT : NEAR_LIMIT);
        }
        uint64_t address = place(building, piece->key);
        const Piece *own = g_hash_table_lookup(building->floors[building->count - 1].pieces, piece->key);
        if (own && address == NO_ROOM) {
            g_set_error(error, TOOLCHAIN_ERROR, 0, "there is no room for %s (%u bytes) below address 0x%x", own->name,
                        own->size, limit_of(own));
            return false;
        }
        if (own) {
            addresses[own - (const Piece *)last_image->data] = address;
        }
    }
    return true;
}

bool place_pieces(const GPtrArray *images, const PlacementPolicy *policy, uint32_t *addresses, GError **error) {
    g_autofree Floor *floors = g_new(Floor, images->len);
    for (guint i = 0; i < images->len; i++) {
        floors[i] = empty_floor(images->pdata[i]);
    }
    bool placed = place_all(&(Building){policy, floors, images->len}, images, addresses, error);
    for (guint i = 0; i < images->len; i++) {
        g_hash_table_unref(floors[i].pieces);
        g_array_unref(floors[i].gaps);
    }
    return placed;
}
