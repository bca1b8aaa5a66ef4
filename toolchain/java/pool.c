/* Builds constant pools. */
#include "toolchain/java/pool.h"

struct Pool {
    Linker *linker;
    const JavaClass *class;
    Atom *atom;
    GHashTable *indexes; /* Entry -> index */
};

typedef struct {
    Address first;
    uint32_t second;
    unsigned words;
} Entry;

static guint hash_entry(gconstpointer key) {
    const Entry *entry = key;
    return entry->first.addend * 31 + entry->second;
}

static gboolean equal_entries(gconstpointer left, gconstpointer right) {
    const Entry *a = left, *b = right;
    return a->first.addend == b->first.addend && a->second == b->second && a->words == b->words &&
           g_strcmp0(a->first.symbol, b->first.symbol) == 0;
}

Pool *pool_of(Linker *linker, const JavaClass *class) {
    ClassLink *link = class_link(class);
    if (!link->pool) {
        const char *name = link_string(linker, "pool:%s", link_class_name(linker, class));
        link->pool = g_new(Pool, 1);
        *link->pool = (Pool){linker, class, object_add_atom(linker->output, name, ATOM_DATA, WORD_BYTES),
                             g_hash_table_new_full(hash_entry, equal_entries, g_free, NULL)};
        atom_reserve(link->pool->atom, (POOL_INTERFACE_TARGET + 1) * WORD_BYTES);
    }
    return link->pool;
}

void pool_free(Pool *pool) {
    if (pool) {
        g_hash_table_unref(pool->indexes);
        g_free(pool);
    }
}

Address pool_address(const Pool *pool) { return (Address){pool->atom->name, 0}; }

static uint16_t add_entry(Pool *pool, Entry entry) {
    uint32_t index = GPOINTER_TO_UINT(g_hash_table_lookup(pool->indexes, &entry));
    if (index == 0) {
        index = atom_size(pool->atom) / WORD_BYTES;
        g_hash_table_insert(pool->indexes, g_memdup2(&entry, sizeof entry), GUINT_TO_POINTER(index));
        atom_append_value(pool->atom, entry.first);
        if (entry.words == 2) {
            atom_append_word(pool->atom, entry.second);
        }
    }
    if (index > UINT16_MAX) {
        link_fail(pool->linker, "class %s needs more than %d constant pool entries", pool->class->name, UINT16_MAX);
    }
    return index;
}

uint16_t pool_word(Pool *pool, Address value) { return add_entry(pool, (Entry){value, 0, 1}); }

uint16_t pool_two_words(Pool *pool, uint64_t value) { return add_entry(pool, (Entry){number(value >> 32), value, 2}); }
