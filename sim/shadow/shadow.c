/* Keeps the graph up to date as objects come, move and go, and as references are stored. */
#include "sim/shadow/graph.h"

#include "sim/guest/slots.h"

void shadow_report(Shadow *shadow, const Loss *loss) {
    if (!shadow->has_lost && shadow->judge.loss) {
        shadow->has_lost = true;
        shadow->judge.loss(shadow->judge.context, loss);
    }
}

ObjectIndex shadow_meet(Shadow *shadow, Ref reference) {
    ObjectIndex index = identities_at(shadow->identities, reference);
    if (!index && !shadow->identities->sees_births && address_of(reference)) {
        index = identities_adopt(shadow->identities, reference);
    }
    return index;
}

static void set_edge(Shadow *shadow, ObjectIndex holder, uint32_t word, Edge edge) {
    Node *node = node_of(shadow, holder);
    if (!node->edges && edge.identity) {
        node->edge_count = known_object(shadow->identities, holder)->bytes / sizeof(uint32_t);
        node->edges = g_new0(Edge, node->edge_count);
    }
    if (word < node->edge_count) {
        node->edges[word] = edge;
    }
}

static void note_written(Shadow *shadow, ObjectIndex holder) {
    Node *node = node_of(shadow, holder);
    if (node->written != shadow->epoch + 1 && node->born != shadow->epoch) {
        node->written = shadow->epoch + 1;
        g_array_append_val(shadow->recent[shadow->epoch % RECENT_EPOCHS].written, holder);
    }
}

/* An object that only C held was taken for garbage. It is not, if the program has it now. */
static ObjectIndex meet_operand(Shadow *shadow, const StoreRecord *store, Ref reference) {
    ObjectIndex index = identities_original(shadow->identities, shadow_meet(shadow, reference));
    if (index) {
        node_of(shadow, index)->reached = shadow->epoch;
        node_of(shadow, index)->is_handle = reference & REF_HANDLE_BIT;
    } else if (address_of(reference)) {
        shadow_report(shadow, &(Loss){LOSS_DEAD_OPERAND, .at.reference = reference, .store = store});
    }
    return index;
}

static void on_assignment(void *context, const WatchedStore *assignment) {
    Shadow *shadow = context;
    const StoreRecord *store = &assignment->record;
    if (shadow->has_lost) {
        return;
    }
    ObjectIndex holder = meet_operand(shadow, store, holder_object(store));
    ObjectIndex value = meet_operand(shadow, store, store->value.reference);
    if (!holder) {
        return;
    }
    note_written(shadow, holder);
    if (!assignment->reached_slot) {
        return;
    }
    uint32_t word = (store->slot - guest_body(shadow->guest, holder_object(store))) / sizeof(uint32_t);
    uint32_t old_identity = identity_of(shadow->identities, assignment->record.old_value);
    /* A slot that was cleared behind the barrier's back hides nothing, but for a snapshot; a trace judges that. */
    if (address_of(assignment->record.old_value) &&
        (!old_identity || old_identity != edge_of(node_of(shadow, holder), word).identity)) {
        shadow_report(shadow, &(Loss){LOSS_UNSEEN_STORE, .at.reference = assignment->record.old_value, .store = store});
    }
    set_edge(shadow, holder, word, (Edge){known_object(shadow->identities, value)->identity, store->site});
}

static Node *new_node(Shadow *shadow, ObjectIndex index) {
    if (index >= shadow->nodes->len) {
        g_array_set_size(shadow->nodes, shadow->identities->table->len + shadow->nodes->len / 8);
    }
    Node *node = node_of(shadow, index);
    *node = (Node){.born = shadow->epoch, .reached = shadow->epoch};
    return node;
}

static void follow_death(Shadow *shadow, ObjectIndex index, DeathCause cause) {
    /* Nothing leads into an inferred region from outside, which --check confirms at each store. */
    if (!shadow->has_lost && shadow->judge.loss && cause != DEATH_WITH_INFERRED_REGION &&
        !is_known_garbage(shadow, node_of(shadow, index))) {
        trace_before_death(shadow, index, cause);
    }
    if (g_hash_table_size(shadow->roots.finalizable)) {
        g_hash_table_remove(shadow->roots.finalizable, GUINT_TO_POINTER(index));
    }
    g_free(node_of(shadow, index)->edges);
    *node_of(shadow, index) = (Node){0};
}

static void on_object(void *context, const ObjectEvent *event) {
    Shadow *shadow = context;
    if (event->change == OBJECT_NEW) {
        new_node(shadow, event->index);
    } else if (event->change == OBJECT_SIZED) {
        roots_follow_object(shadow, event->index);
    } else if (event->change == OBJECT_MOVED) {
        Node *old_copy = new_node(shadow, event->old_copy);
        old_copy->born = node_of(shadow, event->index)->born;
        old_copy->reached = node_of(shadow, event->index)->reached;
    } else if (event->change == OBJECT_DYING) {
        follow_death(shadow, event->index, event->cause);
    }
}

static void follow_new_reference(Shadow *shadow, Ref reference, Ref referent, uint32_t record_word) {
    ObjectIndex holder = identities_original(shadow->identities, shadow_meet(shadow, reference));
    if (holder) {
        shadow->has_references = true;
        shadow->record_word = record_word;
        node_of(shadow, holder)->has_referent = true;
        note_written(shadow, holder);
        set_edge(shadow, holder, record_word, (Edge){.identity = identity_of(shadow->identities, referent)});
    }
}

static void on_probe(void *context, const Probe *probe) {
    if (probe->kind == PROBE_REFERENCE_MADE) {
        follow_new_reference(context, probe->arguments[0], probe->arguments[1], probe->arguments[2]);
    }
    roots_follow_probe(context, probe);
}

static void read_image_edges(Shadow *shadow, ObjectIndex index) {
    const KnownObject *object = known_object(shadow->identities, index);
    new_node(shadow, index);
    uint32_t body = guest_body(shadow->guest, object->address);
    FOR_EACH_SLOT(word, shadow->guest, object->type, body) {
        Ref value = guest_word(shadow->guest, body + word * sizeof(uint32_t));
        set_edge(shadow, index, word, (Edge){.identity = identity_of(shadow->identities, value)});
    }
}

Shadow *shadow_new(const Guest *guest, Watcher *watcher) {
    Identities *identities = watcher_follow_objects(watcher);
    if (!identities) {
        return NULL;
    }
    Shadow *shadow = g_new(Shadow, 1);
    *shadow = (Shadow){.guest = guest,
                       .identities = identities,
                       .nodes = g_array_new(false, true, sizeof(Node)),
                       .reached = g_array_new(false, false, sizeof(Reached)),
                       .unmapped = g_array_new(false, false, sizeof(UnmappedSlot))};
    for (unsigned i = 0; i < RECENT_EPOCHS; i++) {
        shadow->recent[i].written = g_array_new(false, false, sizeof(ObjectIndex));
    }
    roots_init(&shadow->roots, shadow);
    new_node(shadow, 0);
    for (ObjectIndex index = 1; index <= shadow->roots.image_objects; index++) {
        read_image_edges(shadow, index);
    }
    watcher_listen(watcher, &(Listener){shadow, .wants_every_assignment = true, .assignment = on_assignment,
                                        .probe = on_probe, .object = on_object});
    return shadow;
}

void shadow_free(Shadow *shadow) {
    if (!shadow) {
        return;
    }
    for (ObjectIndex index = 0; index < shadow->nodes->len; index++) {
        g_free(node_of(shadow, index)->edges);
    }
    for (unsigned i = 0; i < RECENT_EPOCHS; i++) {
        g_array_unref(shadow->recent[i].written);
    }
    roots_clear(&shadow->roots);
    g_array_unref(shadow->nodes);
    g_array_unref(shadow->reached);
    g_array_unref(shadow->unmapped);
    g_free(shadow);
}

void shadow_set_judge(Shadow *shadow, const ShadowJudge *judge) { shadow->judge = *judge; }

const Identities *shadow_identities(const Shadow *shadow) { return shadow->identities; }

uint64_t shadow_objects_traced(const Shadow *shadow) { return shadow->objects_traced; }
