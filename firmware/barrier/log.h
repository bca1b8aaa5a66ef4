/* The firmware's half of the logging unit. Under any other barrier these cost nothing. */
#ifndef FIRMWARE_BARRIER_LOG_H
#define FIRMWARE_BARRIER_LOG_H

#include <pj/board.h>
#include <pj/chip.h>

#include "firmware/cars.h"

PJ_INLINE bool barrier_logs(void) { return config_unit == UNIT_LOGGING; }

PJ_INLINE word unit_register(word index) { return BOARD_UNIT + index * sizeof(word); }

void barrier_log_boot(void);

/* A critical task may store no heap reference, so while one runs the unit must trap and not log. */
void barrier_log_allow(bool allowed);

/* A drain clears the first entry, and no real one is 0: that spares asking the unit whether the log is empty. */
extern volatile word barrier_log[];
void barrier_log_drain_until(const word *end);

/* Does the work that the log holds. Call before the collector works, and before memory that it may name is freed. */
PJ_ACCOUNT("barrier.entry") PJ_INLINE void barrier_log_drain(void) {
    if (barrier_logs() && PJ_UNLIKELY(barrier_log[0])) {
        barrier_log_drain_until((const word *)pj_ncload_word(unit_register(GCUNIT_LOG_NEXT)));
    }
}

/*
 * The unit knows one nest at a time: a scope and those around it that lie in lower cars. That scope must be alive, or
 * be alone in its nest. Without a single parent there are no nests, since `parent` is 0.
 */
PJ_INLINE word car_bit(const Region *scope) {
    return scope->car == SHARED_CAR ? 0 : 1U << (scope->car << config_car_merge);
}

PJ_INLINE word nest_of(const Region *scope) { return scope->outer_cars | car_bit(scope); }

PJ_ACCOUNT("barrier.region") PJ_INLINE void barrier_log_use_nest(const Region *scope) {
    if (barrier_logs() && scope->outer_cars) {
        pj_ncstore_word(unit_register(GCUNIT_LOG_NEST), nest_of(scope));
    }
}

/* Call when a scope has its car and its parent. */
PJ_ACCOUNT("barrier.region") PJ_INLINE void barrier_log_scope_opened(Region *scope) {
    if (barrier_logs() && scope->parent && scope->car != SHARED_CAR) {
        scope->outer_cars = nest_of(scope->parent) & (car_bit(scope) - 1);
        barrier_log_use_nest(scope);
    }
}

/* Call before a scope is freed. The nest that is left is that of the nearest scope around it. */
PJ_ACCOUNT("barrier.region") PJ_INLINE void barrier_log_scope_closing(const Region *scope) {
    barrier_log_drain();
    if (barrier_logs() && scope->outer_cars) {
        pj_ncstore_word(unit_register(GCUNIT_LOG_NEST), scope->outer_cars);
    }
}

#endif
