/* The data cache's controller, shared by the pipeline and the dribbler. A request made in E reaches the tags a cycle
 * later. Hits go on under a miss; a second miss, or a store that meets a word of a fill, is parked and repeated.
 * A load waits only for its own word, which comes first. A dirty victim is written back after the fill. */
#include "cpu/timing/model.h"

enum { CLAIM_CYCLES = 2, ZERO_CYCLES = BUS_LINE_WORDS };

static bool is_store(Request r) { return r.kind >= REQUEST_STORE && r.kind <= REQUEST_SPILL; }
static bool is_access(Request r) { return r.kind == REQUEST_LOAD || is_store(r); }
static bool is_special(Request r) { return r.kind >= REQUEST_ZERO; }
static bool is_diagnostic(Request r) { return r.kind >= REQUEST_INSPECT; }
static bool uses_tags(Request r) { return r.kind && !is_diagnostic(r); }
static bool is_pipeline_load(Request r) { return r.kind == REQUEST_LOAD && !r.for_dribbler; }

static bool is_busy(const DataPort *port) {
    return port->miss.phase || port->write_back || port->claiming || port->zeroing;
}

bool port_is_idle(const DataPort *port) { return !is_busy(port) && !port->current.kind && !port->parked.kind; }

static bool awaits_word(const DataPort *port, bool for_dribbler) {
    return port->miss.phase == LINE_ASKED && port->miss.for_dribbler == for_dribbler;
}

bool port_has_load(const DataPort *port) {
    return is_pipeline_load(port->current) || is_pipeline_load(port->parked) ||
           (awaits_word(port, false) && port->miss.loads);
}

static unsigned look_up(Timing *timing, const PortSignals *signals, bool after_trap) {
    Request request = timing->state.pipeline.port.current;
    if (!request.place || !(is_access(request) || request.kind == REQUEST_ZERO)) {
        return LOOKUP_HIT;
    }
    if (request.cache_off && request.place & ON_STACK) {
        return LOOKUP_MISS | LOOKUP_UNCACHED;
    }
    bool writes = request.kind != REQUEST_LOAD && !signals->called_off && !signals->filling;
    bool unranked = request.for_dribbler && after_trap;
    return ask(timing, !writes ? ASK_LOAD : unranked ? ASK_STORE_UNRANKED : ASK_STORE, request.place);
}

/* What the controller sees of the pipeline's request: nothing while the dribbler comes first. */
static Request pipeline_request(const DataPort *port, const Cycle *now) {
    Request request = now->from_pipeline;
    bool pointless = request.cache_off && is_special(request) && !is_diagnostic(request);
    return port->dribbler_first || pointless ? (Request){0} : request;
}

static void find_stalls(const DataPort *port, const Cycle *now, PortSignals *signals) {
    Request current = port->current, asked = pipeline_request(port, now);
    bool missed = signals->lookup != LOOKUP_HIT, storing = is_store(current);
    bool copying = port->write_back == VICTIM_COPYING || port->claiming;
    bool occupied =
        missed || signals->filling || port->parked.kind || port->zeroing || (is_special(current) && uses_tags(current));
    bool load_waits = (is_pipeline_load(current) && missed) || is_pipeline_load(port->parked) ||
                      (awaits_word(port, false) && port->miss.loads);
    signals->stalls_pipeline = port->dribbler_first || load_waits ||
                               ((asked.kind || is_special(now->from_pipeline)) && (occupied || copying)) ||
                               (asked.kind == REQUEST_LOAD && storing) ||
                               (is_special(now->from_pipeline) && (is_busy(port) || uses_tags(current)));
    signals->stalls_dribbler =
        occupied || asked.kind || awaits_word(port, true) || (now->from_dribbler.kind && copying) ||
        (now->from_dribbler.kind == REQUEST_LOAD && storing) || (now->dribbler_holds && !port->dribbler_first);
}

PortSignals port_look(Timing *timing, const Cycle *now) {
    const Pipeline *pipeline = &timing->state.pipeline;
    const DataPort *port = &pipeline->port;
    Request current = port->current;
    bool cancelling = now->trapping || pipeline->after_trap || pipeline->commit.ghost;
    PortSignals signals = {
        .called_off = cancelling && !current.for_dribbler && !current.repeated,
        .filling = (port->miss.phase && bus_answers(&pipeline->bus, BUS_DATA)) ||
                   (port->zeroing && port->zeroing <= ZERO_CYCLES),
    };
    signals.lookup = look_up(timing, &signals, cancelling);
    find_stalls(port, now, &signals);
    bool load_hits = current.kind == REQUEST_LOAD && signals.lookup == LOOKUP_HIT && !signals.called_off;
    signals.pipeline_loaded =
        (load_hits && !current.for_dribbler) || port->pipeline_served || current.kind == REQUEST_INSPECT;
    signals.dribbler_loaded = (load_hits && current.for_dribbler) || port->dribbler_served;
    signals.dribbler_stored = is_store(current) && current.for_dribbler && !current.after_miss;
    return signals;
}

Bus port_request(const Timing *timing) {
    const DataPort *port = &timing->state.pipeline.port;
    if (port->miss.phase == LINE_ASKED) {
        bool one_word = port->miss.single_word || port->miss.refused;
        CpuBusKind kind = port->miss.single_word && !port->miss.loads ? CPU_BUS_STORE : CPU_BUS_LOAD;
        return bus_request(timing, kind, timing->state.missed_word, !one_word, port->miss.latency);
    }
    if (port->write_back == VICTIM_WRITING) {
        return bus_request(timing, CPU_BUS_STORE, timing->state.victim_line, true, 0);
    }
    return (Bus){0};
}

static void follow_miss(Timing *timing) {
    const Bus *bus = &timing->state.pipeline.bus;
    DataPort *port = &timing->state.pipeline.port;
    bool first_word = port->miss.phase == LINE_ASKED && bus_answers(bus, BUS_DATA);
    port->pipeline_served = first_word && port->miss.loads && !port->miss.for_dribbler;
    port->dribbler_served = first_word && port->miss.loads && port->miss.for_dribbler;
    if (first_word && port->miss.refused) {
        port->miss.phase = LINE_REFUSED;
    } else if (port->miss.phase == LINE_REFUSED || (port->miss.phase && bus_finishes(bus, BUS_DATA))) {
        if (!port->miss.single_word && !port->miss.refused) {
            ask(timing, DO_INSTALL, !port->miss.loads);
        }
        memset(&port->miss, 0, sizeof port->miss);
    } else if (first_word) {
        port->miss.phase = LINE_ARRIVING;
    }
}

static void follow_write_back(Pipeline *pipeline) {
    DataPort *port = &pipeline->port;
    bool line_begun = port->miss.phase != LINE_ASKED || bus_answers(&pipeline->bus, BUS_DATA);
    if (port->write_back == VICTIM_COPYING || (port->write_back == VICTIM_HELD && line_begun)) {
        port->write_back++;
    } else if (port->write_back == VICTIM_WRITING && !port->miss.phase && bus_finishes(&pipeline->bus, BUS_DATA)) {
        port->write_back = VICTIM_NONE;
    }
}

static void start_write_back(Timing *timing) {
    timing->state.pipeline.port.write_back = VICTIM_COPYING;
    tally(timing, TALLY(write_backs), 1);
}

static void start_miss(Timing *timing, Request request, unsigned lookup) {
    DataPort *port = &timing->state.pipeline.port;
    bool single_word = lookup & LOOKUP_UNCACHED || request.kind == REQUEST_STORE_AROUND;
    tally(timing, TALLY(dcache_misses), !(lookup & LOOKUP_UNCACHED));
    if (!single_word) {
        ask(timing, DO_EVICT, request.place);
        if (lookup & LOOKUP_DIRTY_VICTIM) {
            start_write_back(timing);
        }
    }
    bool claims = request.kind == REQUEST_SPILL && lookup & LOOKUP_LAST_WORD;
    if (!single_word && (claims || request.kind == REQUEST_ZERO)) {
        ask(timing, DO_INSTALL, true);
        port->claiming = claims ? CLAIM_CYCLES : 0;
        return;
    }
    port->miss.phase = LINE_ASKED;
    port->miss.loads = request.kind == REQUEST_LOAD;
    port->miss.for_dribbler = request.for_dribbler;
    port->miss.single_word = single_word;
    port->miss.refused = lookup & LOOKUP_REFUSED;
    port->miss.latency = lookup & LOOKUP_OWN_LATENCY ? ask(timing, ASK_LATENCY, request.place) : 0;
    timing->state.missed_word = place_address(&timing->state, request.place);
}

static void serve(Timing *timing, const PortSignals *signals, bool was_busy) {
    DataPort *port = &timing->state.pipeline.port;
    Request request = port->current;
    if (!uses_tags(request) || signals->called_off || !request.place) {
        return;
    }
    if (request.kind >= REQUEST_FLUSH) {
        bool dirty = ask(timing, request.kind == REQUEST_FLUSH_INDEX ? ASK_FLUSH_INDEX : ASK_FLUSH, request.place);
        if (dirty && request.kind != REQUEST_INVALIDATE) {
            start_write_back(timing);
        }
        return;
    }
    tally(timing, TALLY(dcache_accesses), !request.repeated && !(signals->lookup & LOOKUP_UNCACHED));
    if (signals->lookup != LOOKUP_HIT && !was_busy) {
        start_miss(timing, request, signals->lookup);
    } else if (signals->lookup != LOOKUP_HIT || (is_store(request) && signals->filling)) {
        port->parked = request;
        port->parked.repeated = true;
        port->parked.after_miss = signals->lookup != LOOKUP_HIT;
    }
    if (request.kind == REQUEST_ZERO) {
        port->zeroing = ZERO_CYCLES + (port->write_back == VICTIM_COPYING);
    }
}

static Request next_request(DataPort *port, const Cycle *now) {
    Request parked = port->parked, asked = pipeline_request(port, now);
    if (parked.kind) {
        if (parked.after_miss ? is_busy(port) : now->port.filling) {
            return (Request){0};
        }
        port->parked = (Request){0};
        return parked;
    }
    if (now->from_dribbler.kind && !now->port.stalls_dribbler) {
        return now->from_dribbler;
    }
    bool withheld = now->load_use || now->dribbler_holds || now->port.stalls_pipeline || now->request_withheld;
    return asked.kind && !withheld ? asked : (Request){0};
}

void port_advance(Timing *timing, const Cycle *now) {
    DataPort *port = &timing->state.pipeline.port;
    bool was_busy = is_busy(port);
    Request next = next_request(port, now);
    follow_write_back(&timing->state.pipeline);
    follow_miss(timing);
    port->claiming -= port->claiming > 0;
    port->zeroing -= port->zeroing > 0;
    serve(timing, &now->port, was_busy);
    port->current = next;
    port->dribbler_first = now->dribbler_holds;
}
