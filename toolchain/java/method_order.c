/* Chooses the order of the methods, and the room that each has. */
#include "toolchain/java/linker.h"

enum { MOST_SWITCH_PADDING = WORD_BYTES - 1 };

typedef enum { OF_PROGRAM, OF_LIBRARY, SELDOM_RUN, BRIDGE, OF_SOME_VARIANTS } MethodGroup;

typedef struct {
    JavaMethod *method;
    MethodGroup group;
    uint32_t place; /* within the group */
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

static char *full_name(const JavaMethod *method) {
    return g_strconcat(method->owner->name, ".", method->name, method->descriptor, NULL);
}

static const Berth *shared_berth(const Linker *linker, const JavaMethod *method) {
    g_autofree char *name = linker->request->plan ? full_name(method) : NULL;
    return name ? floor_plan_shared_berth(linker->request->plan, name) : NULL;
}

static void add_ranked(const Linker *linker, GArray *ranked, JavaMethod *method, MethodGroup group) {
    const JavaLinkRequest *request = linker->request;
    const Berth *berth = shared_berth(linker, method);
    RankedMethod entry = {method, request->plan && !berth ? OF_SOME_VARIANTS : group, berth ? berth->number : 0};
    if (request->layout_seed) {
        g_autofree char *name = full_name(method);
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

void link_write_methods(Linker *linker) {
    Atom *code = linker->code;
    pad_to(code, HOT_LIMIT);
    object_add_symbol(linker->output, "java_code", code, atom_size(code));
    uint32_t planned_end = HOT_LIMIT;
    for (guint i = 0; i < linker->methods->len; i++) {
        const Berth *berth = shared_berth(linker, linker->methods->pdata[i]);
        link_write_method(linker, linker->methods->pdata[i]);
        planned_end += berth ? berth->bytes : 0;
        pad_to(code, planned_end);
    }
    object_add_symbol(linker->output, "java_code_end", code, atom_size(code));
    if (linker->request->plan) {
        pad_to(code, HOT_LIMIT + linker->request->plan->berth_bytes);
    }
}

static bool has_switch(const JavaMethod *method) {
    bool found = false;
    for (uint32_t i = 0; method->code && i < method->code->count; i++) {
        found |= java_is_switch(&method->code->instructions[i]);
    }
    return found;
}

/* A switch is padded to a whole word, so its method may grow when it moves. */
void link_survey_methods(const Linker *linker, FloorPlan *plan) {
    for (guint i = 0; i < linker->methods->len; i++) {
        const JavaMethod *method = linker->methods->pdata[i];
        g_autofree char *name = full_name(method);
        floor_plan_add_berth(plan, name, method_link(method)->code_bytes + has_switch(method) * MOST_SWITCH_PADDING);
    }
    floor_plan_resize(plan, linker->code->name, HOT_LIMIT + plan->berth_bytes);
}
