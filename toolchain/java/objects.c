/* The Java objects that lie in the image: statics, Class objects and string constants. The barrier must see them as
 * immortal, so they are packed into pages of the immortal car. Only a header needs to be inside its page. */
#include "firmware/map.h"
#include "toolchain/java/linker.h"

/* Class.flags, above the access flags. */
enum { MIRROR_IS_PRIMITIVE = 0x10000, MIRROR_HAS_ASSERTIONS = 0x20000 };

typedef struct {
    Atom *page;
    Address address; /* of the header */
    const JavaClass *class;
} ImageObject;

static ImageObject new_object(Linker *linker, Address class, uint32_t body_words) {
    enum { LINK_HEADER_AND_VALUE_BYTES = 3 * WORD_BYTES }; /* the barrier sees a static by its value's address */
    if (!linker->object_page || atom_size(linker->object_page) + LINK_HEADER_AND_VALUE_BYTES > PAGE_BYTES) {
        const char *name = link_string(linker, "java_objects_%u", linker->object_page_count++);
        linker->object_page = object_add_atom(linker->output, name, ATOM_DATA, PAGE_BYTES);
        linker->object_page->placement = PLACE_RULED;
    }
    Atom *page = linker->object_page;
    Address header = address_plus(atom_reserve(page, (2 + body_words) * WORD_BYTES), WORD_BYTES);
    atom_put(page, header.addend, address_plus(class, sizeof(Class) + (IMAGE_OBJECT_COLOUR << HEADER_COLOUR_SHIFT)));
    return (ImageObject){page, header, NULL};
}

static ImageObject new_instance(Linker *linker, const JavaClass *class) {
    ImageObject object = new_object(linker, class_link(class)->address, class_link(class)->field_words);
    object.class = class;
    return object;
}

static void set_word(ImageObject object, uint32_t index, Address value) {
    atom_put(object.page, object.address.addend + (1 + index) * WORD_BYTES, value);
}

static void set_field(Linker *linker, ImageObject object, const char *name, const char *descriptor, Address value) {
    const JavaField *field = java_declared_field(object.class, name, descriptor);
    if (field) {
        set_word(object, field_link(field)->index, value);
    } else {
        link_fail(linker, "the class library's %s lacks the field %s", object.class->name, name);
    }
}

/* For classes that roots.c has already loaded. */
static const JavaClass *known_class(Linker *linker, const char *name) {
    return java_world_class(linker->world, name, NULL);
}

static uint32_t mirror_flags(const Linker *linker, const JavaClass *class) {
    return class->access | (class->primitive ? MIRROR_IS_PRIMITIVE : 0) |
           (linker->request->assertions && !class->library ? MIRROR_HAS_ASSERTIONS : 0);
}

static void write_mirrors(Linker *linker) {
    const JavaClass *class_class = known_class(linker, "java/lang/Class");
    const JavaClass *object_class = known_class(linker, "java/lang/Object");
    for (guint i = 0; i < linker->world->classes->len; i++) {
        const JavaClass *class = linker->world->classes->pdata[i];
        ClassLink *link = class_link(class);
        ImageObject mirror = new_instance(linker, class_class);
        link->mirror = mirror.address;
        set_field(linker, mirror, "runtimeClass", "I", link->address);
        set_field(linker, mirror, "nameAddress", "I", link_text(linker, link_class_name(linker, class)));
        set_field(linker, mirror, "flags", "I", number(mirror_flags(linker, class)));
        if (class->super && !java_is_interface(class)) {
            set_field(linker, mirror, "superclass", "Ljava/lang/Class;", class_link(class->super)->mirror);
        }
        if (class->component) {
            set_field(linker, mirror, "componentType", "Ljava/lang/Class;", class_link(class->component)->mirror);
        }
        atom_append_value(linker->roots, mirror.address);
        if (link->needs_initializing) {
            link->initialization_lock = new_instance(linker, object_class).address;
        }
    }
}

static Address write_characters(Linker *linker, const JavaClass *array_class, const JavaString *string) {
    ImageObject array = new_object(linker, class_link(array_class)->address, 1 + (string->length + 1) / 2);
    set_word(array, 0, number(string->length));
    for (uint32_t i = 0; i < string->length; i += 2) {
        uint32_t second = i + 1 < string->length ? string->chars[i + 1] : 0;
        set_word(array, 1 + i / 2, number((uint32_t)string->chars[i] << 16 | second));
    }
    return array.address;
}

static void write_strings(Linker *linker) {
    const JavaClass *string_class = known_class(linker, "java/lang/String");
    const JavaClass *array_class = known_class(linker, "[C");
    Atom *list = object_add_atom(linker->output, "java_strings", ATOM_DATA, WORD_BYTES);
    list->placement = PLACE_COLD;
    for (guint i = 0; i < linker->world->strings->len; i++) {
        JavaString *string = linker->world->strings->pdata[i];
        ImageObject object = new_instance(linker, string_class);
        set_field(linker, object, "value", "[C", write_characters(linker, array_class, string));
        string->link = link_allocate(linker, sizeof(Address));
        *(Address *)string->link = object.address;
        atom_append_value(list, object.address);
    }
    atom_append_word(list, 0);
}

Address link_string_object(const JavaString *string) { return *(const Address *)string->link; }

char link_primitive_of_type_field(const JavaField *field) {
    static const struct {
        const char *box;
        char letter;
    } boxes[] = {
        {"java/lang/Boolean", 'Z'}, {"java/lang/Byte", 'B'},    {"java/lang/Character", 'C'},
        {"java/lang/Short", 'S'},   {"java/lang/Integer", 'I'}, {"java/lang/Long", 'J'},
        {"java/lang/Float", 'F'},   {"java/lang/Double", 'D'},  {"java/lang/Void", 'V'},
    };
    for (size_t i = 0; g_str_equal(field->name, "TYPE") && i < G_N_ELEMENTS(boxes); i++) {
        if (g_str_equal(field->owner->name, boxes[i].box)) {
            return boxes[i].letter;
        }
    }
    return 0;
}

static void write_reference_static(Linker *linker, const JavaField *field) {
    ImageObject cell = new_object(linker, linker->static_cell_class, 1);
    char primitive = link_primitive_of_type_field(field);
    if (primitive) {
        set_word(cell, 0, class_link(java_world_primitive(linker->world, primitive))->mirror);
    } else if (field->initial.kind == VALUE_STRING) {
        set_word(cell, 0, link_string_object(field->initial.string));
    }
    atom_append_value(linker->roots, cell.address);
    field_link(field)->address = address_plus(cell.address, WORD_BYTES);
}

static void write_primitive_static(Atom *statics, const JavaField *field) {
    uint64_t bits = field->initial.kind == VALUE_NONE ? 0 : field->initial.bits;
    field_link(field)->address = atom_end(statics);
    if (java_type_words(field->descriptor) == 2) {
        atom_append_word(statics, bits >> 32);
    }
    atom_append_word(statics, bits);
}

static void write_statics(Linker *linker) {
    Atom *primitives = object_add_atom(linker->output, "java_statics", ATOM_DATA, WORD_BYTES);
    for (guint i = 0; i < linker->world->classes->len; i++) {
        const JavaClass *class = linker->world->classes->pdata[i];
        for (const JavaField *field = class->fields; field < class->fields + class->field_count; field++) {
            if (!field->reachable || !(field->access & ACC_STATIC)) {
                continue;
            }
            bool is_reference = java_type_is_reference(field->descriptor);
            if (is_reference) {
                write_reference_static(linker, field);
            } else {
                write_primitive_static(primitives, field);
            }
            const char *name =
                link_string(linker, "%s.%s:%s", link_class_name(linker, class), field->name, field->descriptor);
            object_add_symbol(linker->output, name, is_reference ? linker->object_page : primitives,
                              field_link(field)->address.addend);
        }
    }
}

static void write_spare_error(Linker *linker) {
    ImageObject error = new_instance(linker, known_class(linker, "java/lang/OutOfMemoryError"));
    object_add_symbol(linker->output, "java_spare_error", error.page, error.address.addend);
    atom_append_value(linker->roots, error.address);
}

void link_write_objects(Linker *linker) {
    write_mirrors(linker);
    write_strings(linker);
    write_statics(linker);
    write_spare_error(linker);
    atom_append_word(linker->roots, 0);
}
