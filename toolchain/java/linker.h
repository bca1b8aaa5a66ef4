/* What the passes of the Java linker share. link.c runs them in the order in which they are declared here. */
#ifndef TOOLCHAIN_JAVA_LINKER_H
#define TOOLCHAIN_JAVA_LINKER_H

#include "firmware/layout.h"
#include "toolchain/classfile/unlinked.h"
#include "toolchain/java/link.h"
#include "toolchain/regions/analysis.h"

#define VM_CLASS "pjsim/internal/Vm"

enum { WORD_BYTES = 4 };

/* A word that layout will fill in: symbol + addend, or just the addend if the symbol is NULL. */
typedef struct {
    const char *symbol;
    uint32_t addend;
} Address;

typedef struct Pool Pool;
typedef struct Splices Splices;

/* JavaClass.link */
typedef struct {
    Address address; /* of its Class */
    Address mirror;
    Address initialization_lock;
    uint32_t field_words; /* inherited ones included */
    GArray *references;   /* ReferenceRun, without `next` */
    GPtrArray *vector;    /* JavaMethod: what each slot of the method vector is called as */
    uint32_t subtype_bit; /* its bit in every set of supertypes; 0 if it has no subtype */
    bool needs_initializing;
    Pool *pool;
} ClassLink;

/* JavaField.link */
typedef struct {
    uint32_t index;  /* an instance field's word in the body */
    Address address; /* a static's */
} FieldLink;

/* JavaMethod.link */
typedef struct {
    Address address;        /* of its Method, if it has code */
    const char *c_function; /* of a native */
    const char *symbol;     /* of its code */
    uint32_t code_bytes;
    JavaMethod *only_target; /* what every virtual call of it runs, if that is one method */
    bool polymorphic;
    uint32_t slot;     /* in the method vector, if polymorphic */
    uint32_t selector; /* of an interface method, for want of a slot */
} MethodLink;

/* Something Java that live firmware names, such as "java.class:java/lang/String". */
typedef struct {
    enum { IMPORT_CLASS, IMPORT_FIELD, IMPORT_METHOD, IMPORT_THROW } kind;
    const char *symbol;
    JavaClass *class;
    JavaField *field;
    JavaMethod *bridge; /* a static method of ours that makes the call, or throws */
} Import;

typedef struct {
    const JavaLinkRequest *request;
    JavaWorld *world;
    const Object *firmware;
    Object *output;
    GError *error;     /* the first failure; passes run to their end regardless */
    GPtrArray *memory; /* blocks that are freed with the linker */

    GArray *imports;    /* Import */
    GPtrArray *methods; /* JavaMethod: all that get code, in order of pc */
    JavaClass *vm;
    JavaMethod *abstract_method, *foreign_method, *register_finalizer, *refuse_assignment, *refuse_read,
        *start_finalizer;
    JavaMethod *store_field, *load_field, *load_element; /* stand in for splices in a frame out of their reach */
    Splices *splices;
    bool has_memory_areas;   /* the program can allocate outside the heap */
    RegionAnalysis *regions; /* NULL unless regions are inferred */
    unsigned most_region_locals;

    Atom *classes, *method_structures, *code, *tables, *texts, *roots;
    Address static_cell_class;
    uint32_t subtype_bit_count;
    Atom *object_page;
    uint32_t object_page_count;
    GHashTable *text_offsets, *map_offsets;
    GString *variable_names, *unlinked;
} Linker;

static inline ClassLink *class_link(const JavaClass *class) { return class->link; }
static inline FieldLink *field_link(const JavaField *field) { return field->link; }
static inline MethodLink *method_link(const JavaMethod *method) { return method->link; }

static inline const Collector *link_collector(const Linker *linker) { return linker->request->firmware.collector; }
static inline const Barrier *link_barrier(const Linker *linker) { return linker->request->firmware.barrier; }
static inline const FirmwareConstants *link_constants(const Linker *linker) {
    return &linker->request->firmware.constants;
}

/* linker.c */
void link_fail(Linker *linker, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Takes over `error` unless there is an earlier one. */
void link_adopt_error(Linker *linker, GError *error);
void *link_allocate(Linker *linker, size_t bytes);
const char *link_string(Linker *linker, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* The address of a zero-terminated copy in the image; 0 for NULL. */
Address link_text(Linker *linker, const char *text);
/* Gives a method its MethodLink if it has none. */
MethodLink *link_method(Linker *linker, JavaMethod *method);
/* The name as Class.getName gives it. */
const char *link_class_name(Linker *linker, const JavaClass *class);

static inline Address number(uint32_t value) { return (Address){NULL, value}; }
static inline Address address_plus(Address address, uint32_t bytes) {
    return (Address){address.symbol, address.addend + bytes};
}
static inline Address atom_end(const Atom *atom) { return (Address){atom->name, atom_size(atom)}; }
/* Appends zeros and returns their address. */
Address atom_reserve(Atom *atom, uint32_t bytes);
void atom_append_value(Atom *atom, Address value);
void atom_put(Atom *atom, uint32_t offset, Address value);
/* Sets a field of the layout.h structure that lies at address `at` in `atom`. */
#define PUT(atom, at, type, field, value) atom_put(atom, (at).addend + offsetof(type, field), value)

/* splices.c */
void link_read_splices(Linker *linker);
/* roots.c: closes the world over the program and the firmware that it needs. */
void link_find_reachable(Linker *linker);
/* traps.c */
const char *link_trap_handler(Linker *linker, unsigned type);
void link_write_trap_table(Linker *linker);
/* regions.c */
void link_infer_regions(Linker *linker);
uint32_t link_region_flags(const Linker *linker, const JavaClass *class);
/* classes.c: places fields, method vectors and Class structures. */
void link_plan_classes(Linker *linker);
/* JavaClass lists, which the caller frees. */
GPtrArray *link_initialized_first(const JavaClass *class);
GPtrArray *link_proper_supertypes(const Linker *linker, const JavaClass *class);
/* objects.c: Class objects, strings and statics. */
void link_write_objects(Linker *linker);
Address link_string_object(const JavaString *string);
/* For Integer.TYPE and its like, which javac reads for int.class, the primitive type's letter; otherwise 0. */
char link_primitive_of_type_field(const JavaField *field);
/* class_tables.c */
void link_write_classes(Linker *linker);
/* method_order.c */
void link_plan_methods(Linker *linker);
void link_write_methods(Linker *linker);
/* Once the variant itself is in the plan. */
void link_survey_methods(const Linker *linker, FloorPlan *plan);
/* descriptions.c and resources.c: only for a program that reads them. */
void link_write_descriptions(Linker *linker);
void link_write_resources(Linker *linker);
/* translate.c */
void link_write_method(Linker *linker, JavaMethod *method);
/* imports.c: resolves a "java." symbol that `user` names and makes it reachable; later defines them all. */
void link_add_import(Linker *linker, const char *symbol, const char *user);
void link_write_imports(Linker *linker);

/* unlinked.c */
void link_note_unlinked(Linker *linker, JavaUnlinkedKind kind, const char *text);
void link_write_unlinked(Linker *linker, Image *image);

/* field_names.c */
void link_name_fields(Linker *linker, Image *image);

/* natives.c */
bool native_is_bit_cast(const JavaMethod *method);
/* The firmware's function for a native method; if it has none, NULL, and the method gets code that throws. */
const char *native_find_function(Linker *linker, JavaMethod *method);

#endif
