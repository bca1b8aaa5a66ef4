/* What methods written in C do with references. */
#include "toolchain/regions/natives.h"

#include "toolchain/regions/frozen.h"

#define MACHINE "pjsim/internal/Machine"

typedef enum {
    UNKNOWN,
    ONLY_LOOKS,       /* keeps no argument, and any result is a permanent object that it found */
    MAKES_RESULT,     /* keeps no argument, and returns a new object */
    COPIES_TO_RESULT, /* returns a new object that holds the first argument's references */
    COPIES_ELEMENTS,  /* from argument 0 to argument 2 */
} Behaviour;

static const struct {
    const char *class, *name;
    Behaviour behaviour;
} known[] = {
    {"java/lang/Object", "getClass", ONLY_LOOKS},
    {"java/lang/Object", "notify", ONLY_LOOKS},
    {"java/lang/Object", "notifyAll", ONLY_LOOKS},
    {"java/lang/Object", "waitMillis", ONLY_LOOKS},
    {"java/lang/System", "identityHashCode", ONLY_LOOKS},
    {"java/lang/System", "arraycopy", COPIES_ELEMENTS},
    {"java/lang/Thread", "ownsMonitor", ONLY_LOOKS},
    {"pjsim/internal/Image", "copy", ONLY_LOOKS},
    {MACHINE, "backtrace", ONLY_LOOKS},
    {MACHINE, "findConstant", ONLY_LOOKS},
    {MACHINE, "initialize", ONLY_LOOKS},
    {MACHINE, "isSubtype", ONLY_LOOKS},
    {MACHINE, "copy", COPIES_TO_RESULT},
    {MACHINE, "newArray", MAKES_RESULT},
    {MACHINE, "newArrayBeside", MAKES_RESULT},
    {"pjsim/internal/Vm", "newDimension", MAKES_RESULT},
};

static Behaviour behaviour_of(const JavaMethod *method) {
    for (size_t i = 0; i < G_N_ELEMENTS(known); i++) {
        if (g_str_equal(method->owner->name, known[i].class) && g_str_equal(method->name, known[i].name)) {
            return known[i].behaviour;
        }
    }
    return UNKNOWN;
}

bool native_is_known(const JavaMethod *method) { return behaviour_of(method) != UNKNOWN; }

bool copy_connects_nothing(const RegionAnalysis *analysis, const Values *values, uint32_t index) {
    const JavaInstruction *call = &values->code->instructions[index];
    bool is_clone = call->class && call->class->component && g_str_equal(call->method->name, "clone");
    return (is_clone || behaviour_of(call->method) == COPIES_ELEMENTS) &&
           (call->takes_primitive_array || is_array_of_constants(analysis, values, operands_of(values, index)[0]));
}

void describe_native(RegionAnalysis *analysis, const MethodFacts *facts) {
    Families *families = analysis->families;
    const JavaMethod *method = facts->method;
    Behaviour behaviour = behaviour_of(method);
    Permanence kept = {KEPT_BY_NATIVE, .native = method};
    for (unsigned word = 0; behaviour == UNKNOWN && word < method->argument_words; word++) {
        families_keep(families, facts->ports[word], kept);
    }
    if (behaviour == MAKES_RESULT || behaviour == COPIES_TO_RESULT) {
        families_allocate(families, result_of(facts), (Site){.method = method});
    } else if (!type_is_frozen(analysis, java_result_type(method->descriptor))) {
        families_keep(families, result_of(facts), kept);
    }
    if (behaviour == COPIES_TO_RESULT || behaviour == COPIES_ELEMENTS) {
        families_join(families, facts->ports[0], behaviour == COPIES_ELEMENTS ? facts->ports[2] : result_of(facts));
    }
}
