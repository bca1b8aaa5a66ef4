#include "sim/guest/unlinked.h"

#include <string.h>

#include "toolchain/classfile/unlinked.h"

static char *describe(JavaUnlinkedKind kind, const char *name) {
    switch (kind) {
    case UNLINKED_CLASS:
        return g_strdup_printf("class %s was not linked: add --keep '%s'", name, name);
    case UNLINKED_MEMBERS:
        return g_strdup_printf("the members of %s were not linked for reflection: add --keep '%s'", name, name);
    case UNLINKED_RESOURCE:
        return g_strdup_printf("resource %s was not linked: add --keep '%s'", name, name);
    default:
        return g_strdup(name);
    }
}

GPtrArray *guest_unlinked_reached(const Guest *guest) {
    GPtrArray *texts = g_ptr_array_new_with_free_func(g_free);
    const ImageSymbol *notes = image_find_symbol(guest->image, "missing_notes");
    GBytes *section = notes ? image_section(guest->image, UNLINKED_SECTION) : NULL;
    if (!section) {
        return texts;
    }
    g_autoptr(GHashTable) keys = g_hash_table_new(NULL, NULL);
    for (uint32_t i = 0; i < MISSING_NOTE_SLOTS; i++) {
        g_hash_table_add(keys, GUINT_TO_POINTER(cpu_peek(guest->cpu, notes->address + i * sizeof(uint32_t))));
    }
    size_t size;
    const char *rows = g_bytes_get_data(section, &size);
    for (const char *row = rows, *end; size > 0 && (end = memchr(row, '\0', rows + size - row)); row = end + 1) {
        JavaUnlinkedKind kind = *row - '0';
        const char *cause = kind == UNLINKED_CLASS ? strchr(row, '\t') : NULL;
        g_autofree char *name = *row ? g_strndup(row + 1, (cause ? cause : end) - row - 1) : NULL;
        if (name && g_hash_table_remove(keys, GUINT_TO_POINTER(java_unlinked_key(kind, name)))) {
            g_ptr_array_add(texts, cause ? g_strdup_printf("class %s cannot be linked: %s", name, cause + 1)
                                         : describe(kind, name));
        }
    }
    return texts;
}
