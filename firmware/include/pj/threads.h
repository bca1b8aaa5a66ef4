/*
 * Threads, as the rest of the firmware sees them.
 *
 * The timer switches threads only in Java code. Firmware is never pre-empted, so it needs no locks; where it runs long
 * it polls, and then only critical tasks may run, which never touch the heap's allocator or the collector.
 */
#ifndef PJ_THREADS_H
#define PJ_THREADS_H

#include <pj/core.h>

#include "firmware/config.h"
#include "firmware/probe.h"

extern Thread *current_thread;
extern Thread *all_threads;

/* The timer has fired while firmware ran. */
extern volatile word threads_switch_due;

/* Where the thread allocates: 0 for the heap. */
PJ_INLINE Region *thread_current_region(const Thread *thread) { return thread->scopes ? thread->scopes->region : 0; }

void threads_boot(word stack_top);

/* Returns when only daemons are left. */
void threads_main_done(void);

/* Between these, interrupts are on even inside a trap, so that polls see the timer. */
word threads_begin_long_work(void);
void threads_end_long_work(word psr);

PJ_COLD void threads_admit_critical(void);

PJ_INLINE void threads_poll(void) {
    if (PJ_UNLIKELY(threads_switch_due)) {
        threads_admit_critical();
    }
}

#endif
