/* --regions inferred: the code that finds, makes and frees a method's regions. firmware/collectors/inferred/ does the
 * work.
 *
 * Each home has a local that holds its region, or 0. A HOME_ARGUMENT has a second, set only if the method made that
 * region itself. Before an instruction allocates, or calls a method that allocates its result, GLOBAL3 is set. */
#include "cpu/opcodes.h"
#include "toolchain/java/emitter.h"
#include "toolchain/regions/frozen.h"
#include "toolchain/regions/natives.h"
#include "toolchain/regions/plan.h"
#include "toolchain/regions/report.h"

struct RegionLocals {
    const MethodFacts *facts;
    RegionPlan *plan;
    unsigned *first; /* by home */
};

void link_infer_regions(Linker *linker) {
    if (!link_collector(linker)->infers_regions) {
        return;
    }
    linker->regions = regions_analyze(linker->world, linker->methods);
    if (linker->request->region_report) {
        *linker->request->region_report = regions_report(linker->regions);
    }
}

uint32_t link_region_flags(const Linker *linker, const JavaClass *class) {
    return linker->regions && class_is_frozen(linker->regions, class) ? CLASS_IS_FROZEN : 0;
}

static void name_permanent_region(Emitter *emitter) {
    code_push_address(emitter->code, "inferred_permanent", 0, false);
    code_op(emitter->code, OP_write_global3);
}

void emit_native_region(Emitter *emitter) {
    if (emitter->linker->regions && !native_is_known(emitter->method)) {
        name_permanent_region(emitter);
    }
}

/* A local that is never read again does not keep its region, so it must leave the stack maps too. */
static void forget_dead_locals(const MethodFacts *facts) {
    const JavaCode *code = facts->method->code;
    for (uint32_t i = 0; i < code->count; i++) {
        uint8_t *slots = (uint8_t *)code->instructions[i].slots;
        for (unsigned local = 0; local < code->max_locals; local++) {
            if (slots[local] == SLOT_REFERENCE && !values_before(&facts->values, i)[local]) {
                slots[local] = SLOT_UNUSABLE;
            }
        }
    }
}

static HomeKind kind_of(const Emitter *emitter, int home) { return home_at(emitter->regions->plan, home)->kind; }
static unsigned region_local(const Emitter *emitter, int home) { return emitter->regions->first[home]; }

static unsigned owned_local(const Emitter *emitter, int home) {
    return region_local(emitter, home) + (kind_of(emitter, home) == HOME_ARGUMENT);
}

/* Reaching a local past the narrow ones moves VARS for a moment. */
static void begin_sequence(Emitter *emitter, const JavaInstruction *instruction) {
    code_mark_account(emitter->code, "allocation");
    map_begin_at(emitter, instruction, instruction->depth);
    map_end(emitter, emitter->locals <= NARROW_LOCALS);
}

static void clear_local(Emitter *emitter, unsigned local) {
    code_op(emitter->code, OP_iconst_0);
    store_word(emitter->code, local);
}

static void call_for_region(Emitter *emitter, const char *function, unsigned argument_words) {
    emit_c_call(emitter, function, argument_words);
    code_op(emitter->code, OP_read_global1);
}

static void find_region(Emitter *emitter, int home) {
    const MethodFacts *facts = emitter->regions->facts;
    HomeKind kind = kind_of(emitter, home);
    if (kind == HOME_RESULT) {
        code_op(emitter->code, OP_read_global3);
    } else if (kind == HOME_RECEIVER) {
        code_op(emitter->code, OP_aload_0);
        call_for_region(emitter, "inferred_region_of", 1);
    } else {
        code_op(emitter->code, OP_iconst_0);
    }
    for (unsigned word = 0; kind == HOME_ARGUMENT && word < emitter->method->argument_words; word++) {
        const Family *family = family_of(emitter->linker->regions->families, facts->ports[word]);
        if (family == home_at(emitter->regions->plan, home)->family) {
            load_word(emitter->code, word);
            call_for_region(emitter, "inferred_region_shared", 2);
        }
    }
    store_word(emitter->code, region_local(emitter, home));
    if (kind == HOME_ARGUMENT) {
        clear_local(emitter, owned_local(emitter, home));
    }
}

void emit_regions_begin(Emitter *emitter) {
    Linker *linker = emitter->linker;
    if (!linker->regions) {
        return;
    }
    RegionLocals *regions = emitter->regions = link_allocate(linker, sizeof *regions);
    regions->facts = facts_of(linker->regions, emitter->method);
    regions->plan = place_allocations(linker->regions, regions->facts);
    forget_dead_locals(regions->facts);

    int homes = (int)regions->plan->homes->len;
    unsigned before = emitter->locals;
    regions->first = link_allocate(linker, homes * sizeof(unsigned));
    for (int home = 0; home < homes; home++) {
        regions->first[home] = emitter->locals;
        emitter->locals += kind_of(emitter, home) == HOME_ARGUMENT ? 2 : kind_of(emitter, home) != HOME_PERMANENT;
    }
    linker->most_region_locals = MAX(linker->most_region_locals, emitter->locals - before);
    for (int home = 0; home < homes; home++) {
        if (kind_of(emitter, home) != HOME_PERMANENT) {
            begin_sequence(emitter, emitter->source->instructions);
            find_region(emitter, home);
        }
    }
    code_mark_account(emitter->code, "program");
}

static void end_region(Emitter *emitter, int home) {
    Code *code = emitter->code;
    Label done = code_label(code);
    load_word(code, owned_local(emitter, home));
    code_branch(code, OP_ifeq, done);
    load_word(code, owned_local(emitter, home));
    emit_c_call(emitter, "inferred_destroy", 1);
    clear_local(emitter, owned_local(emitter, home));
    code_bind(code, done);
    if (kind_of(emitter, home) == HOME_ARGUMENT) {
        clear_local(emitter, region_local(emitter, home));
    }
}

static void name_region(Emitter *emitter, int home) {
    Code *code = emitter->code;
    HomeKind kind = kind_of(emitter, home);
    if (kind == HOME_PERMANENT) {
        name_permanent_region(emitter);
        return;
    }
    if (kind >= HOME_ARGUMENT) {
        Label exists = code_label(code);
        load_word(code, region_local(emitter, home));
        code_branch(code, OP_ifne, exists);
        call_for_region(emitter, "inferred_create", 0);
        if (kind == HOME_ARGUMENT) {
            code_op(code, OP_dup);
            store_word(code, owned_local(emitter, home));
        }
        store_word(code, region_local(emitter, home));
        code_bind(code, exists);
    }
    load_word(code, region_local(emitter, home));
    code_op(code, OP_write_global3);
}

void emit_regions_before(Emitter *emitter, uint32_t index) {
    const RegionPlan *plan = emitter->regions ? emitter->regions->plan : NULL;
    if (!plan || (!plan->endings[index] && plan->needs[index] == NO_HOME)) {
        return;
    }
    begin_sequence(emitter, &emitter->source->instructions[index]);
    for (const GSList *ending = plan->endings[index]; ending; ending = ending->next) {
        end_region(emitter, GPOINTER_TO_INT(ending->data));
    }
    if (plan->needs[index] != NO_HOME) {
        name_region(emitter, plan->needs[index]);
    }
    code_mark_account(emitter->code, "program");
}

/* As if the body were in try { ... } catch (Throwable e) { free its regions; throw e; }. */
void emit_regions_end(Emitter *emitter) {
    if (!emitter->regions) {
        return;
    }
    unsigned variables = emitter->source->max_locals;
    g_autofree uint8_t *slots = g_new0(uint8_t, variables + 1);
    slots[variables] = SLOT_REFERENCE;
    Label handler = 0;
    for (int home = 0; home < (int)emitter->regions->plan->homes->len; home++) {
        if (kind_of(emitter, home) >= HOME_ARGUMENT) {
            handler = handler ? handler : emit_label(emitter);
            begin_sequence(emitter, &(JavaInstruction){.slots = slots, .depth = 1});
            end_region(emitter, home);
        }
    }
    if (handler) {
        code_mark_account(emitter->code, "program");
        code_op(emitter->code, OP_athrow);
        emit_handler(emitter, emitter->labels[0], handler, handler, NULL);
    }
    plan_free(emitter->regions->plan);
}
