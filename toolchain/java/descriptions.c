/* Writes the tables from which reflection learns of classes and their members. Reflection.java reads them, and has
 * the same lists of words. A list is a count and then its items. */
#include "toolchain/classfile/attributes.h"
#include "toolchain/classfile/loader.h"
#include "toolchain/classfile/names.h"
#include "toolchain/classfile/reflection.h"
#include "toolchain/java/linker.h"

#include <string.h>

typedef struct {
    uint32_t modifiers, signature, annotations;
    uint32_t declaring, enclosing; /* types, or 0 */
    uint32_t simple_name;          /* of a nested class */
    uint32_t nest;                 /* the host's name */
    uint32_t interfaces, classes;  /* lists of types */
    uint32_t fields, methods;      /* lists of MemberRow, or 0 */
    uint32_t default_accessor, default_modifiers, blank_accessor;
    uint32_t can_initialize, has_initializer;
} ClassRow;

typedef struct {
    uint32_t modifiers, signature, annotations;
    uint32_t name, descriptor;
    uint32_t type;               /* of a field or result */
    uint32_t parameters, thrown; /* lists of types */
    uint32_t accessor, write_accessor;
} MemberRow;

/* A type is its Class object or, if it is missing, one more than the address of this. */
typedef struct {
    uint32_t key, name;
} MissingType;

typedef struct {
    Linker *linker;
    JavaWorld *world;
    Atom *atom;
} Writer;

#define SET(type, field, value) PUT(writer->atom, row, type, field, value)

static Address missing_type(const Writer *writer, const JavaClass *user) {
    Linker *linker = writer->linker;
    const char *absent = writer->world->loader->last_absent;
    g_autofree char *title = java_name_title(absent), *user_title = java_class_title(user);
    const char *text = link_string(linker, "class %s is missing, and reflection on %s needs it", title, user_title);
    link_note_unlinked(linker, UNLINKED_PLACE, text);
    Address row = atom_reserve(writer->atom, sizeof(MissingType));
    SET(MissingType, key, number(java_unlinked_key(UNLINKED_PLACE, text)));
    SET(MissingType, name, link_text(linker, absent));
    return address_plus(row, 1);
}

static Address described_type(const Writer *writer, const JavaClass *user, const char *type) {
    const JavaClass *class = java_described_class(writer->world, type);
    return class ? class_link(class)->mirror : missing_type(writer, user);
}

static Address named_type(const Writer *writer, const JavaClass *user, const char *name) {
    const JavaClass *class = name ? java_load_class(writer->world->loader, name, NULL) : NULL;
    return class ? class_link(class)->mirror : name ? missing_type(writer, user) : number(0);
}

static Address begin_list(const Writer *writer, uint32_t count, uint32_t item_bytes) {
    Address list = atom_reserve(writer->atom, WORD_BYTES + count * item_bytes);
    atom_put(writer->atom, list.addend, number(count));
    return list;
}

static void set_item(const Writer *writer, Address list, uint32_t index, Address value) {
    atom_put(writer->atom, list.addend + (1 + index) * WORD_BYTES, value);
}

/* Leaves out the library's own classes, and any that is missing or was not asked for. */
static Address write_named_types(const Writer *writer, const char *const *names, uint32_t count) {
    Address list = begin_list(writer, 0, 0);
    uint32_t shown = 0;
    for (uint32_t i = 0; i < count; i++) {
        const JavaClass *class = g_hash_table_lookup(writer->world->loader->classes, names[i]);
        if (class && class->reachable && java_shows_class(class)) {
            atom_append_value(writer->atom, class_link(class)->mirror);
            shown++;
        }
    }
    atom_put(writer->atom, list.addend, number(shown));
    return list;
}

static Address write_parameters(const Writer *writer, const JavaMethod *method) {
    uint32_t count = 0;
    for (const char *type = method->descriptor + 1; *type != ')'; type = java_type_end(type)) {
        count++;
    }
    Address list = begin_list(writer, count, WORD_BYTES);
    count = 0;
    for (const char *type = method->descriptor + 1; *type != ')'; type = java_type_end(type)) {
        set_item(writer, list, count++, described_type(writer, method->owner, type));
    }
    return list;
}

static Address accessor(const Writer *writer, JavaAccessorKind kind, const void *subject) {
    return number(java_accessor_number(writer->world, kind, subject));
}

/* The three words with which both kinds of row begin. */
static void write_declaration(const Writer *writer, Address row, const JavaClass *class, unsigned modifiers,
                              const uint8_t *attributes) {
    SET(MemberRow, modifiers, number(modifiers));
    if (writer->world->reflection->describes_signatures) {
        SET(MemberRow, signature, link_text(writer->linker, java_signature(class, attributes, &writer->linker->error)));
    }
    SET(MemberRow, annotations, accessor(writer, ACCESS_ANNOTATIONS, attributes));
}

static void write_field(const Writer *writer, Address row, const JavaField *field) {
    /* The linker fills in Integer.TYPE and its like, so their source cannot say that they are final. */
    unsigned modifiers = field->access | (link_primitive_of_type_field(field) ? ACC_FINAL : 0);
    write_declaration(writer, row, field->owner, modifiers, field->attributes);
    SET(MemberRow, name, link_text(writer->linker, field->name));
    SET(MemberRow, descriptor, link_text(writer->linker, field->descriptor));
    SET(MemberRow, type, described_type(writer, field->owner, field->descriptor));
    SET(MemberRow, accessor, accessor(writer, ACCESS_READ, field));
    SET(MemberRow, write_accessor, accessor(writer, ACCESS_WRITE, field));
}

static void write_method(const Writer *writer, Address row, const JavaMethod *method) {
    write_declaration(writer, row, method->owner, method->access | (method->lacks_native ? ACC_NATIVE : 0),
                      method->attributes);
    SET(MemberRow, name, link_text(writer->linker, method->name));
    SET(MemberRow, descriptor, link_text(writer->linker, method->descriptor));
    SET(MemberRow, type, described_type(writer, method->owner, java_result_type(method->descriptor)));
    SET(MemberRow, parameters, write_parameters(writer, method));
    g_autoptr(GPtrArray) thrown = java_thrown_classes(method, &writer->linker->error);
    SET(MemberRow, thrown, write_named_types(writer, (const char *const *)thrown->pdata, thrown->len));
    SET(MemberRow, accessor, accessor(writer, *method->name == '<' ? ACCESS_CONSTRUCT : ACCESS_CALL, method));
}

static Address write_members(const Writer *writer, const JavaClass *class, bool of_fields) {
    g_autoptr(GPtrArray) shown = g_ptr_array_new();
    for (uint32_t i = 0; i < (of_fields ? class->field_count : class->method_count); i++) {
        if (of_fields ? java_shows_field(&class->fields[i]) : java_shows_method(class->methods[i])) {
            g_ptr_array_add(shown, of_fields ? (void *)&class->fields[i] : class->methods[i]);
        }
    }
    Address list = begin_list(writer, shown->len, sizeof(MemberRow));
    for (guint i = 0; i < shown->len; i++) {
        Address row = address_plus(list, WORD_BYTES + i * sizeof(MemberRow));
        of_fields ? write_field(writer, row, shown->pdata[i]) : write_method(writer, row, shown->pdata[i]);
    }
    return list;
}

static bool can_initialize(const JavaClass *class) {
    if (!class || class->initialized) {
        return true;
    }
    for (uint32_t i = 0; !java_is_interface(class) && i < class->interface_count; i++) {
        if (java_has_default_methods(class->interfaces[i]) && !can_initialize(class->interfaces[i])) {
            return false;
        }
    }
    return !class->initializer && can_initialize(class->super);
}

static void write_class(const Writer *writer, const JavaClass *class) {
    Linker *linker = writer->linker;
    const JavaClassFile *file = class->file;
    Address row = atom_reserve(writer->atom, sizeof(ClassRow));
    PUT(linker->classes, class_link(class)->address, Class, description, row);
    JavaNesting nesting = java_nesting(class, &linker->error);
    write_declaration(writer, row, class, nesting.modifiers, file->attributes);
    SET(ClassRow, declaring, named_type(writer, class, nesting.declaring));
    SET(ClassRow, enclosing, named_type(writer, class, nesting.enclosing));
    SET(ClassRow, simple_name, link_text(linker, class->simple_name));
    SET(ClassRow, nest, link_text(linker, file->nest_host));
    SET(ClassRow, interfaces, write_named_types(writer, file->interface_names, file->interface_count));
    SET(ClassRow, classes,
        write_named_types(writer, (const char *const *)nesting.members->pdata, nesting.members->len));
    g_ptr_array_unref(nesting.members);
    if (java_shows_members(writer->world, class)) {
        SET(ClassRow, fields, write_members(writer, class, true));
        SET(ClassRow, methods, write_members(writer, class, false));
    }
    const JavaMethod *constructor = java_declared_method(class, "<init>", "()V");
    SET(ClassRow, default_accessor, accessor(writer, ACCESS_DEFAULT, constructor));
    SET(ClassRow, default_modifiers, number(constructor && java_shows_method(constructor) ? constructor->access : -1U));
    SET(ClassRow, blank_accessor, accessor(writer, ACCESS_BLANK, class));
    SET(ClassRow, can_initialize, number(can_initialize(class)));
    SET(ClassRow, has_initializer, number(class->initializer != NULL));
    if (!g_hash_table_contains(writer->world->reflection->kept, class) && java_shows_class(class)) {
        link_note_unlinked(linker, UNLINKED_MEMBERS, link_class_name(linker, class));
    }
}

typedef struct {
    const char *name;
    const JavaClass *class;
} NamedClass;

static int compare_named(const void *left, const void *right) {
    return strcmp(((const NamedClass *)left)->name, ((const NamedClass *)right)->name);
}

/* A list of names, each with its type, in order. */
static void write_class_names(Linker *linker) {
    g_autoptr(GArray) named = g_array_new(false, false, sizeof(NamedClass));
    for (guint i = 0; i < linker->world->classes->len; i++) {
        const JavaClass *class = linker->world->classes->pdata[i];
        if (java_shows_class(class)) {
            g_array_append_val(named, ((NamedClass){link_class_name(linker, class), class}));
        }
    }
    g_array_sort(named, compare_named);
    Atom *atom = object_add_atom(linker->output, "java_class_names", ATOM_DATA, WORD_BYTES);
    atom->placement = PLACE_COLD;
    atom_append_word(atom, named->len);
    for (guint i = 0; i < named->len; i++) {
        const NamedClass *entry = &g_array_index(named, NamedClass, i);
        atom_append_value(atom, link_text(linker, entry->name));
        atom_append_value(atom, class_link(entry->class)->mirror);
        if (!can_initialize(entry->class)) {
            link_note_unlinked(linker, UNLINKED_CLASS, entry->name);
        }
    }
}

static void note_unlinked_classes(Linker *linker, const GPtrArray *names) {
    for (guint i = 0; names && i < names->len; i++) {
        g_autofree char *name = g_strdelimit(g_strdup(names->pdata[i]), ".", '/');
        const JavaClass *class = g_hash_table_lookup(linker->world->loader->classes, name);
        const GError *failure = g_hash_table_lookup(linker->world->loader->failures, name);
        if (failure) {
            link_note_unlinked(linker, UNLINKED_CLASS,
                               link_string(linker, "%s\t%s", (char *)names->pdata[i], failure->message));
        } else if (!class || (!class->reachable && java_shows_class(class))) {
            link_note_unlinked(linker, UNLINKED_CLASS, names->pdata[i]);
        }
    }
}

void link_write_descriptions(Linker *linker) {
    const JavaReflection *reflection = linker->world->reflection;
    if (reflection->describes_classes) {
        Writer writer = {linker, linker->world,
                         object_add_atom(linker->output, "java_descriptions", ATOM_DATA, WORD_BYTES)};
        writer.atom->placement = PLACE_COLD;
        for (guint i = 0; i < linker->world->classes->len; i++) {
            const JavaClass *class = linker->world->classes->pdata[i];
            if (class->file) {
                write_class(&writer, class);
            }
        }
    }
    if (reflection->finds_classes) {
        write_class_names(linker);
        note_unlinked_classes(linker, reflection->on_path);
        note_unlinked_classes(linker, reflection->in_library);
    }
}
