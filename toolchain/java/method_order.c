/* Chooses the order of the methods, and the room that each has. */
#include "toolchain/java/linker.h"

typedef enum { OF_PROGRAM, OF_LIBRARY, SELDOM_RUN, BRIDGE, BUSY, OF_SOME_VARIANTS } MethodGroup;

typedef struct {
    JavaMethod *method;
    MethodGroup group;
    double place; /* within the group */
} RankedMethod;

/* Code for starting and for failing goes last, since the end of long code shares the cache with the hot firmware. */
static MethodGroup group_of(const JavaMethod *method) {
    static const char *const seldom[] = {"java/lang/Throwable", "java/lang/StackTraceElement", "java/lang/TraceText",
                                         "java/lang/Class",     "pjsim/internal/Vm",           NULL};
    if (!method->owner->library) {
        return OF_PROGRAM;
    }
    for (const JavaClass *class = method->owner; class; class = class->super) {
        if (g_strv_contains(seldom, class->name)) {
            return SELDOM_RUN;
        }
    }
    return method == method->owner->initializer ? SELDOM_RUN : OF_LIBRARY;
}

/* As its symbol has it. */
static char *full_name(const JavaMethod *method) {
    g_autofree char *owner = g_strdelimit(g_strdup(method->owner->name), "/", '.');
    return g_strconcat(owner, ".", method->name, method->descriptor, NULL);
}

static const Berth *shared_berth(const Linker *linker, const JavaMethod *method) {
    g_autofree char *name = linker->request->plan ? full_name(method) : NULL;
    return name ? floor_plan_shared_berth(linker->request->plan, name) : NULL;
}

static void add_ranked(const Linker *linker, GArray *ranked, JavaMethod *method, MethodGroup group) {
    const JavaLinkRequest *request = linker->request;
    const Berth *berth = shared_berth(linker, method);
    RankedMethod entry = {method, request->plan && !berth ? OF_SOME_VARIANTS : group, berth ? berth->number : 0};
    g_autofree char *name = request->layout_seed || berth ? full_name(method) : NULL;
    CodeHeat heat = code_heat(berth ? request->plan->profile : NULL, name, request->layout_seed);
    if (heat.use != USE_NOT_SEEN) {
        entry = (RankedMethod){method, BUSY, heat.density};
    } else if (request->layout_seed) {
        entry.place = shuffled_place(name, request->layout_seed);
    }
    g_array_append_val(ranked, entry);
}

static gint by_rank(gconstpointer left, gconstpointer right) {
    const RankedMethod *a = left, *b = right;
    return a->group != b->group ? (int)a->group - (int)b->group : (a->place > b->place) - (a->place < b->place);
}

void link_plan_methods(Linker *linker) {
    g_autoptr(GArray) ranked = g_array_new(false, false, sizeof(RankedMethod));
    GPtrArray *reachable = linker->world->methods;
    for (guint i = 0; i < reachable->len; i++) {
        JavaMethod *method = reachable->pdata[i];
        if (method->code || method->access & ACC_NATIVE) {
            add_ranked(linker, ranked, method, group_of(method));
        }
    }
    for (guint i = 0; i < linker->imports->len; i++) {
        JavaMethod *bridge = g_array_index(linker->imports, Import, i).bridge;
        if (bridge) {
            add_ranked(linker, ranked, bridge, BRIDGE);
        }
    }
    g_array_sort(ranked, by_rank);
    for (guint i = 0; i < ranked->len; i++) {
        JavaMethod *method = g_array_index(ranked, RankedMethod, i).method;
        g_ptr_array_add(linker->methods, method);
        link_method(linker, method)->address = atom_reserve(linker->method_structures, sizeof(Method));
    }
    object_add_symbol(linker->output, "java_methods_end", linker->method_structures,
                      atom_size(linker->method_structures));
}

static void pad_to(Atom *code, uint32_t size) { atom_append_zeros(code, size - MIN(size, atom_size(code))); }

/* With a profile the busiest methods come last, and end where the cache does. The busiest firmware starts where the
 * cache does, so that what meets in the middle is the least busy of both. */
static uint32_t start_of_methods(const Linker *linker) {
    const FloorPlan *plan = linker->request->plan;
    uint32_t shared_bytes = 0;
    for (guint i = 0; plan && plan->profile && i < linker->methods->len; i++) {
        const Berth *berth = shared_berth(linker, linker->methods->pdata[i]);
        shared_bytes += berth ? berth->bytes : 0;
    }
    return shared_bytes ? -shared_bytes % INSTRUCTION_CACHE_BYTES : HOT_LIMIT;
}

void link_write_methods(Linker *linker) {
    Atom *code = linker->code;
    uint32_t planned_end = start_of_methods(linker);
    pad_to(code, planned_end);
    object_add_symbol(linker->output, "java_code", code, atom_size(code));
    for (guint i = 0; i < linker->methods->len; i++) {
        const Berth *berth = shared_berth(linker, linker->methods->pdata[i]);
        link_write_method(linker, linker->methods->pdata[i]);
        planned_end += berth ? berth->bytes : 0;
        pad_to(code, planned_end);
    }
    object_add_symbol(linker->output, "java_code_end", code, atom_size(code));
    if (linker->request->plan) {
        pad_to(code, INSTRUCTION_CACHE_BYTES + linker->request->plan->berth_bytes);
    }
}

/* Each method starts on a whole word. */
void link_survey_methods(const Linker *linker, FloorPlan *plan) {
    for (guint i = 0; i < linker->methods->len; i++) {
        const JavaMethod *method = linker->methods->pdata[i];
        g_autofree char *name = full_name(method);
        floor_plan_add_berth(plan, name, (method_link(method)->code_bytes + WORD_BYTES - 1) / WORD_BYTES * WORD_BYTES);
    }
    floor_plan_resize(plan, linker->code->name, INSTRUCTION_CACHE_BYTES + plan->berth_bytes);
}
