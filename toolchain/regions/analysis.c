/* Joins the variables that interfere within each method, then carries the results from callees to their callers until
 * nothing changes. A method's families hold whoever calls it. */
#include "toolchain/regions/analysis.h"

#include "cpu/opcodes.h"
#include "toolchain/classfile/names.h"
#include "toolchain/regions/frozen.h"
#include "toolchain/regions/natives.h"

typedef struct {
    MethodFacts *caller;
    Variable *ports;
} Call;

bool is_allocation(const JavaInstruction *instruction) {
    unsigned opcode = instruction->opcode;
    return opcode == OP_new || opcode == OP_newarray || opcode == OP_anewarray || opcode == OP_multianewarray;
}

static Variable *new_ports(RegionAnalysis *analysis, unsigned argument_words) {
    Variable *ports = ARENA_NEW(&analysis->arena, Variable, argument_words + EXTRA_PORTS);
    for (unsigned i = 0; i < argument_words + EXTRA_PORTS; i++) {
        ports[i] = families_add(analysis->families, 1);
    }
    return ports;
}

static void add_method(RegionAnalysis *analysis, const JavaMethod *method) {
    MethodFacts *facts = ARENA_NEW(&analysis->arena, MethodFacts, 1);
    *facts = (MethodFacts){
        .method = method, .ports = new_ports(analysis, method->argument_words), .roles = g_ptr_array_new()};
    if (method->code) {
        facts->values = find_values(&analysis->arena, method);
        facts->first = families_add(analysis->families, facts->values.count);
        facts->callees = ARENA_NEW(&analysis->arena, Callee *, method->code->count);
        for (unsigned word = 0; word < method->argument_words; word++) {
            facts->ports[word] = variable_of(facts, facts->values.arguments[word]);
        }
    }
    g_ptr_array_add(analysis->methods, facts);
    g_hash_table_insert(analysis->facts, (JavaMethod *)method, facts);
}

static Callee *callee_of(RegionAnalysis *analysis, const JavaInstruction *call) {
    const GPtrArray *targets = java_world_targets(analysis->world, call);
    Callee *callee = g_hash_table_lookup(analysis->callees, targets);
    if (!callee) {
        callee = ARENA_NEW(&analysis->arena, Callee, 1);
        *callee = (Callee){.argument_words = call->method->argument_words,
                           .ports = new_ports(analysis, call->method->argument_words),
                           .calls = g_array_new(FALSE, FALSE, sizeof(Call))};
        g_hash_table_insert(analysis->callees, (GPtrArray *)targets, callee);
        for (guint i = 0; i < targets->len; i++) {
            g_ptr_array_add(facts_of(analysis, targets->pdata[i])->roles, callee);
        }
    }
    return callee;
}

static void add_call(RegionAnalysis *analysis, MethodFacts *caller, uint32_t index) {
    const JavaInstruction *instruction = &caller->method->code->instructions[index];
    Callee *callee = caller->callees[index] = callee_of(analysis, instruction);
    Call call = {caller, ARENA_NEW(&analysis->arena, Variable, callee->argument_words + EXTRA_PORTS)};
    bool connects = !copy_connects_nothing(analysis, &caller->values, index);
    for (unsigned word = 0; connects && word < callee->argument_words; word++) {
        call.ports[word] = variable_of(caller, operands_of(&caller->values, index)[word]);
    }
    call.ports[callee->argument_words + PORT_RESULT] = variable_of(caller, caller->values.made[index]);
    call.ports[callee->argument_words + PORT_LEAK] = caller->ports[caller->method->argument_words + PORT_LEAK];
    g_array_append_val(callee->calls, call);
}

static void add_instruction(RegionAnalysis *analysis, MethodFacts *facts, uint32_t index) {
    Families *families = analysis->families;
    const JavaInstruction *instruction = &facts->method->code->instructions[index];
    const Value *operands = operands_of(&facts->values, index);
    Variable made = variable_of(facts, facts->values.made[index]);
    Variable holder = instruction->pops ? variable_of(facts, operands[0]) : 0;
    Variable top = instruction->pops ? variable_of(facts, operands[instruction->pops - 1]) : 0;
    switch (instruction->opcode) {
    case OP_getfield:
    case OP_aaload:
        if (!load_is_frozen(analysis, &facts->values, index)) {
            families_join(families, holder, made);
        }
        break;
    case OP_putfield:
    case OP_aastore:
        families_join(families, holder, top);
        break;
    case OP_areturn:
        families_join(families, result_of(facts), top);
        break;
    case OP_getstatic:
    case OP_putstatic:
        if (instruction->opcode == OP_putstatic || !static_is_frozen(analysis, instruction->field)) {
            families_keep(families, made ? made : top, (Permanence){KEPT_BY_STATIC, .field = instruction->field});
        }
        break;
    case OP_ldc:
        if (!type_is_frozen(analysis,
                            instruction->value.kind == VALUE_STRING ? "L" JAVA_STRING ";" : "L" JAVA_CLASS ";")) {
            families_keep(families, made, (Permanence){.kind = KEPT_WITH_CLASS});
        }
        break;
    case OP_athrow:
        families_keep(families, top, (Permanence){.kind = KEPT_AS_EXCEPTION});
        break;
    default:
        if (java_is_call(instruction)) {
            add_call(analysis, facts, index);
        } else if (is_allocation(instruction)) {
            families_allocate(families, made, (Site){facts->method, instruction});
            families_keep(families, made,
                          (Permanence){.kind = instruction->class->finalizer ? KEPT_FOR_FINALIZER : MORTAL});
        }
    }
}

/* A frozen object that a permanent one holds is a constant, as Integer.valueOf's cached boxes are. */
static void add_frozen_load(RegionAnalysis *analysis, const MethodFacts *facts, uint32_t index) {
    unsigned opcode = facts->method->code->instructions[index].opcode;
    if (opcode == OP_getfield || opcode == OP_aaload) {
        Variable holder = variable_of(facts, operands_of(&facts->values, index)[0]);
        if (family_of(analysis->families, holder)->permanence.kind == MORTAL) {
            families_join(analysis->families, holder, variable_of(facts, facts->values.made[index]));
        }
    }
}

static void add_body(RegionAnalysis *analysis, MethodFacts *facts) {
    const JavaCode *code = facts->method->code;
    for (uint32_t i = 0; i < code->count; i++) {
        add_instruction(analysis, facts, i);
    }
    for (uint32_t h = 0; h < code->handler_count; h++) {
        families_keep(analysis->families, variable_of(facts, facts->values.caught[h]),
                      (Permanence){.kind = KEPT_AS_EXCEPTION});
    }
    for (uint32_t i = 0; i < code->count; i++) {
        add_frozen_load(analysis, facts, i);
    }
}

static void enqueue(GQueue *queue, MethodFacts *facts) {
    if (!facts->pending) {
        facts->pending = true;
        g_queue_push_tail(queue, facts);
    }
}

static void tell_callers(RegionAnalysis *analysis, const MethodFacts *facts, GQueue *queue) {
    for (guint i = 0; i < facts->roles->len; i++) {
        const Callee *callee = facts->roles->pdata[i];
        unsigned ports = callee->argument_words + EXTRA_PORTS;
        if (!families_project(analysis->families, facts->ports, callee->ports, ports)) {
            continue;
        }
        for (guint k = 0; k < callee->calls->len; k++) {
            const Call *call = &g_array_index(callee->calls, Call, k);
            if (families_project(analysis->families, callee->ports, call->ports, ports)) {
                enqueue(queue, call->caller);
            }
        }
    }
}

/* Ports can change only a few times each, which bounds the work, recursion or not. */
static void propagate(RegionAnalysis *analysis) {
    GQueue queue = G_QUEUE_INIT;
    for (guint i = analysis->methods->len; i-- > 0;) { /* callees tend to come later */
        enqueue(&queue, analysis->methods->pdata[i]);
    }
    for (MethodFacts *facts; (facts = g_queue_pop_head(&queue));) {
        facts->pending = false;
        tell_callers(analysis, facts, &queue);
    }
}

void visit_growth(const RegionAnalysis *analysis, const MethodFacts *facts, uint32_t index, GrowthVisitor *visit,
                  void *context) {
    const JavaInstruction *instruction = &facts->method->code->instructions[index];
    Variable made = variable_of(facts, facts->values.made[index]);
    if (is_allocation(instruction)) {
        visit(made, (Site){facts->method, instruction}, context);
    }
    const Callee *callee = facts->callees[index];
    for (unsigned port = 0; callee && port < callee->argument_words + EXTRA_PORTS; port++) {
        Site site = family_of(analysis->families, callee->ports[port])->allocation;
        Variable variable =
            port < callee->argument_words ? variable_of(facts, operands_of(&facts->values, index)[port]) : made;
        bool is_leak = port == callee->argument_words + PORT_LEAK;
        if (site.method && (variable || is_leak) &&
            (port >= callee->argument_words || !copy_connects_nothing(analysis, &facts->values, index))) {
            visit(is_leak ? 0 : variable, site, context);
        }
    }
}

typedef struct {
    Families *families;
    const MethodFacts *facts;
} LeakSearch;

static void note_leak(Variable variable, Site site, void *context) {
    const LeakSearch *search = context;
    Permanence permanence = family_of(search->families, variable)->permanence;
    if (permanence.kind != MORTAL && permanence.kind != KEPT_AS_EXCEPTION) {
        Variable leak = search->facts->ports[search->facts->method->argument_words + PORT_LEAK];
        families_allocate(search->families, leak, site);
        families_keep(search->families, leak, permanence);
    }
}

RegionAnalysis *regions_analyze(JavaWorld *world, const GPtrArray *methods) {
    RegionAnalysis *analysis = g_new(RegionAnalysis, 1);
    *analysis = (RegionAnalysis){.world = world,
                                 .families = families_new(),
                                 .methods = g_ptr_array_new(),
                                 .facts = g_hash_table_new(NULL, NULL),
                                 .callees = g_hash_table_new(NULL, NULL),
                                 .changeable = g_hash_table_new(NULL, NULL),
                                 .may_change = g_hash_table_new(NULL, NULL),
                                 .may_be_frozen = g_hash_table_new(NULL, NULL),
                                 .frozen_statics = g_hash_table_new(NULL, NULL)};
    for (guint i = 0; i < methods->len; i++) {
        add_method(analysis, methods->pdata[i]);
    }
    find_frozen(analysis);
    for (guint i = 0; i < methods->len; i++) {
        MethodFacts *facts = analysis->methods->pdata[i];
        facts->method->code ? add_body(analysis, facts) : describe_native(analysis, facts);
    }
    propagate(analysis);

    for (guint i = 0; i < methods->len; i++) {
        const MethodFacts *facts = analysis->methods->pdata[i];
        for (uint32_t k = 0; facts->method->code && is_users(facts->method) && k < facts->method->code->count; k++) {
            visit_growth(analysis, facts, k, note_leak, &(LeakSearch){analysis->families, facts});
        }
    }
    propagate(analysis);
    return analysis;
}

void regions_free(RegionAnalysis *analysis) {
    for (guint i = 0; i < analysis->methods->len; i++) {
        g_ptr_array_unref(((MethodFacts *)analysis->methods->pdata[i])->roles);
    }
    GHashTableIter iterator;
    g_hash_table_iter_init(&iterator, analysis->callees);
    for (void *callee; g_hash_table_iter_next(&iterator, NULL, &callee);) {
        g_array_unref(((Callee *)callee)->calls);
    }
    GHashTable *tables[] = {analysis->facts,      analysis->callees,       analysis->changeable,
                            analysis->may_change, analysis->may_be_frozen, analysis->frozen_statics};
    for (size_t i = 0; i < G_N_ELEMENTS(tables); i++) {
        g_hash_table_unref(tables[i]);
    }
    g_ptr_array_unref(analysis->methods);
    g_array_unref(analysis->families);
    java_arena_clear(&analysis->arena);
    g_free(analysis);
}
