#include "firmware/threads/scheduler.h"

#include <pj/board.h>
#include <pj/chip.h>
#include <pj/runtime.h>
#include <pj/trap.h>

#include "firmware/memory/memory.h"
#include "firmware/runtime/vectors.h"
#include "firmware/threads/alarms.h"
#include "firmware/threads/context.h"
#include "firmware/threads/deadlock.h"
#include "firmware/threads/turns.h"

enum {
    RETRY_CYCLES = 97,         /* odd, so that retries do not keep step with a loop */
    CYCLES_PER_MILLI = 100000, /* pjsim.internal.Time has the same clock */
    TIMER_MAX = 1 << 30,
    LOWEST_REALTIME_PRIORITY = 11,
};

volatile word threads_switch_due;

static Thread *in_firmware;             /* the ordinary thread that is doing long work, during which no other may run */
static bool switch_deferred;            /* one wanted to */
static ThreadQueue ready;               /* the running thread too */
static word switch_began, turn_resumed; /* the low word of the cycle count */

/* Apart, so that no number of plain threads that fall due can delay a real-time one. */
static Alarms realtime_alarms, plain_alarms;

int64_t scheduler_now(void) {
    word low = pj_ncload_word(BOARD_CYCLES_LOW);
    return (int64_t)pj_ncload_word(BOARD_CYCLES_HIGH) << 32 | low;
}

int64_t scheduler_after_millis(int64_t millis) {
    return millis < NEVER / 2 / CYCLES_PER_MILLI ? scheduler_now() + millis * CYCLES_PER_MILLI : NEVER / 2;
}

static void set_timer(word cycles) { pj_ncstore_word(BOARD_TIMER, cycles); }

static word now_low(void) { return pj_ncload_word(BOARD_CYCLES_LOW); }

static bool has_realtime_priority(const Thread *thread) {
    return (int32_t)thread->effective_priority >= LOWEST_REALTIME_PRIORITY;
}

static Alarms *alarms_of(const Thread *thread) {
    return has_realtime_priority(thread) ? &realtime_alarms : &plain_alarms;
}

static void withdraw(Thread *thread) {
    if (thread->queue) {
        queue_remove(thread);
    }
    if (thread->timed) {
        alarms_remove(alarms_of(thread), thread);
    }
}

void scheduler_wake(Thread *thread) {
    withdraw(thread);
    thread->state = THREAD_RUNNABLE;
    queue_add(&ready, thread, turns_place());
}

void scheduler_stop(Thread *thread, ThreadState state, ThreadQueue *queue, int64_t deadline) {
    withdraw(thread);
    thread->state = state;
    if (queue) {
        queue_add(queue, thread, LAST_AMONG_EQUALS);
    }
    if (deadline != NEVER) {
        thread->wake = instant_at(deadline);
        alarms_add(alarms_of(thread), thread);
    }
}

void scheduler_start(Thread *thread) {
    word delay = turns_start_delay();
    if (delay) {
        scheduler_stop(thread, THREAD_SLEEPING, 0, scheduler_now() + delay);
    } else {
        scheduler_wake(thread);
    }
}

void scheduler_set_effective_priority(Thread *thread, word priority, QueuePlace place) {
    ThreadQueue *queue = thread->queue;
    bool was_timed = thread->timed;
    withdraw(thread);
    thread->effective_priority = priority;
    if (queue) {
        queue_add(queue, thread, place);
    }
    if (was_timed) {
        alarms_add(alarms_of(thread), thread);
    }
}

void scheduler_give_way_to(Thread *thread) {
    if (thread->state == THREAD_RUNNABLE && thread->effective_priority == current_thread->effective_priority &&
        thread->turn_left > 0) {
        queue_remove(thread);
        queue_add(&ready, thread, FIRST_AMONG_EQUALS);
    }
}

bool scheduler_has_rival(void) { return queue_has_equals(ready) || ready->lower; }

word scheduler_alarm_count(void) { return realtime_alarms.count + plain_alarms.count; }

/* Plain threads could not run beside a real-time one, so they sleep on until it waits. */
static bool plain_alarms_count(void) { return plain_alarms.count && !(ready && has_realtime_priority(ready)); }

static int64_t next_alarm(void) {
    int64_t realtime = alarms_next_time(&realtime_alarms);
    int64_t plain = plain_alarms_count() ? alarms_next_time(&plain_alarms) : NEVER;
    return plain < realtime ? plain : realtime;
}

static void wake_due_threads(void) {
    while (scheduler_alarm_count()) {
        int64_t now = scheduler_now();
        Thread *thread;
        if (alarms_next_time(&realtime_alarms) <= now) {
            thread = alarms_first(&realtime_alarms);
        } else if (plain_alarms_count() && alarms_next_time(&plain_alarms) <= now) {
            thread = alarms_first(&plain_alarms);
        } else {
            return;
        }
        scheduler_wake(thread);
        thread->release = thread->wake;
    }
}

/* Real-time threads run until they wait, unless the user has asked for random schedules. */
static bool takes_turns(const Thread *thread) {
    return turns_are_random() || (!(thread->flags & THREAD_IS_REALTIME) && !has_realtime_priority(thread));
}

/* A thread keeps the rest of its turn while it waits or is pre-empted. Returns whether none is left. */
static bool charge_turn(Thread *thread) {
    word used = switch_began - turn_resumed;
    thread->turn_left = used < thread->turn_left ? thread->turn_left - used : 0;
    return thread->turn_left == 0;
}

static void end_turn(Thread *thread) {
    if (thread->state == THREAD_RUNNABLE && takes_turns(thread) && queue_has_equals(thread)) {
        scheduler_wake(thread);
    }
    if (ready) {
        turns_shuffle(&ready);
    }
}

/* For the next alarm, or after `most` cycles if that is sooner. 0 sets no such bound. */
static void arm_timer(word most) {
    int64_t due = scheduler_alarm_count() ? next_alarm() : NEVER;
    if (due != NEVER) {
        int64_t left = due - scheduler_now();
        word wait = left < 1 ? 1 : left > TIMER_MAX ? TIMER_MAX : left;
        most = most && most < wait ? most : wait;
    }
    set_timer(most);
}

/*
 * A turn starts only now, and lasts at least as long as the switch did. It therefore outlasts the way back to the
 * program, however slow the memory.
 */
void scheduler_begin_turn(void) {
    Thread *thread = current_thread;
    turn_resumed = now_low();
    if (thread->turn_left == 0) {
        word length = turns_length();
        word switch_cycles = turn_resumed - switch_began;
        thread->turn_left = length > switch_cycles ? length : switch_cycles;
    }
    arm_timer(thread == ready && queue_has_equals(thread) && takes_turns(thread) ? thread->turn_left : 0);
}

/* The timer ends a powerdown even with interrupts off. */
PJ_ACCOUNT("idle") PJ_INLINE void idle(void) { pj_powerdown(); }

static void idle_until_one_is_ready(void) {
    while (!ready) {
        if (scheduler_alarm_count() == 0) {
            report_deadlock();
        }
        arm_timer(0);
        idle();
        switch_began = now_low();
        wake_due_threads();
    }
}

static Thread *choose(void) {
    if (in_firmware && ready != in_firmware && ready->kind != TASK_CRITICAL) {
        switch_deferred = true;
        return in_firmware;
    }
    return ready;
}

THREADS void scheduler_switch(void) {
    word psr = pj_read_psr();
    pj_write_psr(psr & ~PSR_IE);
    threads_switch_due = false;
    switch_began = now_low();
    wake_due_threads();
    if (charge_turn(current_thread)) {
        end_turn(current_thread);
    }
    idle_until_one_is_ready();
    Thread *next = choose();
    if (next != current_thread) {
        thread_switch(current_thread, next);
    }
    scheduler_begin_turn();
    pj_write_psr(psr);
}

void scheduler_switch_soon(void) {
    if (in_firmware) {
        switch_deferred = true;
    } else {
        set_timer(RETRY_CYCLES);
    }
}

void scheduler_suspend(ThreadState state, int64_t deadline) {
    scheduler_stop(current_thread, state, 0, deadline);
    scheduler_switch();
}

/* With slow memory or a cache conflict, the way back from an interrupt can outlast the wait for the next. */
static word retry_cycles = RETRY_CYCLES, retry_pc;

THREADS PJ_INTERRUPT static void timer_interrupt(void) {
    word pc = pj_trap_pc();
    if (java_is_safepoint(pc)) {
        retry_cycles = RETRY_CYCLES;
        scheduler_switch();
        return;
    }
    threads_switch_due = true;
    if (in_firmware == current_thread) {
        retry_cycles = RETRY_CYCLES;
        set_timer(0);
        return;
    }
    if (pc == retry_pc) {
        retry_cycles = 2 * retry_cycles + 1;
    }
    retry_pc = pc;
    set_timer(retry_cycles);
}

void scheduler_boot(Thread *main_thread) {
    realtime_alarms.threads = system_allocate((THREADS_MAX + 1) * sizeof(Thread *));
    plain_alarms.threads = system_allocate((THREADS_MAX + 1) * sizeof(Thread *));
    turns_boot();
    scheduler_wake(main_thread);
    install_trap(TRAP_INTERRUPT(BOARD_TIMER_LEVEL), timer_interrupt);
}

word threads_begin_long_work(void) {
    word psr = pj_read_psr();
    if (current_thread->kind != TASK_CRITICAL) {
        in_firmware = current_thread;
        pj_write_psr(psr | PSR_IE);
    }
    return psr;
}

static void leave_firmware(void) {
    in_firmware = 0;
    if (switch_deferred || threads_switch_due) {
        switch_deferred = false;
        scheduler_switch_soon();
    }
}

void threads_end_long_work(word psr) {
    pj_write_psr(psr);
    if (in_firmware == current_thread) {
        leave_firmware();
    }
}

THREADS void threads_admit_critical(void) {
    if (current_thread->kind == TASK_CRITICAL) {
        return;
    }
    bool in_long_work = in_firmware != 0;
    in_firmware = current_thread;
    scheduler_switch();
    if (!in_long_work) {
        leave_firmware();
    }
}
