/* Makes the object of an optimised module: compiles its functions, lays out its data, and chooses what is near. */
#include "toolchain/c/lower.h"
#include "toolchain/c/passes.h"

enum {
    NEAR_BUDGET = NEAR_LIMIT - HOT_LIMIT - 2048, /* the rest is for the reset code and for other objects */
    NEAR_DATA_BUDGET = 6144,
    SMALL_DATA_BYTES = 64, /* served before the larger ones */
    LARGEST_NEAR_DATA = 1024,
    SMALL_CODE_BYTES = 32, /* so little is cheap to keep among the hot functions */
};
#define MAX_DATA_BYTES (1U << 29)

typedef enum { HEAT_HOT, HEAT_CALLED, HEAT_OTHER, HEAT_COLD } Heat;

typedef struct {
    const Unit *unit;
    Object *object;
    GHashTable *near;               /* name -> size */
    uint32_t near_bytes, hot_bytes; /* the first counts what lies above HOT_LIMIT */
} Generator;

static bool is_internal(LLVMValueRef global) {
    return LLVMGetLinkage(global) == LLVMInternalLinkage || LLVMGetLinkage(global) == LLVMPrivateLinkage;
}

static bool has_body(LLVMValueRef global) {
    return !LLVMIsDeclaration(global) && LLVMGetLinkage(global) != LLVMAvailableExternallyLinkage;
}

static Atom *add_atom(const Generator *g, LLVMValueRef global, AtomKind kind, uint32_t alignment) {
    Atom *atom = object_add_atom(g->object, value_name(global), kind, alignment);
    object_find(g->object, atom->name)->local = is_internal(global);
    return atom;
}

/* A weak reference is 0 unless another object defines it. */
static void add_declaration(const Generator *g, LLVMValueRef global) {
    if (LLVMGetLinkage(global) == LLVMExternalWeakLinkage) {
        object_add_symbol(g->object, value_name(global), NULL, 0)->weak = true;
    }
}

static void offer_near(Generator *g, Atom *atom, uint32_t size, uint32_t budget) {
    uint32_t room = size + MAX(atom->alignment, WORD_BYTES);
    if (atom->placement == PLACE_ANYWHERE && g->near_bytes + room <= budget) {
        atom->placement = PLACE_NEAR;
        g->near_bytes += room;
        g_hash_table_insert(g->near, (gpointer)atom->name, GUINT_TO_POINTER(size));
    }
}

static void offer_hot(Generator *g, Atom *atom, uint32_t size, Placement placement) {
    uint32_t room = size + atom->alignment;
    uint32_t spilt = MAX(g->hot_bytes + room, HOT_LIMIT) - MAX(g->hot_bytes, HOT_LIMIT);
    if (atom->placement != PLACE_ANYWHERE || g->near_bytes + spilt > NEAR_BUDGET) {
        return;
    }
    atom->placement = placement;
    g->hot_bytes += room;
    g->near_bytes += spilt;
    g_hash_table_insert(g->near, (gpointer)atom->name, GUINT_TO_POINTER(size));
}

static bool add_variable(const Generator *g, LLVMValueRef global, GError **error) {
    const char *name = value_name(global);
    if (g_str_equal(name, "llvm.global_ctors") || g_str_equal(name, "llvm.global_dtors")) {
        LLVMValueRef list = LLVMGetInitializer(global);
        if (LLVMGetNumOperands(list) > 0) {
            LLVMValueRef function = as_function(LLVMGetOperand(LLVMGetOperand(list, 0), 1));
            const SourcePlace *place = function_origin(g->unit, g->object->places, function).place;
            g_set_error(error, TOOLCHAIN_ERROR, 0, "%s:%u: constructors and destructors are not supported",
                        place ? place->file : value_name(function), place ? place->line : 0);
            return false;
        }
    }
    if (g_str_has_prefix(name, "llvm.") || !has_body(global)) {
        add_declaration(g, global);
        return true;
    }
    LLVMTargetDataRef layout = LLVMGetModuleDataLayout(g->unit->module);
    uint64_t size = LLVMABISizeOfType(layout, LLVMGlobalGetValueType(global));
    if (size > MAX_DATA_BYTES) {
        g_set_error(error, TOOLCHAIN_ERROR, 0, "%s is larger than %u MB", name, MAX_DATA_BYTES >> 20);
        return false;
    }
    bool is_zero = LLVMIsNull(LLVMGetInitializer(global)) || LLVMIsUndef(LLVMGetInitializer(global));
    uint32_t alignment = LLVMGetAlignment(global);
    Atom *atom = add_atom(g, global, is_zero ? ATOM_ZEROED : ATOM_DATA,
                          alignment ? alignment : LLVMPreferredAlignmentOfGlobal(layout, global));
    atom_append_zeros(atom, size);
    return lower_initialiser(g->unit, global, atom, error);
}

static bool add_data(Generator *g, GError **error) {
    for (LLVMValueRef global = LLVMGetFirstGlobal(g->unit->module); global; global = LLVMGetNextGlobal(global)) {
        if (!add_variable(g, global, error)) {
            return false;
        }
    }
    static const uint32_t limits[] = {SMALL_DATA_BYTES, LARGEST_NEAR_DATA};
    for (size_t round = 0; round < G_N_ELEMENTS(limits); round++) {
        for (guint i = 0; i < g->object->atoms->len; i++) {
            Atom *atom = g->object->atoms->pdata[i];
            bool is_string = g_str_has_prefix(atom->name, ".str");
            if (!is_string && atom_size(atom) <= limits[round]) {
                offer_near(g, atom, atom_size(atom), NEAR_DATA_BUDGET);
            }
        }
    }
    return true;
}

static Heat heat_of(LLVMValueRef function) {
    if (has_attribute(function, LLVMAttributeFunctionIndex, "cold")) {
        return HEAT_COLD;
    }
    if (has_attribute(function, LLVMAttributeFunctionIndex, "hot")) {
        return HEAT_HOT;
    }
    return LLVMGetFirstUse(function) || g_str_has_prefix(value_name(function), HELPER_PREFIX) ? HEAT_CALLED
                                                                                              : HEAT_OTHER;
}

static Function *compile_function(const Generator *g, LLVMValueRef source, GError **error) {
    Function *function = lower_function(g->unit, source, g->object, error);
    if (!function) {
        return NULL;
    }
    function->is_hot = heat_of(source) == HEAT_HOT;
    static void (*const passes[])(Function *) = {
        analyse_flow,       remove_dead_nodes, coalesce_variables, remove_dead_nodes, simplify_flow,   thread_jumps,
        remove_dead_nodes,  simplify_flow,     hoist_constants,    sink_nodes,        duplicate_exits, split_variables,
        coalesce_variables, remove_dead_nodes, simplify_flow,      build_trees,       assign_slots,
    };
    for (size_t i = 0; i < G_N_ELEMENTS(passes); i++) {
        passes[i](function);
    }
    return function;
}

/* No less than the final size, since more addresses may yet become near. */
static uint32_t measure(const Generator *g, const Function *function) {
    g_autoptr(Object) scratch = object_new();
    Atom *atom = object_add_atom(scratch, function->name, ATOM_CODE, 1);
    emit_function(function, atom, g->near);
    return atom_size(atom) + atom_size(atom) / 16; /* for a change in the padding of switches */
}

static bool add_function(const Generator *g, LLVMValueRef source, GPtrArray *functions, GError **error) {
    Function *function = compile_function(g, source, error);
    if (!function) {
        return false;
    }
    g_ptr_array_add(functions, function);
    Atom *atom = add_atom(g, source, ATOM_CODE, LLVMGetAlignment(source));
    if (has_mark(source, MARK_RESET)) {
        atom->placement = PLACE_RESET;
    } else if (heat_of(source) == HEAT_COLD) {
        atom->placement = PLACE_COLD;
    }
    return true;
}

static Atom *atom_of(const Generator *g, const Function *function) {
    return object_find(g->object, function->name)->atom;
}

static void place_functions(Generator *g, const GPtrArray *functions) {
    g_autofree uint32_t *sizes = g_new(uint32_t, functions->len);
    for (guint i = 0; i < functions->len; i++) {
        const Function *function = functions->pdata[i];
        if (function->kind == FUNCTION_SPLICE) {
            atom_of(g, function)->placement = PLACE_COLD; /* it takes no near address, being in no image */
        }
        sizes[i] = measure(g, function);
        if (function->is_hot || (sizes[i] <= SMALL_CODE_BYTES && g->hot_bytes > 0)) {
            bool is_barrier = function->origin.account && g_str_has_prefix(function->origin.account, "barrier");
            offer_hot(g, atom_of(g, function), sizes[i], is_barrier ? PLACE_BARRIER : PLACE_HOT);
        }
    }
    for (guint i = 0; i < functions->len; i++) {
        offer_near(g, atom_of(g, functions->pdata[i]), sizes[i], NEAR_BUDGET);
    }
}

/* A splice's code ends up in another object, which must be able to name what it names. */
static void export_names_in(const Generator *g, const Atom *splice) {
    for (guint i = 0; i < splice->relocations->len; i++) {
        Symbol *symbol = object_find(g->object, g_array_index(splice->relocations, Relocation, i).symbol);
        if (symbol) {
            symbol->local = false;
        }
    }
}

/* The hotter a function, the earlier it may ask for a near address. */
static bool add_code(Generator *g, GError **error) {
    g_autoptr(GPtrArray) functions = g_ptr_array_new_with_free_func((GDestroyNotify)function_free);
    for (Heat heat = HEAT_HOT; heat <= HEAT_COLD; heat++) {
        for (LLVMValueRef next = LLVMGetFirstFunction(g->unit->module); next; next = LLVMGetNextFunction(next)) {
            if (heat_of(next) == heat && !has_body(next)) {
                add_declaration(g, next);
            } else if (heat_of(next) == heat && !add_function(g, next, functions, error)) {
                return false;
            }
        }
    }
    place_functions(g, functions);
    for (guint i = 0; i < functions->len; i++) {
        const Function *function = functions->pdata[i];
        emit_function(function, atom_of(g, function), g->near);
        if (function->kind == FUNCTION_SPLICE) {
            export_names_in(g, atom_of(g, function));
        }
    }
    return true;
}

/* Code in this object names an alias's target directly; other objects need the alias. */
static void add_aliases(const Generator *g) {
    for (LLVMValueRef alias = LLVMGetFirstGlobalAlias(g->unit->module); alias; alias = LLVMGetNextGlobalAlias(alias)) {
        LLVMValueRef target = LLVMAliasGetAliasee(alias);
        const Symbol *symbol = object_find(g->object, value_name(as_function(target) ? as_function(target) : target));
        if (symbol && !is_internal(alias)) {
            object_add_symbol(g->object, value_name(alias), symbol->atom, symbol->value);
        }
    }
}

Object *unit_generate(const Unit *unit, GError **error) {
    size_t length;
    const char *file_asm = LLVMGetModuleInlineAsm(unit->module, &length);
    if (length > 0) {
        g_set_error(error, TOOLCHAIN_ERROR, 0, "asm(\"%.*s\") is outside a function: put it in a PJ_NAKED one",
                    (int)strcspn(file_asm, "\n"), file_asm);
        return NULL;
    }
    g_autoptr(Object) object = object_new();
    g_autoptr(GHashTable) near = g_hash_table_new(g_str_hash, g_str_equal);
    Generator g = {.unit = unit, .object = object, .near = near};
    if (!add_data(&g, error) || !add_code(&g, error)) {
        return NULL;
    }
    add_aliases(&g);
    return g_steal_pointer(&object);
}
