/* The dribbler keeps the top of the stack in the 64-word stack cache. It spills the deepest word when there are more
 * than the high watermark and fills when there are fewer than the low one, in cycles when the pipeline leaves the data
 * cache alone. It holds the pipeline when the cache is nearly empty or full, or OPTOP has moved out of it. */
#include "cpu/timing/model.h"

enum { FEWEST_ENTRIES = 6, MOST_ENTRIES = 59, GUARDED_WORDS = 4 };

/* All false while the dribbler is off. */
typedef struct {
    bool underflow, overflow, too_few;
} Level;

static inline bool has_more_than(const Timing *timing, int32_t entries) {
    const Pipeline *pipeline = &timing->state.pipeline;
    return pipeline->psr & PSR_DRE && bottom_exceeds(timing, pipeline->optop_execute, entries);
}

static inline bool has_fewer_than(const Timing *timing, int32_t entries) {
    return timing->state.pipeline.psr & PSR_DRE && !has_more_than(timing, entries - 1);
}

static inline Level level_of(const Timing *timing) {
    bool too_few = has_fewer_than(timing, FEWEST_ENTRIES);
    return (Level){too_few && has_fewer_than(timing, 0), !too_few && has_more_than(timing, MOST_ENTRIES), too_few};
}

static bool in_flight(const Transfer *transfer) { return transfer->at_cache || transfer->finishing; }
static bool spills(const Dribbler *d) { return d->spill.wanted && !in_flight(&d->fill) && !d->write_miss; }
static bool fills(const Dribbler *d) { return d->fill.wanted && !in_flight(&d->spill) && !d->write_miss; }

/* What SC_BOTTOM will be once this cycle's transfer, and those before it, are done. */
static Place bottom_after(const Dribbler *d) {
    bool active = spills(d) || fills(d) || in_flight(&d->spill) || in_flight(&d->fill);
    return active ? d->next + 4 * (fills(d) - spills(d)) : d->bottom;
}

bool dribbler_holds(const Timing *timing) {
    const Dribbler *d = &timing->state.pipeline.dribbler;
    Level level = level_of(timing);
    return d->phase != STACK_IN_REACH || level.overflow || level.too_few || d->starved || d->write_miss;
}

Request dribbler_request(const Pipeline *pipeline) {
    const Dribbler *d = &pipeline->dribbler;
    Request request = {.for_dribbler = true, .cache_off = !(pipeline->psr & PSR_DCE)};
    request.kind = d->write_miss ? REQUEST_STORE : spills(d) ? REQUEST_SPILL : fills(d) ? REQUEST_LOAD : REQUEST_NONE;
    request.place = d->write_miss ? d->write_miss : spills(d) ? d->next : bottom_after(d);
    return request;
}

/* OPTOP has left the stack cache. After a return what is there is dead, and is dropped. Otherwise it is all spilled. */
static uint8_t next_phase(const Dribbler *d, Level level, bool emptying, bool must_spill) {
    switch (d->phase) {
    case STACK_IN_REACH:
        return level.underflow && d->returned      ? STACK_UNDERFLOWED
               : level.overflow || level.underflow ? STACK_OVERFLOWED
                                                   : d->phase;
    case STACK_OVERFLOWED:
        return STACK_SPILLING;
    case STACK_SPILLING:
        return d->emptied ? STACK_FILLING : must_spill ? d->phase : emptying ? STACK_UNDERFLOWED : STACK_IN_REACH;
    case STACK_UNDERFLOWED:
        return STACK_FILLING;
    default:
        return level.too_few ? d->phase : STACK_IN_REACH;
    }
}

static uint8_t next_change_over(const Dribbler *d, Level level, bool emptying, bool holding) {
    switch (d->change_over) {
    case CHANGE_NONE:
        return !level.underflow ? CHANGE_NONE : d->returned ? CHANGE_BY_RETURN : CHANGE_SPILLING;
    case CHANGE_SPILLING:
        return emptying ? CHANGE_ENDING : CHANGE_SPILLING;
    case CHANGE_ENDING:
        return holding ? CHANGE_ENDING : CHANGE_NONE;
    default:
        return CHANGE_NONE;
    }
}

/* Transfers start again from SC_BOTTOM if the pipeline writes near it, or a return has left too few entries. */
static bool must_restart(const Timing *timing, const Cycle *now, Level level) {
    const Pipeline *pipeline = &timing->state.pipeline;
    Place result = pipeline->commit.result;
    bool near =
        result && !bottom_exceeds(timing, result, GUARDED_WORDS) && bottom_exceeds(timing, result, -GUARDED_WORDS - 1);
    return (near && !now->dribbler_holds) || (pipeline->dribbler.returned && level.too_few);
}

static void move_transfer(Transfer *transfer, bool issuing, bool stalled, bool cancelled, bool answered) {
    transfer->finishing = transfer->at_cache && !cancelled;
    transfer->at_cache = !cancelled && (stalled ? transfer->at_cache : issuing);
    transfer->answered = transfer->finishing && answered;
}

static void move_bottom(Timing *timing, const Dribbler *was, bool restart) {
    Pipeline *pipeline = &timing->state.pipeline;
    if (restart) {
        return;
    }
    if (was->relocating) {
        pipeline->dribbler.bottom = pipeline->optop_execute;
    } else if (was->spill.answered || was->fill.answered) {
        pipeline->dribbler.bottom = was->moved;
        tally(timing, was->spill.answered ? TALLY(spills) : TALLY(fills), 1);
    }
}

void dribbler_advance(Timing *timing, const Cycle *now) {
    Pipeline *pipeline = &timing->state.pipeline;
    Dribbler *d = &pipeline->dribbler;
    const Dribbler was = *d;
    if (was.spill.wanted || was.fill.wanted || in_flight(&was.spill) || in_flight(&was.fill) || was.relocating) {
        pin_bottom(timing);
    }
    Level level = level_of(timing);
    bool out_of_reach = was.phase == STACK_IN_REACH && (level.overflow || level.underflow);
    bool spilling_all = was.phase == STACK_OVERFLOWED || was.phase == STACK_SPILLING;
    bool emptying = spills(&was) && was.next == was.old_optop, emptied = emptying && was.phase == STACK_SPILLING;
    bool restart = must_restart(timing, now, level), cancelled = restart || out_of_reach || emptied;
    bool stalled = (now->port.stalls_dribbler || was.write_miss) && !was.released && !restart && !was.restarted;
    bool must_spill = has_more_than(timing, PSR_HIGH_WATERMARK(pipeline->psr)) ||
                      (pipeline->psr & PSR_DRE && was.change_over == CHANGE_SPILLING);
    bool must_fill = has_fewer_than(timing, PSR_LOW_WATERMARK(pipeline->psr)) && !spilling_all;

    move_transfer(&d->spill, spills(&was), stalled, cancelled, now->port.dribbler_stored);
    move_transfer(&d->fill, fills(&was), stalled, cancelled, now->port.dribbler_loaded);
    d->spill.wanted = must_spill && !cancelled && !was.relocating;
    d->fill.wanted = must_fill && !cancelled && !was.relocating;
    d->next = stalled ? was.next : bottom_after(&was);
    d->moved = d->spill.answered || d->fill.answered ? was.next : NOWHERE;
    move_bottom(timing, &was, restart);

    d->phase = next_phase(&was, level, emptying, must_spill);
    d->change_over = next_change_over(&was, level, emptying, now->dribbler_holds);
    d->starved = level.too_few && (was.starved || !level.underflow);
    d->relocating = emptied || (out_of_reach && level.underflow && was.returned);
    d->released = out_of_reach || was.relocating;
    d->restarted = restart;
    d->emptied = emptying;
    d->returned = false;
    if (!spilling_all && !level.overflow && !(level.underflow && !was.returned)) {
        d->old_optop = pipeline->optop_execute;
    }
    if (!now->port.stalls_dribbler) {
        d->write_miss = NOWHERE;
    }
}
