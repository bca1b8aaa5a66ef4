/* Variants that follow one floor plan agree on every address that they share. */
#include "tests/runtime/programs.h"
#include "tests/support/command.h"
#include "tests/support/test.h"
#include "toolchain/image.h"
#include "toolchain/placement.h"

enum { IMAGES = 3, KEYS = 60 };

static GPtrArray *random_images(GRand *random) {
    GPtrArray *images = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    for (guint image = 0; image < IMAGES; image++) {
        g_ptr_array_add(images, g_array_new(false, false, sizeof(Piece)));
    }
    for (guint number = 0; number < KEYS; number++) {
        g_autofree char *key = g_strdup_printf("piece%u", number);
        Piece piece = {.key = g_intern_string(key),
                       .name = g_intern_string(key),
                       .kind = g_rand_int_range(random, ATOM_CODE, ATOM_ZEROED + 1),
                       .alignment = 1U << g_rand_int_range(random, 0, 6)};
        for (guint image = 0; image < IMAGES; image++) {
            piece.size = g_rand_int_range(random, 1, 300);
            piece.placement = g_rand_int_range(random, PLACE_HOT, PLACE_COLD + 1);
            g_array_append_vals(images->pdata[image], &piece, g_rand_int_range(random, 0, 4) > 0);
        }
    }
    return images;
}

static void expect_sound(const GArray *pieces, const uint32_t *addresses, GHashTable *agreed) {
    for (guint i = 0; i < pieces->len; i++) {
        const Piece *piece = &g_array_index(pieces, Piece, i);
        EXPECT_EQ(addresses[i] % piece->alignment, 0);
        EXPECT(piece->placement > PLACE_NEAR || addresses[i] + piece->size <= NEAR_LIMIT);
        for (guint other = 0; other < pieces->len; other++) {
            EXPECT(other == i || addresses[other] - addresses[i] >= piece->size);
        }
        void *earlier;
        if (g_hash_table_lookup_extended(agreed, piece->key, NULL, &earlier)) {
            EXPECT_EQ(addresses[i], GPOINTER_TO_UINT(earlier));
        }
        g_hash_table_insert(agreed, (char *)piece->key, GUINT_TO_POINTER(addresses[i]));
    }
}

TEST(placement, random_images_agree_and_never_overlap) {
    g_autoptr(GRand) random = g_rand_new_with_seed(g_ascii_strtoull(test_seed(), NULL, 10));
    for (uint32_t seed = 0; seed < 30; seed++) {
        g_autoptr(GPtrArray) images = random_images(random);
        g_autoptr(GHashTable) agreed = g_hash_table_new(NULL, NULL);
        for (guint own = 0; own < IMAGES; own++) {
            uint32_t addresses[KEYS];
            g_ptr_array_add(images, g_array_ref(images->pdata[own]));
            REQUIRE(EXPECT(place_pieces(images, &(PlacementPolicy){.seed = seed}, addresses, NULL)));
            expect_sound(images->pdata[own], addresses, agreed);
            g_ptr_array_set_size(images, IMAGES);
        }
    }
}

static Image *linked(const char *barrier, const char *aligned_with) {
    const char *path = scratch_file("aligned.elf");
    outcome_free(PJSIM("link", "scopes", "--barrier", barrier, "--align-with", aligned_with, "--layout-seed", "3", "-o",
                       path, "--", "1"));
    return image_read(path, NULL);
}

static unsigned moved_code(const Image *baseline, const char *aligned_with) {
    g_autoptr(Image) other = linked("software", aligned_with);
    unsigned moved = 0;
    for (guint i = 0; other && i < baseline->symbols->len; i++) {
        const ImageSymbol *symbol = &g_array_index(baseline->symbols, ImageSymbol, i);
        const ImageSymbol *twin = image_find_symbol(other, symbol->name);
        moved += symbol->kind == SYMBOL_CODE && symbol->size && twin && twin->address != symbol->address;
    }
    return other ? moved : G_MAXUINT;
}

TEST(placement, aligned_variants_share_their_codes_addresses) {
    g_autoptr(Image) baseline = linked("none", "none,software");
    REQUIRE(EXPECT(baseline));
    EXPECT_EQ(moved_code(baseline, "none,software"), 0);
    EXPECT(moved_code(baseline, "software") > 50);
}
