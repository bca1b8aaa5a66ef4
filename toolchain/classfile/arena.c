/* Zeroed memory that is freed all at once. */
#include "toolchain/classfile/arena.h"

#include <string.h>

#include "config.h"

#ifdef PJSIM_ADDRESS_SANITIZER
enum { BLOCK_SIZE = 0 }; /* every allocation gets its own block, so that overruns are seen */
#else
enum { BLOCK_SIZE = 64 * 1024 };
#endif

static void *add_block(JavaArena *arena, size_t size) {
    arena->blocks = g_slist_prepend(arena->blocks, g_malloc0(MAX(size, 1)));
    return arena->blocks->data;
}

void *java_arena_alloc(JavaArena *arena, size_t size) {
    arena->total += size;
    if (size >= BLOCK_SIZE / 8) {
        return add_block(arena, size);
    }
    size = (size + 7) & ~(size_t)7;
    if (size >= arena->left) {
        arena->next = add_block(arena, BLOCK_SIZE);
        arena->left = BLOCK_SIZE;
    }
    void *memory = arena->next;
    arena->next += size;
    arena->left -= size;
    return memory;
}

void *java_arena_copy(JavaArena *arena, const void *data, size_t size) {
    void *copy = java_arena_alloc(arena, size + 1);
    return size ? memcpy(copy, data, size) : copy;
}

char *java_arena_printf(JavaArena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return java_arena_copy(arena, text, strlen(text));
}

void java_arena_clear(JavaArena *arena) {
    g_slist_free_full(arena->blocks, g_free);
    *arena = (JavaArena){0};
}
