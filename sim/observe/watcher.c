#include "sim/observe/watcher.h"

#include "sim/observe/stores.h"

struct Watcher {
    Cpu *cpu;
    Guest *guest;
    Audience audience;
    Probes probes;
    StoreWatch stores;
    Identities *identities; /* NULL until someone asks */
};

/* Adopted objects cannot be found again when a run is gone over, so they belong to its furthest point alone. */
static bool identities_go_back(const Watcher *watcher) {
    return watcher->identities && watcher->identities->sees_births;
}

static bool follows_objects(const Watcher *watcher) {
    return identities_go_back(watcher) || (watcher->identities && !watcher->audience.only);
}

static void size_newest_object(const Watcher *watcher) {
    if (watcher->identities && watcher->identities->unsized) {
        identities_size_newest(watcher->identities);
    }
}

static void on_store(void *context, const CpuReferenceStore *store, const CpuUnitDecision *decision) {
    Watcher *watcher = context;
    size_newest_object(watcher);
    stores_follow_instruction(&watcher->stores, store, decision);
}

static void tell_probe(Watcher *watcher, const Probe *probe) {
    EventRecord event;
    bool is_event = event_of_probe(watcher->guest, probe, &event);
    FOR_EACH_LISTENER(listener, &watcher->audience) {
        if (listener->probe) {
            listener->probe(listener->context, probe);
        }
        if (listener->event && is_event) {
            listener->event(listener->context, &event);
        }
    }
}

static void tell_instruction(const Watcher *watcher, uint32_t pc) {
    FOR_EACH_LISTENER(listener, &watcher->audience) {
        if (listener->instruction) {
            listener->instruction(listener->context, pc);
        }
    }
}

static void on_watched_pc(void *context, uint32_t pc) {
    Watcher *watcher = context;
    Probe probe;
    if (!probes_read(&watcher->probes, watcher->cpu, pc, &probe)) {
        tell_instruction(watcher, pc);
        return;
    }
    size_newest_object(watcher);
    if (stores_follow_probe(&watcher->stores, &probe, pc)) {
        return;
    }
    stores_close(&watcher->stores);
    if (probe.kind < PROBE_FIRST_NOTE) {
        tell_probe(watcher, &probe);
    }
    if (follows_objects(watcher)) {
        identities_follow(watcher->identities, &probe);
    }
    if (probe.kind == PROBE_REGION_RECLAIM) {
        guest_close_scope(watcher->guest, probe.arguments[0]);
    }
}

static void on_stack_alias(void *context, uint32_t pc, uint32_t address, bool is_store) {
    FOR_EACH_LISTENER(listener, (const Audience *)context) {
        if (listener->stack_alias) {
            listener->stack_alias(listener->context, pc, address, is_store);
        }
    }
}

Watcher *watcher_new(Cpu *cpu, Guest *guest, const PjsimConfig *config) {
    Watcher *watcher = g_new(Watcher, 1);
    *watcher = (Watcher){cpu, guest, .stores = {cpu, guest, config, .audience = &watcher->audience}};
    watcher->audience.listeners = g_array_new(false, false, sizeof(Listener));
    if (!probes_watch_functions(&watcher->probes, cpu, guest) ||
        !cpu_observe(cpu, &(CpuObserver){watcher, .reference_store = on_store, .watched_pc = on_watched_pc})) {
        g_clear_pointer(&watcher, watcher_free);
    }
    return watcher;
}

void watcher_free(Watcher *watcher) {
    if (watcher) {
        g_array_unref(watcher->audience.listeners);
        probes_clear(&watcher->probes);
        identities_free(watcher->identities);
        g_free(watcher);
    }
}

void watcher_listen(Watcher *watcher, const Listener *listener) {
    g_array_append_vals(watcher->audience.listeners, listener, 1);
    watcher->audience.wants_every_assignment |= listener->wants_every_assignment;
}

void watcher_forget(Watcher *watcher, const void *context) {
    GArray *listeners = watcher->audience.listeners;
    for (guint i = listeners->len; i-- > 0;) {
        if (g_array_index(listeners, Listener, i).context == context) {
            g_array_remove_index(listeners, i);
        }
    }
}

Identities *watcher_follow_objects(Watcher *watcher) {
    if (!watcher->identities && probes_watch_notes(&watcher->probes, watcher->cpu, watcher->guest)) {
        watcher->identities = identities_new(watcher->guest, watcher->stores.config, &watcher->audience,
                                             watcher_has_probe(watcher, PROBE_NEW_OBJECT));
        watcher->stores.identities = identities_go_back(watcher) ? watcher->identities : NULL;
    }
    return watcher->identities;
}

bool watcher_follow_stack_aliases(Watcher *watcher) {
    return cpu_observe(watcher->cpu, &(CpuObserver){&watcher->audience, .stack_alias = on_stack_alias});
}

void watcher_finish(Watcher *watcher, bool program_ended) {
    watcher->stores.open.cut_short = watcher->stores.stage == STAGE_HANDLER && !program_ended;
    stores_close(&watcher->stores);
    if (program_ended) {
        size_newest_object(watcher);
    }
}

bool watcher_has_probe(const Watcher *watcher, ProbeKind kind) { return watcher->probes.is_present[kind]; }

uint64_t watcher_unit_writes(const Watcher *watcher) { return watcher->stores.unit_writes; }

uint64_t watcher_assignments(const Watcher *watcher) {
    return watcher->stores.assignments + (watcher->stores.stage != STAGE_CLOSED);
}

const StoreRecord *watcher_open_store(const Watcher *watcher) { return &watcher->stores.open.record; }

void watcher_divert(Watcher *watcher, const Listener *only) { watcher->audience.only = only; }

struct WatcherState {
    Audience audience;
    StoreWatch stores;
    Guest guest;
    Identities *identities;
};

WatcherState *watcher_save(const Watcher *watcher) {
    WatcherState *state = g_new(WatcherState, 1);
    *state = (WatcherState){watcher->audience, watcher->stores,
                            .identities = identities_go_back(watcher) ? identities_copy(watcher->identities) : NULL};
    guest_copy(&state->guest, watcher->guest);
    return state;
}

void watcher_restore(Watcher *watcher, const WatcherState *state) {
    watcher->audience = state->audience;
    watcher->stores = state->stores;
    guest_copy(watcher->guest, &state->guest);
    if (state->identities) {
        /* Listeners keep the pointer, so only what it points to may change. */
        Identities *copy = identities_copy(state->identities), present = *watcher->identities;
        *watcher->identities = *copy;
        *copy = present;
        identities_free(copy);
    }
}

void watcher_state_free(WatcherState *state) {
    guest_clear(&state->guest);
    identities_free(state->identities);
    g_free(state);
}
