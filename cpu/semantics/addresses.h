/* Loads, stores and cache operations at addresses that the program gives. */
#ifndef CPU_SEMANTICS_ADDRESSES_H
#define CPU_SEMANTICS_ADDRESSES_H

#include "cpu/semantics/exec.h"

/* An address with this bit is of little-endian data; the _oe instructions take it the other way round. */
enum { LITTLE_ENDIAN_BIT = 1 << 30 };

ALWAYS_INLINE uint32_t in_byte_order(uint32_t address, unsigned bytes, uint32_t value) {
    return bytes > 1 && UNLIKELY(address & LITTLE_ENDIAN_BIT) ? __builtin_bswap32(value) >> (32 - 8 * bytes) : value;
}

/* `above` is 1 if the address is on top of the stack, else 0. */
ALWAYS_INLINE Outcome load(Exec *x, unsigned above, uint32_t address, unsigned bytes, Extension extension,
                           unsigned kind) {
    uint32_t value;
    TRY(data_load(x, address, bytes, kind | ACCESS_EXPLICIT, &value));
    return replace(x, above, extend(in_byte_order(address, bytes, value), bytes, extension));
}

ALWAYS_INLINE Outcome store(Exec *x, unsigned above, uint32_t address, unsigned bytes, unsigned kind) {
    TRY(data_store(x, address, bytes, kind | ACCESS_EXPLICIT, in_byte_order(address, bytes, peek(x, above))));
    return drop(x, above + 1);
}

ALWAYS_INLINE uint32_t indexed(const Exec *x, const Insn *i, unsigned bytes) {
    return local_get(x, i->a) + i->b * bytes;
}

DOES(load_ubyte, load(x, 1, peek(x, 0), 1, UNSIGNED, 0))
DOES(load_byte, load(x, 1, peek(x, 0), 1, SIGNED, 0))
DOES(load_char, load(x, 1, peek(x, 0), 2, UNSIGNED, 0))
DOES(load_short, load(x, 1, peek(x, 0), 2, SIGNED, 0))
DOES(load_word, load(x, 1, peek(x, 0), 4, UNSIGNED, 0))
DOES(store_byte, store(x, 1, peek(x, 0), 1, 0))
DOES(store_short, store(x, 1, peek(x, 0), 2, 0))
DOES(store_word, store(x, 1, peek(x, 0), 4, 0))
DOES(load_char_oe, load(x, 1, peek(x, 0) ^ LITTLE_ENDIAN_BIT, 2, UNSIGNED, 0))
DOES(load_short_oe, load(x, 1, peek(x, 0) ^ LITTLE_ENDIAN_BIT, 2, SIGNED, 0))
DOES(load_word_oe, load(x, 1, peek(x, 0) ^ LITTLE_ENDIAN_BIT, 4, UNSIGNED, 0))
DOES(store_short_oe, store(x, 1, peek(x, 0) ^ LITTLE_ENDIAN_BIT, 2, 0))
DOES(store_word_oe, store(x, 1, peek(x, 0) ^ LITTLE_ENDIAN_BIT, 4, 0))

DOES(ncload_ubyte, load(x, 1, peek(x, 0), 1, UNSIGNED, ACCESS_UNCACHED))
DOES(ncload_byte, load(x, 1, peek(x, 0), 1, SIGNED, ACCESS_UNCACHED))
DOES(ncload_char, load(x, 1, peek(x, 0), 2, UNSIGNED, ACCESS_UNCACHED))
DOES(ncload_short, load(x, 1, peek(x, 0), 2, SIGNED, ACCESS_UNCACHED))
DOES(ncload_word, load(x, 1, peek(x, 0), 4, UNSIGNED, ACCESS_UNCACHED))
DOES(ncstore_byte, store(x, 1, peek(x, 0), 1, ACCESS_UNCACHED))
DOES(ncstore_short, store(x, 1, peek(x, 0), 2, ACCESS_UNCACHED))
DOES(ncstore_word, store(x, 1, peek(x, 0), 4, ACCESS_UNCACHED))
DOES(ncload_char_oe, load(x, 1, peek(x, 0) ^ LITTLE_ENDIAN_BIT, 2, UNSIGNED, ACCESS_UNCACHED))
DOES(ncload_short_oe, load(x, 1, peek(x, 0) ^ LITTLE_ENDIAN_BIT, 2, SIGNED, ACCESS_UNCACHED))
DOES(ncload_word_oe, load(x, 1, peek(x, 0) ^ LITTLE_ENDIAN_BIT, 4, UNSIGNED, ACCESS_UNCACHED))
DOES(ncstore_short_oe, store(x, 1, peek(x, 0) ^ LITTLE_ENDIAN_BIT, 2, ACCESS_UNCACHED))
DOES(ncstore_word_oe, store(x, 1, peek(x, 0) ^ LITTLE_ENDIAN_BIT, 4, ACCESS_UNCACHED))

DOES(load_ubyte_index, load(x, 0, indexed(x, i, 1), 1, UNSIGNED, 0))
DOES(load_byte_index, load(x, 0, indexed(x, i, 1), 1, SIGNED, 0))
DOES(load_char_index, load(x, 0, indexed(x, i, 2), 2, UNSIGNED, 0))
DOES(load_short_index, load(x, 0, indexed(x, i, 2), 2, SIGNED, 0))
DOES(load_word_index, load(x, 0, indexed(x, i, 4), 4, UNSIGNED, 0))
DOES(store_byte_index, store(x, 0, indexed(x, i, 1), 1, 0))
DOES(store_short_index, store(x, 0, indexed(x, i, 2), 2, 0))
DOES(store_word_index, store(x, 0, indexed(x, i, 4), 4, 0))
DOES(nastore_word_index, store(x, 0, indexed(x, i, 4), 4, 0))

BODY(zero_line) {
    TRY(exec_resume(x, cpu_zero_line(exec_save(x), peek(x, 0))));
    return drop(x, 1);
}

BODY(cache_flush) {
    TRY(exec_resume(x, cpu_flush_line(exec_save(x), peek(x, 0))));
    return replace(x, 1, peek(x, 0) + peek(x, 1));
}

SAME(cache_index_flush, cache_flush)
SAME(cache_invalidate, cache_flush)

BODY(priv_read_dcache_tag) {
    TRY(await_timing(x));
    return replace(x, 1, cpu_read_cache(x->cpu, i->opcode, peek(x, 0)));
}

SAME(priv_read_dcache_data, priv_read_dcache_tag)
SAME(priv_read_icache_tag, priv_read_dcache_tag)
SAME(priv_read_icache_data, priv_read_dcache_tag)

BODY(priv_write_dcache_tag) {
    TRY(await_timing(x));
    cpu_write_cache(x->cpu, i->opcode, peek(x, 0), peek(x, 1));
    return drop(x, 2);
}

SAME(priv_write_dcache_data, priv_write_dcache_tag)
SAME(priv_write_icache_tag, priv_write_dcache_tag)
SAME(priv_write_icache_data, priv_write_dcache_tag)

#endif
