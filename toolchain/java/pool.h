/* A class's constant pool, already resolved: each entry is the word that a _quick instruction expects. */
#ifndef TOOLCHAIN_JAVA_POOL_H
#define TOOLCHAIN_JAVA_POOL_H

#include "toolchain/java/linker.h"

/* The class's pool, made on first use. */
Pool *pool_of(Linker *linker, const JavaClass *class);
void pool_free(Pool *pool);
Address pool_address(const Pool *pool);

/* Each gives the index of an entry, shared with any equal one. */
uint16_t pool_word(Pool *pool, Address value);
uint16_t pool_two_words(Pool *pool, uint64_t value);

#endif
