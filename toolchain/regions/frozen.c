/* Finds the classes whose instances are frozen. */
#include "toolchain/regions/frozen.h"

#include "cpu/opcodes.h"
#include "toolchain/classfile/names.h"

bool class_is_frozen(const RegionAnalysis *analysis, const JavaClass *class) {
    return class->component ? class->component->primitive != 0 : !g_hash_table_contains(analysis->changeable, class);
}

bool type_is_frozen(const RegionAnalysis *analysis, const char *type) {
    if (*type != 'L') {
        return *type != '[' || !java_type_is_reference(type + 1);
    }
    g_autofree char *name = java_type_class_name(type);
    const JavaClass *class = java_world_class(analysis->world, name, NULL);
    /* The verifier lets any object pass for an interface. */
    return !class || (!java_is_interface(class) && !g_hash_table_contains(analysis->may_change, class));
}

bool static_is_frozen(const RegionAnalysis *analysis, const JavaField *field) {
    return g_hash_table_lookup(analysis->frozen_statics, field) || type_is_frozen(analysis, field->descriptor);
}

static const JavaInstruction *origin_of(const Values *values, Value value) {
    return value && values->origins[value] >= 0 ? &values->code->instructions[values->origins[value]] : NULL;
}

/* Whether the value is an array of frozen objects, just loaded by an instruction with this opcode. */
static bool is_array_of_frozen(const RegionAnalysis *analysis, const Values *values, Value array, unsigned opcode) {
    const JavaInstruction *load = origin_of(values, array);
    return load && load->opcode == opcode && *load->field->descriptor == '[' &&
           type_is_frozen(analysis, load->field->descriptor + 1);
}

bool load_is_frozen(const RegionAnalysis *analysis, const Values *values, uint32_t index) {
    const JavaInstruction *load = &values->code->instructions[index];
    Value holder = operands_of(values, index)[0];
    return load->opcode == OP_getfield ? type_is_frozen(analysis, load->field->descriptor)
                                       : is_array_of_frozen(analysis, values, holder, OP_getstatic) ||
                                             is_array_of_frozen(analysis, values, holder, OP_getfield);
}

bool is_array_of_constants(const RegionAnalysis *analysis, const Values *values, Value array) {
    return is_array_of_frozen(analysis, values, array, OP_getstatic);
}

bool receiver_may_be_frozen(const RegionAnalysis *analysis, const JavaMethod *method) {
    return *method->name != '<' &&
           (java_is_interface(method->owner) || g_hash_table_contains(analysis->may_be_frozen, method->owner));
}

static void add_with_superclasses(GHashTable *set, JavaClass *class) {
    while (class && g_hash_table_add(set, class)) {
        class = class->super;
    }
}

/* Adds the fields that the method writes, other than by constructing `this`. */
static void add_rewritten_fields(const MethodFacts *facts, GHashTable *rewritten) {
    const Values *values = &facts->values;
    for (uint32_t i = 0; values->code && i < values->code->count; i++) {
        const JavaInstruction *instruction = &values->code->instructions[i];
        if (instruction->opcode != OP_putfield || !java_type_is_reference(instruction->field->descriptor)) {
            continue;
        }
        Value holder = operands_of(values, i)[0];
        if (!g_str_equal(facts->method->name, "<init>") || holder != values->arguments[0] ||
            values->origins[holder] != FROM_ARGUMENT) {
            g_hash_table_add(rewritten, instruction->field);
        }
    }
}

static bool can_change(const RegionAnalysis *analysis, const JavaClass *class, GHashTable *rewritten) {
    if (class->component) {
        return !class->component->primitive;
    }
    for (; class; class = class->super) {
        for (const JavaField *field = class->fields; field < class->fields + class->field_count; field++) {
            if (field->reachable && !(field->access & ACC_STATIC) &&
                (g_hash_table_contains(rewritten, field) || !type_is_frozen(analysis, field->descriptor))) {
                return true;
            }
        }
    }
    return false;
}

/* A static that only ever gets a new frozen object is frozen whatever its type: a lock, a marker, a lambda. */
static void judge_statics(RegionAnalysis *analysis, const Values *values) {
    for (uint32_t i = 0; values->code && i < values->code->count; i++) {
        const JavaInstruction *instruction = &values->code->instructions[i];
        Value stored = instruction->opcode == OP_putstatic ? operands_of(values, i)[0] : 0;
        if (!stored) {
            continue;
        }
        const JavaInstruction *origin = origin_of(values, stored);
        bool so_far = !g_hash_table_contains(analysis->frozen_statics, instruction->field) ||
                      g_hash_table_lookup(analysis->frozen_statics, instruction->field);
        bool is_frozen = so_far && origin && is_allocation(origin) && class_is_frozen(analysis, origin->class);
        g_hash_table_insert(analysis->frozen_statics, instruction->field, GINT_TO_POINTER(is_frozen));
    }
}

void find_frozen(RegionAnalysis *analysis) {
    g_autoptr(GHashTable) rewritten = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < analysis->methods->len; i++) {
        add_rewritten_fields(analysis->methods->pdata[i], rewritten);
    }
    const GPtrArray *classes = analysis->world->classes;
    for (bool grew = true; grew;) {
        grew = false;
        for (guint i = classes->len; i-- > 0;) { /* a class tends to come before those of its fields */
            JavaClass *class = classes->pdata[i];
            if (class->instantiated && !g_hash_table_contains(analysis->changeable, class) &&
                can_change(analysis, class, rewritten)) {
                grew = g_hash_table_add(analysis->changeable, class);
                add_with_superclasses(analysis->may_change, class);
            }
        }
    }
    for (guint i = 0; i < classes->len; i++) {
        JavaClass *class = classes->pdata[i];
        if (class->instantiated && class_is_frozen(analysis, class)) {
            add_with_superclasses(analysis->may_be_frozen, class);
        }
    }
    for (guint i = 0; i < analysis->methods->len; i++) {
        judge_statics(analysis, &((const MethodFacts *)analysis->methods->pdata[i])->values);
    }
}
