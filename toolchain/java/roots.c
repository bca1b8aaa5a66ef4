/* Finds what is reachable. Java reaches C through natives and traps, and C reaches Java by naming it, so the two are
 * followed in turn until neither grows. */
#include "cpu/opcodes.h"
#include "cpu/traps.h"
#include "toolchain/classfile/reflection.h"
#include "toolchain/java/splices.h"

typedef struct {
    Linker *linker;
    GHashTable *seen; /* firmware atoms */
    GHashTable *imported;
    guint methods_done;
} Search;

static void follow_atom(Search *search, const Atom *first) {
    g_autoptr(GPtrArray) waiting = g_ptr_array_new();
    g_ptr_array_add(waiting, (gpointer)first);
    while (waiting->len > 0) {
        const Atom *atom = g_ptr_array_steal_index(waiting, waiting->len - 1);
        if (!g_hash_table_add(search->seen, (gpointer)atom)) {
            continue;
        }
        for (guint i = 0; i < atom->relocations->len; i++) {
            const char *name = g_array_index(atom->relocations, Relocation, i).symbol;
            const Symbol *symbol = name ? object_find(search->linker->firmware, name) : NULL;
            if (symbol && symbol->atom) {
                g_ptr_array_add(waiting, symbol->atom);
            } else if (name && g_str_has_prefix(name, "java.") && g_hash_table_add(search->imported, (gpointer)name)) {
                link_add_import(search->linker, name, atom->name);
            }
        }
    }
}

static void follow_function(Search *search, const char *name) {
    const Symbol *symbol = name ? object_find(search->linker->firmware, name) : NULL;
    if (symbol && symbol->atom) {
        follow_atom(search, symbol->atom);
    }
}

static void follow_boot_and_traps(Search *search) {
    const GPtrArray *atoms = search->linker->firmware->atoms;
    for (guint i = 0; i < atoms->len; i++) {
        const Atom *atom = atoms->pdata[i];
        if (atom->placement == PLACE_RESET) {
            follow_atom(search, atom);
        }
    }
    for (unsigned type = 0; type < TRAP_TYPE_COUNT; type++) {
        follow_function(search, link_trap_handler(search->linker, type));
    }
}

static JavaMethod *root_method(Linker *linker, const char *class, const char *name, const char *descriptor) {
    GError *error = NULL;
    JavaMethod *method = java_world_method(linker->world, class, name, descriptor, &error);
    if (method) {
        java_world_call(linker->world, method);
    }
    link_adopt_error(linker, error);
    return method;
}

static void root_instances(Linker *linker, JavaClass *class, GError *error) {
    if (class) {
        java_world_instantiate(linker->world, class);
    }
    link_adopt_error(linker, error);
}

static void root_array_of(Linker *linker, JavaClass *component) {
    GError *error = NULL;
    JavaClass *array = java_world_array_of(linker->world, component, &error);
    root_instances(linker, array, error);
}

static void root_splices(Search *search) {
    Linker *linker = search->linker;
    for (guint i = 0; i < linker->splices->all->len; i++) {
        const Splice *splice = linker->splices->all->pdata[i];
        follow_function(search, splice->name);
        if (splice->can_leave && !linker->refuse_assignment) {
            linker->refuse_assignment = root_method(linker, VM_CLASS, "refuseAssignment", "()V");
            follow_function(search, "barrier_software");
            follow_function(search, "barrier_software_static");
        }
    }
}

static void root_stand_ins_for_splices(Linker *linker, const JavaCode *code) {
    if (linker->splices->all->len > 0 && splices_cannot_reach(linker, code) && !linker->store_field) {
        linker->store_field = root_method(linker, VM_CLASS, "storeField", "(Ljava/lang/Object;Ljava/lang/Object;I)V");
        linker->load_field = root_method(linker, VM_CLASS, "loadField", "(Ljava/lang/Object;I)Ljava/lang/Object;");
        linker->load_element = root_method(linker, VM_CLASS, "loadElement", "([Ljava/lang/Object;I)Ljava/lang/Object;");
    }
}

/* What the linker itself puts in the image or calls from the code that it writes. */
static void root_linker_needs(Search *search) {
    Linker *linker = search->linker;
    static const char *const instantiated[] = {"java/lang/Object", "java/lang/Class", "java/lang/String", "[C",
                                               "java/lang/OutOfMemoryError"};
    for (size_t i = 0; i < G_N_ELEMENTS(instantiated); i++) {
        GError *error = NULL;
        JavaClass *class = java_world_class(linker->world, instantiated[i], &error);
        root_instances(linker, class, error);
    }
    for (const char *letter = "ZBCSIJFDV"; *letter; letter++) {
        java_world_use_class(linker->world, java_world_primitive(linker->world, *letter));
    }
    linker->abstract_method = root_method(linker, VM_CLASS, "abstractMethod", "()V");
    linker->foreign_method = root_method(linker, VM_CLASS, "foreignMethod", "()V");
    linker->vm = linker->abstract_method ? linker->abstract_method->owner : NULL;
    root_splices(search);
    follow_function(search, "array_accepts");
    if (link_collector(linker)->infers_regions) {
        follow_function(search, "inferred_create");
        follow_function(search, "inferred_destroy");
        follow_function(search, "inferred_region_of");
        follow_function(search, "inferred_region_shared");
    }
    if (link_constants(linker)->critical == CRITICAL_READ) {
        linker->refuse_read = root_method(linker, VM_CLASS, "refuseRead", "()V");
        follow_function(search, "barrier_read");
    }
}

/* A class literal may be handed to Array.newInstance or MemoryArea.newArray, which need its array class. */
static void root_arrays_of_literals(Linker *linker, const JavaCode *code) {
    for (uint32_t i = 0; i < code->count; i++) {
        const JavaInstruction *instruction = &code->instructions[i];
        if (instruction->opcode == OP_ldc && instruction->value.kind == VALUE_CLASS) {
            root_array_of(linker, instruction->value.class);
        } else if (instruction->opcode == OP_getstatic) {
            char letter = link_primitive_of_type_field(instruction->field);
            if (letter && letter != 'V') {
                root_array_of(linker, java_world_primitive(linker->world, letter));
            }
        }
    }
}

/* Arrays.copyOf makes an instance of an array literal, even of one in the library. */
static void root_types_to_copy_to(Linker *linker, const JavaCode *code) {
    for (uint32_t i = 0; i < code->count; i++) {
        JavaValue value = code->instructions[i].opcode == OP_ldc ? code->instructions[i].value : (JavaValue){0};
        if (value.kind == VALUE_CLASS && value.class->component) {
            root_array_of(linker, value.class->component);
        }
    }
}

/* Returns whether there were any methods not yet seen. */
static bool follow_new_methods(Search *search) {
    Linker *linker = search->linker;
    guint known = linker->world->methods->len;
    bool any = search->methods_done < known;
    for (; search->methods_done < known; search->methods_done++) {
        JavaMethod *method = linker->world->methods->pdata[search->methods_done];
        if (method->code) {
            root_types_to_copy_to(linker, method->code);
            root_stand_ins_for_splices(linker, method->code);
            if (!method->owner->library) {
                root_arrays_of_literals(linker, method->code);
            }
        } else if (method->access & ACC_NATIVE && !native_is_bit_cast(method)) {
            const char *function = native_find_function(linker, method);
            link_method(linker, method)->c_function = function;
            follow_function(search, function);
        }
    }
    return any;
}

static bool is_memory_area(const JavaClass *class) {
    for (; class; class = class->super) {
        if (g_str_equal(class->name, "javax/realtime/MemoryArea")) {
            return true;
        }
    }
    return false;
}

static void survey_classes(Linker *linker) {
    for (guint i = 0; i < linker->world->classes->len; i++) {
        const JavaClass *class = linker->world->classes->pdata[i];
        if (class->instantiated && is_memory_area(class)) {
            linker->has_memory_areas = true;
        }
        if (class->finalizer && !linker->register_finalizer) {
            linker->register_finalizer = root_method(linker, VM_CLASS, "registerFinalizer", "(Ljava/lang/Object;)V");
            linker->start_finalizer = root_method(linker, "java/lang/Finalizer", "startDaemon", "()V");
        }
    }
}

void link_find_reachable(Linker *linker) {
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) imported = g_hash_table_new(g_str_hash, g_str_equal);
    Search search = {linker, seen, imported, 0};
    root_linker_needs(&search);
    if (linker->error) {
        return;
    }
    follow_boot_and_traps(&search);
    for (bool grew = true; grew && !linker->error;) {
        while (!linker->error && java_world_close(linker->world, &linker->error) && follow_new_methods(&search)) {
            survey_classes(linker);
        }
        if (!linker->error && java_refuse_lacks(java_world_lacks(linker->world), &linker->error)) {
            java_world_reflect(linker->world, &grew, &linker->error);
        }
    }
}
