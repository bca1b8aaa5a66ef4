/* Nothing marks the end of a barrier handler, and watching for it would slow every trap. So an assignment stays open
 * until the next assignment or probe: the collector cannot act before then, and its effects are still in memory. */
#include "sim/observe/stores.h"

#include "firmware/config.h"
#include "sim/guest/stack.h"
#include "sim/observe/accounts.h"
#include "sim/observe/needs.h"

static uint64_t handler_cycles(const StoreWatch *watch) {
    return accounts_sum(watch->cpu, ACCOUNT_BARRIER_ENTRY, ACCOUNT_BARRIER_STORE);
}

static bool same_object(Ref a, Ref b) { return address_of(a) == address_of(b); }

static uint32_t identity_if_known(const StoreWatch *watch, Ref object) {
    return watch->identities ? identity_of(watch->identities, object) : 0;
}

static StoreOperand read_operand(const StoreWatch *watch, Ref reference, Ref object) {
    const Guest *guest = watch->guest;
    StoreOperand operand = {reference, identity_if_known(watch, object), .seen_tag = reference >> REF_TAG_SHIFT};
    if (guest_runs_java(guest) && address_of(object)) {
        operand.region = guest_region_number(guest, object);
        operand.colour = guest_colour(guest, object);
    }
    return operand;
}

/* What must then be greyed is the value that a store overwrites, and not the one that it stores. */
static bool keeps_snapshot(const StoreWatch *watch) {
    return config_invariant_in_force(watch->config) == INVARIANT_WEAK;
}

static void open_assignment(StoreWatch *watch, Stage stage, StoreKind kind, Ref holder, Ref value) {
    const Guest *guest = watch->guest;
    CpuRegisters registers = cpu_registers(watch->cpu);
    uint32_t thread = guest_thread(guest);
    watch->stage = stage;
    watch->store_frame = registers.frame;
    watch->handler_start = handler_cycles(watch);
    watch->open = (WatchedStore){
        .record = {
            .cycle = cpu_cycle(watch->cpu),
            .thread = GUEST_FIELD(guest, thread, Thread, id),
            .holder.reference = holder,
            .value = read_operand(watch, value, value),
            .gc_config = registers.gc_config,
            .kind = kind,
            .page_check = registers.psr & PSR_GCE,
            .critical = GUEST_FIELD(guest, thread, Thread, kind) == TASK_CRITICAL,
            .marking = GUEST_FIELD(guest, guest->collector_status, CollectorStatus, phase) == PHASE_MARKING,
        }};
    StoreRecord *record = &watch->open.record;
    record->holder = read_operand(watch, holder, holder_object(record));
    watch->was_root = record->holder.region > REGION_HEAP && guest_is_in_root_set(guest, holder_object(record));
    StoreNeeds needs = store_needs(guest, record, watch->was_root, watch->config->scopes);
    record->needed = needs.needed & ~(keeps_snapshot(watch) ? ACTION_GREY : 0);
    watch->open.may_refuse = needs.may_refuse;
}

static void note_slot(StoreWatch *watch, uint32_t slot) {
    watch->open.record.slot = slot;
    watch->open.record.old_value = guest_word(watch->guest, slot);
    watch->open.record.old_identity = identity_if_known(watch, watch->open.record.old_value);
    watch->open.record.knows_old_value = true;
}

/* Called before any handler has run. */
static void note_old_colour(StoreWatch *watch, uint32_t slot) {
    StoreRecord *record = &watch->open.record;
    if (!record->marking) {
        return;
    }
    Ref old_value = guest_word(watch->guest, slot);
    watch->open.old_colour = guest_colour(watch->guest, old_value);
    if (keeps_snapshot(watch) && watch->open.old_colour == COLOUR_WHITE && record->holder.colour != COLOUR_BLACK &&
        guest_region_number(watch->guest, old_value) == REGION_HEAP && !(record->needed & ACTION_REFUSE)) {
        record->needed |= ACTION_GREY;
    }
}

static void note_site(StoreWatch *watch, uint32_t pc) {
    if (audience_wants_every_assignment(watch->audience)) {
        watch->open.record.site = guest_java_site(watch->guest, pc, watch->store_frame);
    }
}

static void announce(const StoreWatch *watch) {
    FOR_EACH_LISTENER(listener, watch->audience) {
        if (listener->assignment_begins) {
            listener->assignment_begins(listener->context, &watch->open.record);
        }
    }
}

static bool has_greyed(const StoreWatch *watch) {
    const StoreRecord *record = &watch->open.record;
    StoreOperand at_risk = record->value;
    if (keeps_snapshot(watch)) {
        at_risk.reference = record->old_value;
        at_risk.region = record->marking ? guest_region_number(watch->guest, record->old_value) : REGION_NONE;
        at_risk.colour = watch->open.old_colour;
    }
    return at_risk.region == REGION_HEAP && at_risk.colour == COLOUR_WHITE &&
           guest_colour(watch->guest, at_risk.reference) != COLOUR_WHITE;
}

static unsigned observed_actions(const StoreWatch *watch) {
    const Guest *guest = watch->guest;
    const StoreRecord *record = &watch->open.record;
    const StoreOperand *holder = &record->holder, *value = &record->value;
    unsigned actions = (record->needed & ACTION_NESTING) | (has_greyed(watch) ? ACTION_GREY : 0);
    /* A remembered set cannot be read from here. A slot whose old value is collected as soon was in it already. */
    if (guest->orders_pages && record->needed & ACTION_ROOT) {
        bool was_remembered =
            guest_region_number(guest, record->old_value) == REGION_HEAP &&
            guest_collection_order(guest, record->old_value) == guest_collection_order(guest, value->reference);
        return was_remembered ? 0 : ACTION_ROOT;
    }
    /* Steele's way: the collector is to scan the holder again. */
    if (!keeps_snapshot(watch) && record->needed & ACTION_GREY && holder->region == REGION_HEAP &&
        guest_colour(guest, holder->reference) == COLOUR_GREY) {
        actions |= ACTION_GREY;
    }
    if (holder->region > REGION_HEAP && !watch->was_root && guest_is_in_root_set(guest, holder_object(record))) {
        actions |= ACTION_ROOT;
    }
    return actions;
}

void stores_close(StoreWatch *watch) {
    Stage stage = watch->stage;
    watch->stage = STAGE_CLOSED;
    WatchedStore *assignment = &watch->open;
    StoreRecord *record = &assignment->record;
    /* A slow path that ends in neither a store nor a refusal had a null holder. */
    if (stage == STAGE_CLOSED || (stage == STAGE_SLOW_PATH && !(record->done & ACTION_REFUSE))) {
        return;
    }
    watch->assignments++;
    uint64_t cycles = handler_cycles(watch);
    if (store_was_diverted(record) || record->kind == STORE_COPY) {
        record->done |= observed_actions(watch);
        assignment->handler_cost = store_was_diverted(record) ? cycles - watch->handler_start : 0;
    }
    cycles += cpu_account_cycles(watch->cpu, ACCOUNT_BARRIER_UNIT);
    record->cost = cycles - watch->cost_start;
    watch->cost_start = cycles;
    uint32_t word = stage == STAGE_HANDLER ? guest_word(watch->guest, record->slot) : record->value.reference;
    assignment->reached_slot = stage != STAGE_SLOW_PATH && same_object(word, record->value.reference);
    assignment->changed_slot = stage != STAGE_SLOW_PATH && !same_object(word, watch->open.record.old_value);
    FOR_EACH_LISTENER(listener, watch->audience) {
        if (listener->assignment && (listener->wants_every_assignment || store_was_diverted(record))) {
            listener->assignment(listener->context, assignment);
        }
    }
}

static StoreKind kind_of_store(Opcode opcode) {
    return opcode == OP_aputstatic_quick ? STORE_STATIC : opcode == OP_aastore_quick ? STORE_ELEMENT : STORE_FIELD;
}

static GcUnitSignal signal_of_trap(unsigned trap) {
    switch (trap) {
    case TRAP_NONE:
        return GCUNIT_PASS;
    case TRAP_GC_NOTIFY_0:
        return GCUNIT_NOTIFY_0;
    case TRAP_GC_NOTIFY_1:
        return GCUNIT_NOTIFY_1;
    case TRAP_GC_NOTIFY_1_0:
        return GCUNIT_NOTIFY_1_0;
    default:
        return GCUNIT_NOTIFY;
    }
}

/* Whether this instruction is the open assignment's own store: after a slow path, in its handler, or retried. */
static bool continues_assignment(const StoreWatch *watch, const CpuReferenceStore *store) {
    const StoreRecord *record = &watch->open.record;
    if (watch->stage < STAGE_SLOW_PATH || !same_object(store->holder, record->holder.reference) ||
        !same_object(store->value, record->value.reference)) {
        return false;
    }
    return watch->stage == STAGE_SLOW_PATH ||
           (store->slot == record->slot && !same_object(guest_word(watch->guest, store->slot), store->value));
}

void stores_follow_instruction(StoreWatch *watch, const CpuReferenceStore *store, const CpuUnitDecision *decision) {
    const Barrier *barrier = watch->config->barrier;
    bool traps = decision->trap != TRAP_NONE;
    watch->unit_writes += decision->write_count;
    /* The store will be tried again, and is charged with the drain. */
    if (decision->trap == TRAP_GC_LOG_FULL) {
        stores_close(watch);
        return;
    }
    bool continues = continues_assignment(watch, store);
    if (continues && watch->stage == STAGE_HANDLER) {
        return;
    }
    if (!continues) {
        stores_close(watch);
        if (!traps && !audience_wants_every_assignment(watch->audience)) {
            watch->assignments++;
            return;
        }
        open_assignment(watch, STAGE_PASSED, kind_of_store(store->opcode), store->holder, store->value);
        watch->open.record.holder.seen_tag = store->seen.holder >> REF_TAG_SHIFT;
        watch->open.record.value.seen_tag = store->seen.value >> REF_TAG_SHIFT;
        note_old_colour(watch, store->slot);
    }
    watch->stage = traps ? STAGE_HANDLER : STAGE_PASSED;
    watch->open.record.kind = kind_of_store(store->opcode);
    watch->open.record.signal = signal_of_trap(decision->trap);
    watch->open.record.deferred =
        barrier->defers_work && !traps && (!barrier_uses_unit(barrier) || decision->causes || decision->write_count);
    note_slot(watch, store->slot);
    note_site(watch, store->pc);
    if (!continues) {
        announce(watch);
    }
    /* What a software barrier costs comes before its store, and what follows belongs to the next. */
    if (!traps && barrier->tests_inline) {
        stores_close(watch);
    }
}

/* Each word is a store of its own. Work that one needs may have been done for the whole range, or be yet to come. */
static void follow_range(StoreWatch *watch, Ref holder, uint32_t slot, uint32_t source, uint32_t count, uint32_t pc) {
    if (!audience_wants_every_assignment(watch->audience)) {
        watch->assignments += count;
        return;
    }
    for (uint32_t offset = 0; offset / sizeof(Ref) < MIN(count, MEMORY_END / sizeof(Ref)); offset += sizeof(Ref)) {
        open_assignment(watch, STAGE_PASSED, STORE_COPY, holder, guest_word(watch->guest, source + offset));
        watch->open.record.deferred = watch->open.record.needed & (ACTION_GREY | ACTION_ROOT);
        note_slot(watch, slot + offset);
        note_old_colour(watch, slot + offset);
        note_site(watch, pc);
        announce(watch);
        stores_close(watch);
    }
}

bool stores_follow_probe(StoreWatch *watch, const Probe *probe, uint32_t pc) {
    const uint32_t *arguments = probe->arguments;
    switch (probe->kind) {
    case PROBE_COPY:
        stores_close(watch);
        open_assignment(watch, STAGE_HANDLER, STORE_COPY, arguments[0], arguments[2]);
        note_slot(watch, arguments[1]);
        note_old_colour(watch, arguments[1]);
        note_site(watch, pc);
        announce(watch);
        return true;
    case PROBE_COPY_RANGE:
        stores_close(watch);
        follow_range(watch, arguments[0], arguments[1], arguments[2], arguments[3], pc);
        return true;
    case PROBE_SLOW_PATH:
    case PROBE_STATIC_SLOW_PATH:
        stores_close(watch);
        open_assignment(watch, STAGE_SLOW_PATH, probe->kind == PROBE_SLOW_PATH ? STORE_FIELD : STORE_STATIC,
                        arguments[0], arguments[1]);
        watch->open.record.slow_path = true;
        note_old_colour(watch, probe->kind == PROBE_SLOW_PATH
                                   ? guest_body(watch->guest, arguments[0]) + arguments[2] * sizeof(Ref)
                                   : address_of(arguments[0]));
        /* Java code calls the slow path directly, so its pc is on the stack and not in a frame. */
        note_site(watch, guest_is_java_pc(watch->guest, cpu_peek_stack(watch->cpu, 0))
                             ? cpu_peek_stack(watch->cpu, 0) - 1
                             : pc);
        announce(watch);
        return true;
    case PROBE_REFUSE:
        watch->open.record.done |= watch->stage >= STAGE_SLOW_PATH ? ACTION_REFUSE : 0;
        stores_close(watch);
        return true;
    default:
        return false;
    }
}
