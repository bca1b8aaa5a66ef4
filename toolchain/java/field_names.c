#include "toolchain/java/field_names.h"

#include "toolchain/java/linker.h"

void link_name_fields(Linker *linker, Image *image) {
    GString *rows = g_string_new(NULL);
    for (guint i = 0; i < linker->world->classes->len; i++) {
        const JavaClass *class = linker->world->classes->pdata[i];
        for (const JavaField *field = class->fields; field < class->fields + class->field_count; field++) {
            if (field->link && !(field->access & ACC_STATIC)) {
                g_string_append_printf(rows, "%s%c%u%c%s%c%s%c", link_class_name(linker, class), 0,
                                       field_link(field)->index, 0, field->name, 0, field->descriptor, 0);
            }
        }
    }
    g_autoptr(GBytes) bytes = g_string_free_to_bytes(rows);
    image_set_section(image, FIELD_NAMES_SECTION, bytes);
}
