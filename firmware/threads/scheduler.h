/* Fixed-priority scheduling, driven by the timer. */
#ifndef FIRMWARE_THREADS_SCHEDULER_H
#define FIRMWARE_THREADS_SCHEDULER_H

#include <pj/threads.h>
#include <stdbool.h>

#include "firmware/threads/queue.h"

#define THREADS PJ_ACCOUNT("threads")

enum { THREADS_MAX = 1 << 15 };

/* Times are cycle counts. */
#define NEVER INT64_MAX

PJ_INLINE int64_t instant_cycles(Instant instant) { return (int64_t)instant.high << 32 | instant.low; }
PJ_INLINE Instant instant_at(int64_t cycles) { return (Instant){.high = cycles >> 32, .low = cycles}; }

int64_t scheduler_now(void);
int64_t scheduler_after_millis(int64_t millis);

/* The record of a java.lang.Thread, or 0 if it is not alive. */
Thread *thread_of(Ref object);

/* Throws InterruptedException, clearing the flag. */
void thread_throw_if_interrupted(void);

void scheduler_boot(Thread *main_thread);

/* Makes a thread runnable, last among its equals. It does not run before the next switch. */
void scheduler_wake(Thread *thread);

/* The same for a new thread, which under a random schedule may start late. */
void scheduler_start(Thread *thread);

/* A new thread calls this first, with interrupts off. */
void scheduler_begin_turn(void);

/* Takes the thread out of whatever it waited for, and has it wait until it is woken or until `deadline`, in `queue`
 * unless that is 0. The running thread goes on until the next switch. */
void scheduler_stop(Thread *thread, ThreadState state, ThreadQueue *queue, int64_t deadline);

void scheduler_set_effective_priority(Thread *thread, word priority, QueuePlace place);

/* The running thread has stopped. If `thread` is a runnable equal with some of its turn left, it is next. */
void scheduler_give_way_to(Thread *thread);

/* Whether another thread is runnable, and how many will be at some time. */
bool scheduler_has_rival(void);
word scheduler_alarm_count(void);

/* Runs the thread that should run now, and returns when the caller is that thread. */
void scheduler_switch(void);

/* The same, once the firmware has returned to Java. */
void scheduler_switch_soon(void);

/* Stops the running thread until it is woken, or until `deadline`. */
void scheduler_suspend(ThreadState state, int64_t deadline);

#endif
