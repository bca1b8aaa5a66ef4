/* Zeroed memory that is freed all at once. */
#ifndef TOOLCHAIN_CLASSFILE_ARENA_H
#define TOOLCHAIN_CLASSFILE_ARENA_H

#include <glib.h>

typedef struct {
    GSList *blocks;
    char *next;
    size_t left;
    size_t total;
} JavaArena;

void *java_arena_alloc(JavaArena *arena, size_t size);
#define ARENA_NEW(arena, type, count) ((type *)java_arena_alloc(arena, sizeof(type) * (size_t)(count)))
/* The copy is followed by a NUL. */
void *java_arena_copy(JavaArena *arena, const void *data, size_t size);
char *java_arena_printf(JavaArena *arena, const char *format, ...) G_GNUC_PRINTF(2, 3);
void java_arena_clear(JavaArena *arena);

#endif
