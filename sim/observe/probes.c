#include "sim/observe/probes.h"

#include <string.h>

#define X(kind, symbol) symbol,
static const char *const symbols[] = {PROBES(X)};
#undef X

const char *probe_symbol(ProbeKind kind) { return symbols[kind]; }

static bool add_place(Probes *probes, Cpu *cpu, ProbeKind kind, uint32_t pc) {
    probes->is_present[kind] = true;
    g_hash_table_insert(probes->kinds, GUINT_TO_POINTER(pc), GUINT_TO_POINTER(kind + 1));
    return cpu_watch(cpu, pc);
}

bool probes_watch_functions(Probes *probes, Cpu *cpu, const Guest *guest) {
    *probes = (Probes){.kinds = g_hash_table_new(NULL, NULL)};
    bool has_room = true;
    for (ProbeKind kind = 0; kind < PROBE_FIRST_NOTE && guest_runs_java(guest); kind++) {
        const ImageSymbol *symbol = image_find_symbol(guest->image, symbols[kind]);
        has_room &= !symbol || add_place(probes, cpu, kind, symbol->address);
    }
    return has_room;
}

bool probes_watch_notes(Probes *probes, Cpu *cpu, const Guest *guest) {
    bool has_room = true;
    for (guint i = 0; i < guest->image->symbols->len; i++) {
        const ImageSymbol *symbol = &g_array_index(guest->image->symbols, ImageSymbol, i);
        for (ProbeKind kind = PROBE_FIRST_NOTE; kind < PROBE_COUNT; kind++) {
            size_t length = strlen(symbols[kind]);
            if (strncmp(symbol->name, symbols[kind], length) == 0 && symbol->name[length] == '.') {
                has_room &= add_place(probes, cpu, kind, symbol->address);
            }
        }
    }
    return has_room;
}

void probes_clear(Probes *probes) { g_hash_table_unref(probes->kinds); }

bool probes_read(const Probes *probes, const Cpu *cpu, uint32_t pc, Probe *probe) {
    unsigned found = GPOINTER_TO_UINT(g_hash_table_lookup(probes->kinds, GUINT_TO_POINTER(pc)));
    if (!found) {
        return false;
    }
    *probe = (Probe){.kind = found - 1};
    if (probe->kind >= PROBE_FIRST_NOTE) {
        probe->arguments[0] = cpu_peek_stack(cpu, 0);
        probe->arguments[1] = cpu_peek_stack(cpu, 1);
        return true;
    }
    uint32_t vars = cpu_registers(cpu).vars;
    for (unsigned i = 0; i < PROBE_ARGUMENTS; i++) {
        probe->arguments[i] = cpu_peek(cpu, vars - i * sizeof(uint32_t));
    }
    return true;
}

bool event_of_probe(Guest *guest, const Probe *probe, EventRecord *event) {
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
