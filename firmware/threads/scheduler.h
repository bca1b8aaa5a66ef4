/* Fixed-priority scheduling with priority inheritance, driven by the timer. */
#ifndef FIRMWARE_THREADS_SCHEDULER_H
#define FIRMWARE_THREADS_SCHEDULER_H

#include <pj/threads.h>
#include <stdbool.h>

#define THREADS PJ_ACCOUNT("threads")

/* Times are cycle counts. */
#define NEVER INT64_MAX

PJ_INLINE int64_t instant_cycles(Instant instant) { return (int64_t)instant.high << 32 | instant.low; }
PJ_INLINE Instant instant_at(int64_t cycles) { return (Instant){.high = cycles >> 32, .low = cycles}; }

int64_t scheduler_now(void);
int64_t scheduler_after_millis(int64_t millis);

/* By priority, then by turn. */
bool scheduler_goes_before(const Thread *thread, const Thread *other);

/* Throws InterruptedException, clearing the flag. */
void thread_throw_if_interrupted(void);

void scheduler_boot(void);

/* Makes a thread runnable, last among its equals. It does not run before the next switch. */
void scheduler_wake(Thread *thread);

/* The same for a new thread, which under a random schedule may start late. */
void scheduler_start(Thread *thread);

/* Runs the thread that should run now, and returns when the caller is that thread. */
void scheduler_switch(void);

/* The same, once the firmware has returned to Java. */
void scheduler_switch_soon(void);

/* Stops the running thread until it is woken, or until `deadline`. */
void scheduler_suspend(ThreadState state, int64_t deadline);

#endif
