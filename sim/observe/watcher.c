/* Nothing marks the end of a barrier handler, and watching for it would slow every trap. So an assignment stays open
 * until the next assignment or probe: the collector cannot act before then, and its effects are still in memory. */
#include "sim/observe/watcher.h"

#include "firmware/config.h"
#include "sim/check/rules.h"
#include "sim/guest/stack.h"
#include "sim/measure/accounts.h"

typedef enum {
    STAGE_CLOSED,
    STAGE_PASSED,    /* the store is made, with no barrier code to follow */
    STAGE_SLOW_PATH, /* a software barrier is running, and the store is to come */
    STAGE_HANDLER,   /* firmware is to make the store */
} Stage;

struct Watcher {
    Cpu *cpu;
    Guest *guest;
    const PjsimConfig *config;
    GArray *listeners;
    bool wants_every_assignment;
    const Listener *only; /* hears in place of the listeners, unless NULL */
    uint32_t probe_pcs[PROBE_COUNT];
    uint64_t assignments, unit_writes;

    Stage stage;
    Assignment open;
    uint32_t store_frame;
    bool was_root;
    uint64_t handler_start, cost_start; /* barrier cycles so far */
};

#define FOR_EACH_LISTENER(listener, watcher)                                                                           \
    for (const Listener *listener = (watcher)->only ? (watcher)->only : (Listener *)(watcher)->listeners->data,        \
                        *end_ = listener + ((watcher)->only ? 1 : (watcher)->listeners->len);                          \
         listener < end_; listener++)

static bool every_assignment_is_wanted(const Watcher *watcher) {
    return watcher->only ? watcher->only->wants_every_assignment : watcher->wants_every_assignment;
}

static uint64_t handler_cycles(const Watcher *watcher) {
    return accounts_sum(watcher->cpu, ACCOUNT_BARRIER_ENTRY, ACCOUNT_BARRIER_STORE);
}

static bool same_object(Ref a, Ref b) { return address_of(a) == address_of(b); }

static StoreOperand read_operand(const Guest *guest, Ref reference, Ref object) {
    StoreOperand operand = {.reference = reference, .seen_tag = reference >> REF_TAG_SHIFT};
    if (guest_runs_java(guest) && address_of(object)) {
        operand.region = guest_region_number(guest, object);
        operand.colour = guest_colour(guest, object);
    }
    return operand;
}

static void open_assignment(Watcher *watcher, Stage stage, StoreKind kind, Ref holder, Ref value) {
    const Guest *guest = watcher->guest;
    CpuRegisters registers = cpu_registers(watcher->cpu);
    uint32_t thread = guest_thread(guest);
    watcher->stage = stage;
    watcher->store_frame = registers.frame;
    watcher->handler_start = handler_cycles(watcher);
    watcher->open = (Assignment){
        .record = {
            .cycle = cpu_cycle(watcher->cpu),
            .thread = GUEST_FIELD(guest, thread, Thread, id),
            .holder.reference = holder,
            .value = read_operand(guest, value, value),
            .gc_config = registers.gc_config,
            .kind = kind,
            .page_check = registers.psr & PSR_GCE,
            .critical = GUEST_FIELD(guest, thread, Thread, kind) == TASK_CRITICAL,
            .marking = GUEST_FIELD(guest, guest->collector_status, CollectorStatus, phase) == PHASE_MARKING,
        }};
    StoreRecord *record = &watcher->open.record;
    record->holder = read_operand(guest, holder, holder_object(record));
    watcher->was_root = record->holder.region > REGION_HEAP && guest_is_in_root_set(guest, holder_object(record));
    Verdict verdict = assignment_rules(guest, record, watcher->was_root, watcher->config->scopes);
    record->needed = verdict.needed;
    watcher->open.may_refuse = verdict.may_refuse;
}

static void note_slot(Watcher *watcher, uint32_t slot) {
    watcher->open.record.slot = slot;
    watcher->open.old_value = guest_word(watcher->guest, slot);
}

static void note_site(Watcher *watcher, uint32_t pc) {
    if (every_assignment_is_wanted(watcher)) {
        watcher->open.record.site = guest_java_site(watcher->guest, pc, watcher->store_frame);
    }
}

static void announce(const Watcher *watcher) {
    FOR_EACH_LISTENER(listener, watcher) {
        if (listener->assignment_begins) {
            listener->assignment_begins(listener->context, &watcher->open.record);
        }
    }
}

static unsigned observed_actions(const Watcher *watcher) {
    const Guest *guest = watcher->guest;
    const StoreRecord *record = &watcher->open.record;
    const StoreOperand *holder = &record->holder, *value = &record->value;
    unsigned actions = record->needed & ACTION_NESTING;
    if (value->region == REGION_HEAP && value->colour == COLOUR_WHITE &&
        guest_colour(guest, value->reference) != COLOUR_WHITE) {
        actions |= ACTION_GREY;
    }
    if (holder->region > REGION_HEAP && !watcher->was_root && guest_is_in_root_set(guest, holder_object(record))) {
        actions |= ACTION_ROOT;
    }
    return actions;
}

static void close_assignment(Watcher *watcher) {
    Stage stage = watcher->stage;
    watcher->stage = STAGE_CLOSED;
    Assignment *assignment = &watcher->open;
    StoreRecord *record = &assignment->record;
    /* A slow path that ends in neither a store nor a refusal had a null holder. */
    if (stage == STAGE_CLOSED || (stage == STAGE_SLOW_PATH && !(record->done & ACTION_REFUSE))) {
        return;
    }
    watcher->assignments++;
    uint64_t cycles = handler_cycles(watcher);
    if (store_was_diverted(record) || record->kind == STORE_COPY) {
        record->done |= observed_actions(watcher);
        assignment->handler_cost = store_was_diverted(record) ? cycles - watcher->handler_start : 0;
    }
    cycles += cpu_account_cycles(watcher->cpu, ACCOUNT_BARRIER_UNIT);
    record->cost = cycles - watcher->cost_start;
    watcher->cost_start = cycles;
    uint32_t word = stage == STAGE_HANDLER ? guest_word(watcher->guest, record->slot) : record->value.reference;
    assignment->reached_slot = stage != STAGE_SLOW_PATH && same_object(word, record->value.reference);
    assignment->changed_slot = stage != STAGE_SLOW_PATH && !same_object(word, watcher->open.old_value);
    FOR_EACH_LISTENER(listener, watcher) {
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
static bool continues_assignment(const Watcher *watcher, const CpuReferenceStore *store) {
    const StoreRecord *record = &watcher->open.record;
    if (watcher->stage < STAGE_SLOW_PATH || !same_object(store->holder, record->holder.reference) ||
        !same_object(store->value, record->value.reference)) {
        return false;
    }
    return watcher->stage == STAGE_SLOW_PATH ||
           (store->slot == record->slot && !same_object(guest_word(watcher->guest, store->slot), store->value));
}

static void on_store(void *context, const CpuReferenceStore *store, const CpuUnitDecision *decision) {
    Watcher *watcher = context;
    bool traps = decision->trap != TRAP_NONE;
    watcher->unit_writes += decision->write_count;
    /* The store will be tried again, and is charged with the drain. */
    if (decision->trap == TRAP_GC_LOG_FULL) {
        close_assignment(watcher);
        return;
    }
    bool continues = continues_assignment(watcher, store);
    if (continues && watcher->stage == STAGE_HANDLER) {
        return;
    }
    if (!continues) {
        close_assignment(watcher);
        if (!traps && !every_assignment_is_wanted(watcher)) {
            watcher->assignments++;
            return;
        }
        open_assignment(watcher, STAGE_PASSED, kind_of_store(store->opcode), store->holder, store->value);
        watcher->open.record.holder.seen_tag = store->seen.holder >> REF_TAG_SHIFT;
        watcher->open.record.value.seen_tag = store->seen.value >> REF_TAG_SHIFT;
    }
    watcher->stage = traps ? STAGE_HANDLER : STAGE_PASSED;
    watcher->open.record.kind = kind_of_store(store->opcode);
    watcher->open.record.signal = signal_of_trap(decision->trap);
    watcher->open.record.deferred =
        watcher->config->barrier->unit == UNIT_LOGGING && !traps && (decision->causes || decision->write_count);
    note_slot(watcher, store->slot);
    note_site(watcher, store->pc);
    if (!continues) {
        announce(watcher);
    }
    /* What a software barrier costs comes before its store, and what follows belongs to the next. */
    if (!traps && watcher->config->barrier->tests_inline) {
        close_assignment(watcher);
    }
}

/* Follows the probes that are part of an assignment, and returns whether this is one. */
static bool follow_assignment(Watcher *watcher, const Probe *probe, uint32_t pc) {
    const uint32_t *arguments = probe->arguments;
    switch (probe->kind) {
    case PROBE_COPY:
        close_assignment(watcher);
        open_assignment(watcher, STAGE_HANDLER, STORE_COPY, arguments[0], arguments[2]);
        note_slot(watcher, arguments[1]);
        note_site(watcher, pc);
        announce(watcher);
        return true;
    case PROBE_SLOW_PATH:
    case PROBE_STATIC_SLOW_PATH:
        close_assignment(watcher);
        open_assignment(watcher, STAGE_SLOW_PATH, probe->kind == PROBE_SLOW_PATH ? STORE_FIELD : STORE_STATIC,
                        arguments[0], arguments[1]);
        watcher->open.record.slow_path = true;
        /* Java code calls the slow path directly, so its pc is on the stack and not in a frame. */
        note_site(watcher, guest_is_java_pc(watcher->guest, cpu_peek_stack(watcher->cpu, 0))
                               ? cpu_peek_stack(watcher->cpu, 0) - 1
                               : pc);
        announce(watcher);
        return true;
    case PROBE_REFUSE:
        watcher->open.record.done |= watcher->stage >= STAGE_SLOW_PATH ? ACTION_REFUSE : 0;
        close_assignment(watcher);
        return true;
    default:
        return false;
    }
}

static bool event_of_probe(Guest *guest, const Probe *probe, EventRecord *event) {
    static const struct {
        ProbeKind probe;
        EventKind event;
    } pairs[] = {
        {PROBE_COLLECTOR_WORK, EVENT_COLLECTOR_WORK},
        {PROBE_COLLECTOR_REST, EVENT_COLLECTOR_REST},
        {PROBE_START_MARKING, EVENT_MARKING},
        {PROBE_START_SWEEPING, EVENT_SWEEPING},
        {PROBE_END_CYCLE, EVENT_COLLECTED},
        {PROBE_REGION_OPENED, EVENT_REGION_OPENED},
        {PROBE_REGION_RECLAIM, EVENT_REGION_FREED},
        {PROBE_THREAD_BEGIN, EVENT_THREAD_BEGIN},
        {PROBE_THREAD_END, EVENT_THREAD_END},
        {PROBE_THREAD_SWITCH, EVENT_THREAD_SWITCH},
        {PROBE_JOB_DONE, EVENT_JOB_DONE},
        {PROBE_MEASURE_BEGIN, EVENT_MEASURE_BEGIN},
        {PROBE_MEASURE_END, EVENT_MEASURE_END},
    };
    size_t row = 0;
    while (row < G_N_ELEMENTS(pairs) && pairs[row].probe != probe->kind) {
        row++;
    }
    if (row == G_N_ELEMENTS(pairs)) {
        return false;
    }
    *event = (EventRecord){.cycle = cpu_cycle(guest->cpu),
                           .thread = GUEST_FIELD(guest, guest_thread(guest), Thread, id),
                           .kind = pairs[row].event};
    if (event->kind <= EVENT_COLLECTED) {
        event->subject = GUEST_FIELD(guest, guest->memory_usage, MemoryUsage, heap_bytes);
    } else if (event->kind == EVENT_REGION_OPENED) {
        event->subject = guest_open_scope(guest, probe->arguments[0]);
    } else if (event->kind == EVENT_REGION_FREED) {
        event->subject = guest_scope_number(guest, probe->arguments[0]);
    } else if (event->kind <= EVENT_JOB_DONE) {
        event->subject = GUEST_FIELD(guest, probe->arguments[event->kind == EVENT_THREAD_SWITCH], Thread, id);
    }
    return true;
}

static void on_watched_pc(void *context, uint32_t pc) {
    Watcher *watcher = context;
    Probe probe = {0};
    while (probe.kind < PROBE_COUNT && watcher->probe_pcs[probe.kind] != pc) {
        probe.kind++;
    }
    if (probe.kind == PROBE_COUNT || pc == 0) {
        return;
    }
    uint32_t vars = cpu_registers(watcher->cpu).vars;
    for (unsigned i = 0; i < PROBE_ARGUMENTS; i++) {
        probe.arguments[i] = guest_word(watcher->guest, vars - i * sizeof(uint32_t));
    }
    if (follow_assignment(watcher, &probe, pc)) {
        return;
    }
    close_assignment(watcher);
    EventRecord event;
    bool is_event = event_of_probe(watcher->guest, &probe, &event);
    FOR_EACH_LISTENER(listener, watcher) {
        if (listener->probe) {
            listener->probe(listener->context, &probe);
        }
        if (listener->event && is_event) {
            listener->event(listener->context, &event);
        }
    }
    if (probe.kind == PROBE_REGION_RECLAIM) {
        guest_close_scope(watcher->guest, probe.arguments[0]);
    }
}

Watcher *watcher_new(Cpu *cpu, Guest *guest, const PjsimConfig *config) {
#define X(kind, symbol) symbol,
    static const char *const symbols[] = {PROBES(X)};
#undef X
    Watcher *watcher = g_new(Watcher, 1);
    *watcher = (Watcher){.cpu = cpu, .guest = guest, .config = config};
    watcher->listeners = g_array_new(false, false, sizeof(Listener));
    bool has_room = cpu_observe(cpu, &(CpuObserver){watcher, .reference_store = on_store, .watched_pc = on_watched_pc});
    for (ProbeKind kind = 0; kind < PROBE_COUNT && guest_runs_java(guest); kind++) {
        const ImageSymbol *symbol = image_find_symbol(guest->image, symbols[kind]);
        if (symbol) {
            watcher->probe_pcs[kind] = symbol->address;
            has_room &= cpu_watch(cpu, symbol->address);
        }
    }
    if (!has_room) {
        g_clear_pointer(&watcher, watcher_free);
    }
    return watcher;
}

void watcher_free(Watcher *watcher) {
    if (watcher) {
        g_array_unref(watcher->listeners);
        g_free(watcher);
    }
}

void watcher_listen(Watcher *watcher, const Listener *listener) {
    g_array_append_vals(watcher->listeners, listener, 1);
    watcher->wants_every_assignment |= listener->wants_every_assignment;
}

void watcher_forget(Watcher *watcher, const void *context) {
    for (guint i = watcher->listeners->len; i-- > 0;) {
        if (g_array_index(watcher->listeners, Listener, i).context == context) {
            g_array_remove_index(watcher->listeners, i);
        }
    }
}

void watcher_finish(Watcher *watcher, bool program_ended) {
    watcher->open.cut_short = watcher->stage == STAGE_HANDLER && !program_ended;
    close_assignment(watcher);
}

bool watcher_has_probe(const Watcher *watcher, ProbeKind kind) { return watcher->probe_pcs[kind] != 0; }

uint64_t watcher_unit_writes(const Watcher *watcher) { return watcher->unit_writes; }

uint64_t watcher_assignments(const Watcher *watcher) { return watcher->assignments + (watcher->stage != STAGE_CLOSED); }

const StoreRecord *watcher_open_store(const Watcher *watcher) { return &watcher->open.record; }

void watcher_divert(Watcher *watcher, const Listener *only) { watcher->only = only; }

struct WatcherState {
    Watcher watcher;
    Guest guest;
};

WatcherState *watcher_save(const Watcher *watcher) {
    WatcherState *state = g_new0(WatcherState, 1);
    state->watcher = *watcher;
    guest_copy(&state->guest, watcher->guest);
    return state;
}

void watcher_restore(Watcher *watcher, const WatcherState *state) {
    *watcher = state->watcher;
    guest_copy(watcher->guest, &state->guest);
}

void watcher_state_free(WatcherState *state) {
    guest_clear(&state->guest);
    g_free(state);
}
