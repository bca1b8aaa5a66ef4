/* Writes the section by which the host tells what a run asked for in vain. */
#include "toolchain/classfile/unlinked.h"

#include "toolchain/java/linker.h"

void link_note_unlinked(Linker *linker, JavaUnlinkedKind kind, const char *text) {
    g_string_append_printf(linker->unlinked, "%d%s%c", kind, text, '\0');
}

void link_write_unlinked(Linker *linker, Image *image) {
    const GPtrArray *lacks = java_world_lacks(linker->world);
    for (guint i = 0; i < lacks->len; i++) {
        g_autofree char *text = java_lack_text(lacks->pdata[i]);
        link_note_unlinked(linker, UNLINKED_PLACE, text);
    }
    if (linker->unlinked->len > 0) {
        g_autoptr(GBytes) rows = g_bytes_new(linker->unlinked->str, linker->unlinked->len);
        image_set_section(image, UNLINKED_SECTION, rows);
    }
}
