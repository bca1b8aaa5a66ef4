/* Writes each Class structure, its method vector, and the tables that it points to. */
#include "toolchain/java/linker.h"

#define SET(field, value) PUT(linker->classes, class_link(class)->address, Class, field, value)

enum { WORD_BITS = 32 };

static Address class_address(const JavaClass *class) { return class ? class_link(class)->address : number(0); }

static uint32_t element_shift(const JavaClass *component) {
    switch (component->primitive) {
    case 'Z':
    case 'B':
        return 0;
    case 'C':
    case 'S':
        return 1;
    case 'J':
    case 'D':
        return 3;
    default:
        return 2;
    }
}

static void write_shape(Linker *linker, const JavaClass *class) {
    if (class->component) {
        SET(kind, number(class->component->primitive ? CLASS_PRIMITIVE_ARRAY : CLASS_REFERENCE_ARRAY));
        SET(component, class_address(class->component));
        SET(element_shift, number(element_shift(class->component)));
        SET(instance_bytes, number(2 * WORD_BYTES));
        if (class->instantiated) {
            PUT(linker->classes, class_address(class->component), Class, array_class, class_address(class));
        }
    } else {
        SET(kind, number(class->primitive ? CLASS_PRIMITIVE : CLASS_INSTANCE));
        SET(instance_bytes, number((1 + class_link(class)->field_words) * WORD_BYTES));
        SET(has_finalizer, number(class->finalizer != NULL));
    }
    SET(flags, number((java_is_interface(class) ? CLASS_IS_INTERFACE : 0) | (class->library ? CLASS_IS_IN_LIBRARY : 0) |
                      link_region_flags(linker, class)));
}

/* The first run lies in the Class itself. */
static void write_reference_runs(Linker *linker, const JavaClass *class, Atom *tables) {
    const GArray *runs = class_link(class)->references;
    Atom *atom = linker->classes;
    Address at = address_plus(class_address(class), offsetof(Class, references));
    for (guint i = 0; i < runs->len; i++) {
        if (i > 0) {
            Address next = atom_reserve(tables, sizeof(ReferenceRun));
            PUT(atom, at, ReferenceRun, next, next);
            atom = tables;
            at = next;
        }
        PUT(atom, at, ReferenceRun, first, number(g_array_index(runs, ReferenceRun, i).first));
        PUT(atom, at, ReferenceRun, count, number(g_array_index(runs, ReferenceRun, i).count));
    }
}

static void write_supertypes(Linker *linker, const JavaClass *class, Atom *tables) {
    uint32_t words = linker->subtype_bit_count / WORD_BITS + 1;
    g_autofree uint32_t *set = g_new0(uint32_t, words);
    g_autoptr(GPtrArray) supertypes = link_proper_supertypes(linker, class);
    for (guint i = 0; i < supertypes->len; i++) {
        uint32_t bit = class_link(supertypes->pdata[i])->subtype_bit;
        set[bit / WORD_BITS] |= 1U << bit % WORD_BITS;
    }
    SET(supertypes, atom_end(tables));
    for (uint32_t i = 0; i < words; i++) {
        atom_append_word(tables, set[i]);
    }
    uint32_t own_bit = class_link(class)->subtype_bit;
    if (own_bit != 0) {
        SET(subtype_offset, number(own_bit / WORD_BITS * WORD_BYTES));
        SET(subtype_bit, number(1U << own_bit % WORD_BITS));
    }
}

static void write_initialization(Linker *linker, const JavaClass *class, Atom *tables) {
    SET(initialization, number(CLASS_UNINITIALIZED));
    SET(initialization_lock, class_link(class)->initialization_lock);
    if (class->initializer && class->initializer->reachable) {
        SET(initializer, method_link(class->initializer)->address);
    }
    SET(initialize_first, atom_end(tables));
    g_autoptr(GPtrArray) first = link_initialized_first(class);
    for (guint i = 0; i < first->len; i++) {
        atom_append_value(tables, class_address(first->pdata[i]));
    }
    atom_append_word(tables, 0);
}

static void write_vector(Linker *linker, const JavaClass *class) {
    const ClassLink *link = class_link(class);
    for (guint slot = 0; slot < link->vector->len; slot++) {
        JavaMethod *called = link->vector->pdata[slot];
        const JavaMethod *target =
            java_is_subtype(class, called->owner) ? java_select_method(class, called) : linker->foreign_method;
        atom_put(linker->classes, link->address.addend + sizeof(Class) + slot * WORD_BYTES,
                 method_link(target ? target : linker->abstract_method)->address);
    }
}

static GPtrArray *called_interface_methods(const JavaClass *class) {
    GPtrArray *methods = g_ptr_array_new();
    for (uint32_t i = 0; i < class->interface_count; i++) {
        const JavaClass *interface = class->interfaces[i];
        for (uint32_t j = 0; j < interface->method_count; j++) {
            if (interface->methods[j]->dispatched && !method_link(interface->methods[j])->polymorphic) {
                g_ptr_array_add(methods, interface->methods[j]);
            }
        }
    }
    return methods;
}

/* Open addressing, at most half full. A method that the class leaves abstract has a selector and no method. */
static void write_interface_slots(Linker *linker, const JavaClass *class, Atom *tables) {
    g_autoptr(GPtrArray) methods = called_interface_methods(class);
    uint32_t size = 1;
    while (size < 2 * methods->len) {
        size *= 2;
    }
    g_autofree bool *taken = g_new0(bool, size);
    Address slots = atom_reserve(tables, size * sizeof(InterfaceSlot));
    for (guint i = 0; i < methods->len; i++) {
        uint32_t selector = method_link(methods->pdata[i])->selector;
        uint32_t place = selector / sizeof(InterfaceSlot) % size;
        while (taken[place]) {
            place = (place + 1) % size;
        }
        taken[place] = true;
        Address slot = address_plus(slots, place * sizeof(InterfaceSlot));
        const JavaMethod *target = java_select_method(class, methods->pdata[i]);
        PUT(tables, slot, InterfaceSlot, selector, number(selector));
        PUT(tables, slot, InterfaceSlot, method, target ? method_link(target)->address : number(0));
    }
    SET(interface_slots, slots);
    SET(interface_mask, number((size - 1) * sizeof(InterfaceSlot)));
}

static void write_class(Linker *linker, const JavaClass *class, Atom *tables) {
    SET(name, link_text(linker, link_class_name(linker, class)));
    SET(super, class_address(class->super));
    SET(mirror, class_link(class)->mirror);
    SET(id, class_address(class));
    write_shape(linker, class);
    write_supertypes(linker, class, tables);
    if (class_link(class)->needs_initializing) {
        write_initialization(linker, class, tables);
    }
    if (class->instantiated) {
        write_reference_runs(linker, class, tables);
        write_vector(linker, class);
        write_interface_slots(linker, class, tables);
    }
}

static void write_static_cell_class(Linker *linker) {
    Address at = linker->static_cell_class;
    PUT(linker->classes, at, Class, name, link_text(linker, "static"));
    PUT(linker->classes, at, Class, id, at);
    PUT(linker->classes, at, Class, flags, number(CLASS_IS_STATIC_CELL));
    PUT(linker->classes, at, Class, references.count, number(1));
    PUT(linker->classes, at, Class, instance_bytes, number(2 * WORD_BYTES));
}

void link_write_classes(Linker *linker) {
    Atom *tables = object_add_atom(linker->output, "java_class_tables", ATOM_DATA, WORD_BYTES);
    for (guint i = 0; i < linker->world->classes->len; i++) {
        write_class(linker, linker->world->classes->pdata[i], tables);
    }
    write_static_cell_class(linker);
}
