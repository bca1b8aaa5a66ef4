#include "toolchain/floor_plan.h"

enum { STRING_CHUNK_BYTES = 1 << 14 };

FloorPlan *floor_plan_new(GHashTable *profile) {
    FloorPlan *plan = g_new(FloorPlan, 1);
    *plan = (FloorPlan){.variants = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref),
                        .berths = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free),
                        .profile = profile ? g_hash_table_ref(profile) : NULL,
                        .strings = g_string_chunk_new(STRING_CHUNK_BYTES)};
    return plan;
}

void floor_plan_free(FloorPlan *plan) {
    if (plan) {
        g_ptr_array_unref(plan->variants);
        g_hash_table_unref(plan->berths);
        g_clear_pointer(&plan->profile, g_hash_table_unref);
        g_string_chunk_free(plan->strings);
        g_free(plan);
    }
}

void floor_plan_add_variant(FloorPlan *plan, const GPtrArray *atoms) {
    g_ptr_array_add(plan->variants, pieces_of_atoms(atoms, plan->strings));
}

void floor_plan_add_berth(FloorPlan *plan, const char *name, uint32_t bytes) {
    Berth *berth = g_hash_table_lookup(plan->berths, name);
    if (!berth) {
        berth = g_new(Berth, 1);
        *berth = (Berth){.number = g_hash_table_size(plan->berths)};
        g_hash_table_insert(plan->berths, g_string_chunk_insert(plan->strings, name), berth);
    }
    berth->variants++;
    if (bytes > berth->bytes) {
        plan->berth_bytes += bytes - berth->bytes;
        berth->bytes = bytes;
    }
}

void floor_plan_resize(FloorPlan *plan, const char *name, uint32_t bytes) {
    for (guint variant = 0; variant < plan->variants->len; variant++) {
        GArray *pieces = plan->variants->pdata[variant];
        for (guint i = 0; i < pieces->len; i++) {
            Piece *piece = &g_array_index(pieces, Piece, i);
            piece->size = g_str_equal(piece->name, name) ? bytes : piece->size;
        }
    }
}

const Berth *floor_plan_shared_berth(const FloorPlan *plan, const char *name) {
    const Berth *berth = g_hash_table_lookup(plan->berths, name);
    return berth && berth->variants == plan->variants->len ? berth : NULL;
}
