/* Finds what is reachable by following the references in memory, and compares each with its edge.
 *
 * A trace of everything at each death would cost too much where a few young objects die at a time. So a trace may
 * ignore the old objects, and take those that were stored into for roots. It can then only excuse a death: whatever
 * looks wrong is left to a trace of everything. */
#include "sim/guest/slots.h"
#include "sim/shadow/graph.h"

/* A trace of everything may come once in so many simulated cycles for each object that it finds. */
enum { CYCLES_FOR_EACH_OBJECT = 50 };

bool is_known_garbage(const Shadow *shadow, const Node *node) {
    bool is_recent = shadow->epoch - node->born < RECENT_EPOCHS;
    return node->reached < MAX(shadow->last_full, is_recent ? shadow->recent[node->born % RECENT_EPOCHS].judged : 0);
}

bool shadow_may_be_reachable(const Shadow *shadow, Ref reference) {
    ObjectIndex index = identities_at(shadow->identities, reference);
    return index && !is_known_garbage(shadow, node_of(shadow, index));
}

static void disagree(Shadow *shadow, LossKind kind, Reached at) {
    if (!shadow->has_disagreed) {
        shadow->has_disagreed = true;
        shadow->disagreement = (Loss){kind, .at = at, .reached = shadow->reached};
    }
}

static void meet_suspect(Shadow *shadow, Reached step) {
    if (!shadow->has_met_suspect) {
        shadow->has_met_suspect = true;
        shadow->at_suspect = step;
    }
}

/* `met` is the object, or the old copy, that the step's reference leads to. */
static void reach(Shadow *shadow, Reached step, ObjectIndex met) {
    step.index = identities_original(shadow->identities, met);
    if (!step.index) {
        disagree(shadow, LOSS_NO_OBJECT, step);
        return;
    }
    Node *node = node_of(shadow, step.index);
    if (step.holding != HELD_PERHAPS) {
        if (node->born < shadow->since) {
            return;
        }
        if (met == shadow->suspect || step.index == shadow->suspect) {
            meet_suspect(shadow, step);
        }
        node->reached = node_of(shadow, met)->reached = shadow->epoch;
    }
    if (node->visited != shadow->epoch) {
        node->visited = shadow->epoch;
        node->is_handle = step.reference & REF_HANDLE_BIT;
        g_array_append_val(shadow->reached, step);
    }
}

void trace_reach(Shadow *shadow, Reached step) {
    if (address_of(step.reference)) {
        reach(shadow, step, shadow_meet(shadow, step.reference));
    }
}

static void look_inside(Shadow *shadow, guint place) {
    const Guest *guest = shadow->guest;
    Reached holder = g_array_index(shadow->reached, Reached, place);
    uint32_t type = known_object(shadow->identities, holder.index)->type;
    Ref present = reference_to(shadow, holder.index);
    if (guest_class(guest, present) != type) {
        disagree(shadow, LOSS_HEADER, holder);
        return;
    }
    uint32_t body = guest_body(guest, present);
    FOR_EACH_SLOT(word, guest, type, body) {
        Edge edge = edge_of(node_of(shadow, holder.index), word);
        Reached step = {guest_word(guest, body + word * sizeof(Ref)), 0, HELD_BY_OBJECT, place, edge.site};
        ObjectIndex met = address_of(step.reference) ? shadow_meet(shadow, step.reference) : 0;
        if (address_of(step.reference)) {
            reach(shadow, step, met);
        }
        if ((uint32_t)known_object(shadow->identities, met)->identity != edge.identity) {
            disagree(shadow, LOSS_UNSEEN_STORE, step);
        }
    }
}

/* Until it is cleared, get() may give the referent to the program. So it counts as reachable, with all that it holds.
 */
static void reach_referent(Shadow *shadow, guint place) {
    const Guest *guest = shadow->guest;
    ObjectIndex holder = g_array_index(shadow->reached, Reached, place).index;
    if (!node_of(shadow, holder)->has_referent) {
        return;
    }
    uint32_t body = guest_body(guest, reference_to(shadow, holder));
    uint32_t record = guest_word(guest, body + shadow->record_word * sizeof(uint32_t));
    Reached step = {GUEST_FIELD(guest, record, WeakRecord, referent), .holding = HELD_AS_REFERENT, .source = place};
    trace_reach(shadow, step);
    if (step.reference && (uint32_t)identity_of(shadow->identities, step.reference) !=
                              edge_of(node_of(shadow, holder), shadow->record_word).identity) {
        disagree(shadow, LOSS_OTHER_REFERENT, step);
    }
}

/* A referent is followed only when nothing else is left. */
static void follow_reached(Shadow *shadow) {
    for (guint place = 0, weak_place = 0; weak_place < shadow->reached->len;) {
        if (place < shadow->reached->len) {
            look_inside(shadow, place++);
        } else if (shadow->has_references) {
            reach_referent(shadow, weak_place++);
        } else {
            return;
        }
    }
}

static void begin_trace(Shadow *shadow, uint32_t since) {
    Epoch *next = &shadow->recent[++shadow->epoch % RECENT_EPOCHS];
    g_array_set_size(next->written, 0);
    next->judged = 0;
    shadow->since = since;
    shadow->has_disagreed = shadow->has_met_suspect = false;
    g_array_set_size(shadow->reached, 0);
    g_array_set_size(shadow->unmapped, 0);
}

static void reach_written_holders(Shadow *shadow) {
    for (uint32_t epoch = shadow->since; epoch < shadow->epoch; epoch++) {
        const GArray *written = shadow->recent[epoch % RECENT_EPOCHS].written;
        for (guint i = 0; i < written->len; i++) {
            ObjectIndex holder = g_array_index(written, ObjectIndex, i);
            const Node *node = node_of(shadow, holder);
            if (node->written && node->born < shadow->since && !is_known_garbage(shadow, node)) {
                reach(shadow, (Reached){reference_to(shadow, holder), .holding = HELD_PERHAPS}, holder);
            }
        }
    }
}

/* `since` is 0 for everything. */
static void trace(Shadow *shadow, GuestFrame running, uint32_t since) {
    begin_trace(shadow, since);
    roots_reach_threads(shadow, running, UINT32_MAX);
    roots_reach_others(shadow);
    if (since) {
        reach_written_holders(shadow);
    }
    follow_reached(shadow);
    shadow->objects_traced += shadow->reached->len;
    for (uint32_t epoch = since; since && !shadow->has_disagreed && epoch < shadow->epoch; epoch++) {
        shadow->recent[epoch % RECENT_EPOCHS].judged = shadow->epoch;
    }
    if (!since) {
        shadow->last_full = shadow->epoch;
        shadow->next_full_cycle =
            cpu_cycle(shadow->guest->cpu) + (uint64_t)CYCLES_FOR_EACH_OBJECT * shadow->reached->len;
    }
}

static GuestFrame running_frame(const Shadow *shadow) {
    CpuRegisters registers = cpu_registers(shadow->guest->cpu);
    return (GuestFrame){.pc = registers.pc, .vars = registers.vars, .frame = registers.frame, .end = registers.optop};
}

static void conclude(Shadow *shadow) {
    if (shadow->has_disagreed) {
        shadow_report(shadow, &shadow->disagreement);
    } else if (shadow->judge.traced) {
        shadow->judge.traced(shadow->judge.context, shadow->unmapped);
    }
}

/* Those that die next are often a little older, so look twice as far back. Returns 0 for everything. */
static uint32_t epoch_to_trace_from(const Shadow *shadow, const Node *dying) {
    uint64_t span = 2 * (uint64_t)(shadow->epoch - dying->born) + 1;
    bool all = shadow->judge.traces_in_full || cpu_cycle(shadow->guest->cpu) >= shadow->next_full_cycle ||
               span >= MIN(shadow->epoch, RECENT_EPOCHS - 1) || !shadow->identities->sees_births;
    return all ? 0 : shadow->epoch - span;
}

void trace_before_death(Shadow *shadow, ObjectIndex dying, DeathCause cause) {
    shadow->suspect = dying;
    trace(shadow, running_frame(shadow), epoch_to_trace_from(shadow, node_of(shadow, dying)));
    if (shadow->since && (shadow->has_met_suspect || shadow->has_disagreed)) {
        trace(shadow, running_frame(shadow), 0);
    }
    shadow->suspect = 0;
    if (shadow->has_met_suspect) {
        LossKind kind = known_object(shadow->identities, dying)->original ? LOSS_STALE : LOSS_REACHABLE;
        shadow_report(shadow, &(Loss){kind, cause, shadow->at_suspect, .reached = shadow->reached});
    } else {
        conclude(shadow);
    }
}

const GArray *shadow_trace(Shadow *shadow) {
    trace(shadow, running_frame(shadow), 0);
    conclude(shadow);
    return shadow->reached;
}

void shadow_trace_last(Shadow *shadow) {
    trace(shadow, (GuestFrame){0}, 0);
    conclude(shadow);
}

const GArray *shadow_trace_stacks(Shadow *shadow, GuestFrame running, uint32_t most_frames) {
    begin_trace(shadow, 0);
    roots_reach_threads(shadow, running, most_frames);
    if (shadow->has_disagreed) {
        shadow_report(shadow, &shadow->disagreement);
    }
    return shadow->reached;
}
