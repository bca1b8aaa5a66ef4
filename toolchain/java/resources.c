/* Writes the program's resources, and the list that Resources.java searches: a count, then for each in the order of
 * their names, its name, address and size. */
#include "toolchain/classfile/resources.h"

#include "toolchain/classfile/names.h"
#include "toolchain/classfile/reach.h"
#include "toolchain/java/linker.h"

void link_write_resources(Linker *linker) {
    if (!java_world_reaches(linker->world, "pjsim/internal/Image", "resources")) {
        return;
    }
    g_autoptr(GArray) resources = java_world_resources(linker->world, &linker->error);
    Atom *list = object_add_atom(linker->output, "java_resources", ATOM_DATA, WORD_BYTES);
    Atom *contents = object_add_atom(linker->output, "java_resource_bytes", ATOM_DATA, WORD_BYTES);
    list->placement = contents->placement = PLACE_COLD;
    atom_append_word(list, 0);
    uint32_t count = 0;
    for (guint i = 0; resources && i < resources->len; i++) {
        const JavaResource *resource = &g_array_index(resources, JavaResource, i);
        if (!resource->bytes) {
            link_note_unlinked(linker, UNLINKED_RESOURCE, resource->name);
            continue;
        }
        size_t size;
        const void *bytes = g_bytes_get_data(resource->bytes, &size);
        atom_append_value(list, link_text(linker, resource->name));
        atom_append_value(list, atom_end(contents));
        atom_append_word(list, size);
        atom_append(contents, bytes, size);
        atom_append_zeros(contents, WORD_BYTES - size % WORD_BYTES);
        count++;
    }
    atom_set_word(list, 0, count);
}
