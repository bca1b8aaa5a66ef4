/* Small services for the linker's passes: errors, memory, texts and writing words. */
#include "toolchain/java/linker.h"

#include <string.h>

void link_adopt_error(Linker *linker, GError *error) {
    if (!linker->error) {
        linker->error = error;
    } else if (error) {
        g_error_free(error);
    }
}

void link_fail(Linker *linker, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    link_adopt_error(linker, g_error_new_valist(TOOLCHAIN_ERROR, 0, format, arguments));
    va_end(arguments);
}

void *link_allocate(Linker *linker, size_t bytes) {
    void *block = g_malloc0(bytes);
    g_ptr_array_add(linker->memory, block);
    return block;
}

const char *link_string(Linker *linker, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_ptr_array_add(linker->memory, text);
    return text;
}

Address link_text(Linker *linker, const char *text) {
    if (!text) {
        return number(0);
    }
    gpointer offset;
    if (!g_hash_table_lookup_extended(linker->text_offsets, text, NULL, &offset)) {
        offset = GUINT_TO_POINTER(atom_size(linker->texts));
        g_hash_table_insert(linker->text_offsets, g_strdup(text), offset);
        atom_append(linker->texts, text, strlen(text) + 1);
    }
    return (Address){linker->texts->name, GPOINTER_TO_UINT(offset)};
}

MethodLink *link_method(Linker *linker, JavaMethod *method) {
    if (!method->link) {
        method->link = link_allocate(linker, sizeof(MethodLink));
    }
    return method->link;
}

const char *link_class_name(Linker *linker, const JavaClass *class) {
    return g_strdelimit((char *)link_string(linker, "%s", class->name), "/", '.');
}

Address atom_reserve(Atom *atom, uint32_t bytes) {
    Address start = atom_end(atom);
    atom_append_zeros(atom, bytes);
    return start;
}

void atom_put(Atom *atom, uint32_t offset, Address value) {
    if (value.symbol) {
        atom_relocate(atom, offset, RELOCATE_WORD, value.symbol, value.addend);
    } else {
        atom_set_word(atom, offset, value.addend);
    }
}

void atom_append_value(Atom *atom, Address value) { atom_put(atom, atom_reserve(atom, WORD_BYTES).addend, value); }
