/* The F stage. It fills a 16-byte buffer: up to 8 bytes a cycle from the instruction cache, or a word at a time from
 * the bus when that is off. A line is fetched from its start, and used only when it is all there. */
#include "cpu/timing/model.h"

enum { BUFFER_BYTES = 16, CACHE_FETCH_BYTES = 8, BUS_FETCH_BYTES = 4 };

/* Whether the instruction in E wants the cache's arrays for itself. */
static bool is_borrowed(const Pipeline *pipeline, const Cycle *now) {
    return (now->step.does & TOUCHES_CODE && pipeline->execute.half != SECOND_HALF) ||
           (now->step.does & DROPS_CODE && pipeline->psr & PSR_ICE);
}

bool fetch_holds(const Pipeline *pipeline, const Cycle *now) {
    return pipeline->fetch.waiting && is_borrowed(pipeline, now);
}

Bus fetch_request(Timing *timing) {
    const Fetch *fetch = &timing->state.pipeline.fetch;
    if (!fetch->waiting) {
        return (Bus){0};
    }
    NoteOddity oddity = timing->host.code_oddity(timing->host.context, fetch->requested);
    return bus_request(timing, CPU_BUS_FETCH, fetch->requested, fetch->waiting == FETCH_LINE && !oddity.refused,
                       oddity.latency);
}

static void await_bus(Timing *timing, const Cycle *now) {
    Fetch *fetch = &timing->state.pipeline.fetch;
    if (bus_finishes(&timing->state.pipeline.bus, BUS_CODE)) {
        fetch->refused = timing->host.code_oddity(timing->host.context, fetch->requested).refused;
        if (fetch->waiting == FETCH_LINE && !fetch->refused) {
            ask(timing, DO_INSTALL_CODE, fetch->requested);
            fetch->line_arrived = true;
        } else {
            fetch->word_arrived = !fetch->redirected;
        }
        fetch->waiting = FETCH_IDLE;
        fetch->requested = 0;
    }
    fetch->redirected |= now->jumping;
}

static void accept(Fetch *fetch, unsigned width) {
    fetch->buffered += width - fetch->address % width;
    fetch->address += width - fetch->address % width;
    fetch->line_present &= fetch->address % CACHE_LINE_BYTES != 0;
}

/* Takes the next bytes from the cache, or asks the bus for them. */
static void fetch_next(Timing *timing, bool may_accept) {
    Fetch *fetch = &timing->state.pipeline.fetch;
    uint32_t line = fetch->address & MEMORY_ADDRESS & -CACHE_LINE_BYTES;
    if (fetch->cached && !fetch->line_present) {
        fetch->line_present = !ask(timing, ASK_CODE, line);
    }
    if (!fetch->cached || !fetch->line_present) {
        fetch->waiting = fetch->cached ? FETCH_LINE : FETCH_WORD;
        fetch->requested = fetch->cached ? line : fetch->address & -BUS_FETCH_BYTES;
        tally(timing, TALLY(icache_misses), fetch->cached);
    } else if (may_accept) {
        accept(fetch, CACHE_FETCH_BYTES);
    }
}

static void fetch_when_idle(Timing *timing, const Cycle *now) {
    Pipeline *pipeline = &timing->state.pipeline;
    Fetch *fetch = &pipeline->fetch;
    const Fetch was = *fetch;
    fetch->word_arrived = fetch->line_arrived = fetch->refused = fetch->redirected = false;
    fetch->borrowed = is_borrowed(pipeline, now);
    fetch->enabled = pipeline->psr & PSR_ICE;
    if (was.address % CACHE_LINE_BYTES == 0 && !was.borrowed && !was.word_arrived && !was.line_arrived) {
        fetch->cached = was.enabled;
    }
    if (fetch->borrowed) {
        fetch->line_present = false;
        if (now->step.does & DROPS_CODE && now->from_pipeline.place) {
            ask(timing, DO_DROP_CODE, now->from_pipeline.place);
        }
    }
    if (fetch->borrowed || was.borrowed || now->jumping || was.line_arrived) {
        return;
    }
    if (was.word_arrived && !was.redirected) {
        accept(fetch, BUS_FETCH_BYTES);
    } else if (!was.word_arrived && !was.refused && was.buffered <= BUFFER_BYTES - CACHE_FETCH_BYTES) {
        fetch_next(timing, !was.redirected);
    }
}

void fetch_advance(Timing *timing, const Cycle *now, unsigned decoded) {
    Fetch *fetch = &timing->state.pipeline.fetch;
    if (fetch->waiting) {
        await_bus(timing, now);
    } else {
        fetch_when_idle(timing, now);
    }
    fetch->buffered -= decoded;
    if (now->jumping) {
        fetch->address = now->target;
        fetch->buffered = 0;
        fetch->line_present = false;
    }
}
