/* Plans each class: where its fields lie, what its method vector holds, and how subtype tests recognise it. */
#include "toolchain/java/linker.h"

static void add_reference(ClassLink *link, uint32_t index) {
    GArray *runs = link->references;
    ReferenceRun *last = runs->len ? &g_array_index(runs, ReferenceRun, runs->len - 1) : NULL;
    if (last && last->first + last->count == index) {
        last->count++;
    } else {
        g_array_append_val(runs, ((ReferenceRun){.first = index, .count = 1}));
    }
}

static void place_fields_of_kind(Linker *linker, const JavaClass *class, bool references) {
    ClassLink *link = class_link(class);
    for (uint32_t i = 0; i < class->field_count; i++) {
        JavaField *field = &class->fields[i];
        if (java_type_is_reference(field->descriptor) != references) {
            continue;
        }
        field->link = link_allocate(linker, sizeof(FieldLink));
        if (!(field->access & ACC_STATIC)) {
            field_link(field)->index = link->field_words;
            if (references) {
                add_reference(link, link->field_words);
            }
            link->field_words += java_type_words(field->descriptor);
        }
    }
}

/* References carry on the superclass's last run if it reaches its end. Otherwise they come last, where a subclass
 * can carry them on. */
static void place_fields(Linker *linker, const JavaClass *class) {
    ClassLink *link = class_link(class);
    bool references_first = false;
    if (class->super) {
        const ClassLink *inherited = class_link(class->super);
        link->field_words = inherited->field_words;
        g_array_append_vals(link->references, inherited->references->data, inherited->references->len);
    }
    if (link->references->len > 0) {
        const ReferenceRun *last = &g_array_index(link->references, ReferenceRun, link->references->len - 1);
        references_first = last->first + last->count == link->field_words;
    }
    place_fields_of_kind(linker, class, references_first);
    place_fields_of_kind(linker, class, !references_first);

    uint32_t bytes = (1 + link->field_words) * WORD_BYTES;
    if (class->instantiated && bytes > INSTANCE_BYTES_MAX) {
        link_fail(linker, "an object of class %s takes %u bytes; the limit is %d", link_class_name(linker, class),
                  bytes, INSTANCE_BYTES_MAX);
    }
}

/* Notes what each virtual call runs on an instance of `class`. A call with one possible target needs no slot. */
static void note_targets(Linker *linker, const JavaClass *class) {
    for (const JavaClass *ancestor = class; ancestor; ancestor = ancestor->super) {
        for (uint32_t i = 0; i < ancestor->method_count; i++) {
            JavaMethod *method = ancestor->methods[i];
            if (method->dispatched) {
                MethodLink *link = link_method(linker, method);
                JavaMethod *target = java_select_method(class, method);
                link->polymorphic |= !target || (link->only_target && link->only_target != target);
                link->only_target = target;
            }
        }
    }
}

/* An interface call traps, unless its method has the same slot in every class's vector. The program's own come first.
 * The limit leaves classes some slots that the short form of a call can name. */
static void give_slots_to_interfaces(Linker *linker, GPtrArray *vector, bool of_library) {
    enum { INTERFACE_SLOTS_MAX = 192 };
    for (guint i = 0; i < linker->world->classes->len; i++) {
        const JavaClass *class = linker->world->classes->pdata[i];
        for (uint32_t m = 0; m < class->method_count && java_is_interface(class) && class->library == of_library; m++) {
            if (class->methods[m]->dispatched && vector->len < INTERFACE_SLOTS_MAX) {
                MethodLink *link = link_method(linker, class->methods[m]);
                link->polymorphic = true;
                link->slot = vector->len;
                g_ptr_array_add(vector, class->methods[m]);
            }
        }
    }
}

static void assign_slots(Linker *linker, const JavaClass *class) {
    GPtrArray *vector = class_link(class)->vector;
    if (class->super) {
        g_ptr_array_extend(vector, class_link(class->super)->vector, NULL, NULL);
    } else if (!class->primitive) {
        give_slots_to_interfaces(linker, vector, false);
        give_slots_to_interfaces(linker, vector, true);
    }
    for (uint32_t i = 0; i < class->method_count; i++) {
        JavaMethod *method = class->methods[i];
        if (method->dispatched) {
            MethodLink *link = link_method(linker, method);
            link->polymorphic |= !link->only_target; /* no instance exists, so the call only meets null */
            if (link->polymorphic) {
                link->slot = vector->len;
                g_ptr_array_add(vector, method);
            }
        }
    }
    if (vector->len > UINT16_MAX) {
        link_fail(linker, "class %s has more than %d virtual methods", link_class_name(linker, class), UINT16_MAX);
    }
}

static void assign_selectors(Linker *linker, const JavaClass *interface, uint32_t *last_selector) {
    for (uint32_t i = 0; i < interface->method_count; i++) {
        if (interface->methods[i]->dispatched) {
            *last_selector += sizeof(InterfaceSlot);
            link_method(linker, interface->methods[i])->selector = *last_selector;
        }
    }
    if (*last_selector > UINT16_MAX) {
        link_fail(linker, "the program calls more than %zu interface methods", UINT16_MAX / sizeof(InterfaceSlot));
    }
}

GPtrArray *link_initialized_first(const JavaClass *class) {
    GPtrArray *first = g_ptr_array_new();
    if (class->super && !java_is_interface(class)) {
        if (class_link(class->super)->needs_initializing) {
            g_ptr_array_add(first, class->super);
        }
        for (uint32_t i = 0; i < class->interface_count; i++) {
            JavaClass *interface = class->interfaces[i];
            if (class_link(interface)->needs_initializing && java_has_default_methods(interface)) {
                g_ptr_array_add(first, interface);
            }
        }
    }
    return first;
}

static bool needs_initializing(const JavaClass *class) {
    g_autoptr(GPtrArray) first = link_initialized_first(class);
    return class->initialized && ((class->initializer && class->initializer->reachable) || first->len > 0);
}

static void give_subtype_bit(Linker *linker, const JavaClass *class) {
    if (class_link(class)->subtype_bit == 0) {
        class_link(class)->subtype_bit = ++linker->subtype_bit_count;
    }
}

GPtrArray *link_proper_supertypes(const Linker *linker, const JavaClass *class) {
    GPtrArray *supertypes = g_ptr_array_new();
    for (JavaClass *ancestor = class->super; ancestor; ancestor = ancestor->super) {
        g_ptr_array_add(supertypes, ancestor);
    }
    for (uint32_t i = 0; i < class->interface_count; i++) {
        g_ptr_array_add(supertypes, class->interfaces[i]);
    }
    for (guint i = 0; class->component && i < linker->world->classes->len; i++) {
        JavaClass *other = linker->world->classes->pdata[i];
        if (other->component && other != class && java_is_subtype(class, other)) {
            g_ptr_array_add(supertypes, other);
        }
    }
    return supertypes;
}

static void plan_class(Linker *linker, JavaClass *class) {
    ClassLink *link = class->link = link_allocate(linker, sizeof(ClassLink));
    link->references = g_array_new(false, false, sizeof(ReferenceRun));
    link->vector = g_ptr_array_new();
    link->needs_initializing = needs_initializing(class);
    place_fields(linker, class);
    if (class->instantiated) {
        note_targets(linker, class);
    }
}

static Address reserve_class(Linker *linker, uint32_t slots) {
    enum { VECTOR_ALIGNMENT = 8 };
    uint32_t bytes = sizeof(Class) + slots * WORD_BYTES;
    return atom_reserve(linker->classes, (bytes + VECTOR_ALIGNMENT - 1) / VECTOR_ALIGNMENT * VECTOR_ALIGNMENT);
}

void link_plan_classes(Linker *linker) {
    GPtrArray *classes = linker->world->classes;
    for (guint i = 0; i < classes->len; i++) {
        plan_class(linker, classes->pdata[i]);
    }
    uint32_t last_selector = 0;
    for (guint i = 0; i < classes->len; i++) {
        JavaClass *class = classes->pdata[i];
        if (java_is_interface(class)) {
            assign_selectors(linker, class, &last_selector);
        } else {
            assign_slots(linker, class);
        }
        class_link(class)->address = reserve_class(linker, class->instantiated ? class_link(class)->vector->len : 0);
        g_autoptr(GPtrArray) supertypes = link_proper_supertypes(linker, class);
        for (guint j = 0; j < supertypes->len; j++) {
            give_subtype_bit(linker, supertypes->pdata[j]);
        }
    }
    linker->static_cell_class = reserve_class(linker, 0);
}
