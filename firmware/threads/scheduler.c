#include "firmware/threads/scheduler.h"

#include <pj/board.h>
#include <pj/chip.h>
#include <pj/runtime.h>
#include <pj/trap.h>

#include "firmware/memory/memory.h"
#include "firmware/runtime/vectors.h"
#include "firmware/threads/context.h"
#include "firmware/threads/deadlock.h"
#include "firmware/threads/monitors.h"

enum {
    RETRY_CYCLES = 97,         /* odd, so that retries do not keep step with a loop */
    CYCLES_PER_MILLI = 100000, /* pjsim.internal.Time has the same clock */
    TIMER_MAX = 1 << 30,
    SHORTEST_RANDOM_TIME = 1 << 11,
    RANDOM_SLICE_SCALES = 7,
    RANDOM_START_SCALES = 20,
};

volatile word threads_switch_due;

static Thread *in_firmware;  /* the ordinary thread that is doing long work, during which no other may run */
static bool switch_deferred; /* one wanted to */
static Thread *sliced;       /* the last thread to run that takes turns */
static int64_t slice_end;
static word next_turn;
static word random_state;

int64_t scheduler_now(void) {
    word low = pj_ncload_word(BOARD_CYCLES_LOW);
    return (int64_t)pj_ncload_word(BOARD_CYCLES_HIGH) << 32 | low;
}

int64_t scheduler_after_millis(int64_t millis) {
    return millis < NEVER / 2 / CYCLES_PER_MILLI ? scheduler_now() + millis * CYCLES_PER_MILLI : NEVER / 2;
}

static void set_timer(word cycles) { pj_ncstore_word(BOARD_TIMER, cycles); }

static word next_random(void) {
    random_state ^= random_state << 13;
    random_state ^= random_state >> 17;
    random_state ^= random_state << 5;
    return random_state;
}

static void give_turn(Thread *thread) { thread->turn = settings.schedule_seed ? next_random() : next_turn++; }

/* Real-time threads run until they wait, unless the user has asked for random schedules. */
static bool takes_turns(const Thread *thread) {
    return settings.schedule_seed || !(thread->flags & THREAD_IS_REALTIME);
}

/* Every power of two is as likely, since races come at every scale. */
static word random_cycles(word scales) {
    word scale = SHORTEST_RANDOM_TIME << next_random() % scales;
    return scale + (next_random() & (scale - 1));
}

static void end_slice(int64_t now) {
    for (Thread *thread = all_threads; thread; thread = thread->next) {
        if (thread == sliced || settings.schedule_seed) {
            give_turn(thread);
        }
    }
    slice_end = now + (settings.schedule_seed ? random_cycles(RANDOM_SLICE_SCALES) : settings.quantum);
}

void scheduler_wake(Thread *thread) {
    thread->state = THREAD_RUNNABLE;
    thread->timed = false;
    give_turn(thread);
}

/* A late start, of anything from microseconds to seconds, lets one thread run to its end even if it sleeps. */
void scheduler_start(Thread *thread) {
    scheduler_wake(thread);
    if (settings.schedule_seed && next_random() % 4 != 0) {
        thread->state = THREAD_SLEEPING;
        thread->timed = true;
        thread->wake = instant_at(scheduler_now() + random_cycles(RANDOM_START_SCALES));
    }
}

/* Returns when the next is due. */
static int64_t wake_due_threads(int64_t now) {
    int64_t next = NEVER;
    for (Thread *thread = all_threads; thread; thread = thread->next) {
        if (!thread->timed) {
            continue;
        }
        int64_t wake = instant_cycles(thread->wake);
        if (wake <= now) {
            scheduler_wake(thread);
            thread->release = thread->wake;
        } else if (wake < next) {
            next = wake;
        }
    }
    return next;
}

/* A blocked thread lends its priority by having the thread that it waits for run in its place. */
static Thread *runs_for(Thread *thread) {
    Thread *slow = thread;
    for (word hops = 1; thread->state == THREAD_BLOCKED; hops++) {
        thread = thread->monitor->owner;
        if (thread == slow) {
            return 0;
        }
        if (hops % 2 == 0) {
            slow = slow->monitor->owner;
        }
    }
    return thread->state == THREAD_RUNNABLE ? thread : 0;
}

bool scheduler_goes_before(const Thread *thread, const Thread *other) {
    if (thread->priority != other->priority) {
        return thread->priority > other->priority;
    }
    return (int32_t)(thread->turn - other->turn) < 0;
}

static Thread *choose(void) {
    Thread *best = 0;
    for (Thread *thread = all_threads; thread; thread = thread->next) {
        if ((!best || scheduler_goes_before(thread, best)) && runs_for(thread)) {
            best = thread;
        }
    }
    if (!best) {
        return 0;
    }
    if (takes_turns(best)) {
        sliced = best;
    }
    Thread *runner = runs_for(best);
    if (in_firmware && runner != in_firmware && runner->kind != TASK_CRITICAL) {
        switch_deferred = true;
        return in_firmware;
    }
    return runner;
}

static void arm_timer(int64_t due) {
    if (due == NEVER) {
        set_timer(0);
        return;
    }
    int64_t wait = due - scheduler_now();
    set_timer(wait < 1 ? 1 : wait > TIMER_MAX ? TIMER_MAX : wait);
}

/* The timer ends a powerdown even with interrupts off. */
PJ_ACCOUNT("idle") PJ_INLINE void idle(void) { pj_powerdown(); }

static Thread *choose_or_idle(void) {
    for (;;) {
        int64_t now = scheduler_now();
        int64_t due = wake_due_threads(now);
        if (now >= slice_end) {
            end_slice(now);
        }
        Thread *next = choose();
        if (next) {
            bool shares_core = all_threads->next && takes_turns(next);
            arm_timer(shares_core && slice_end < due ? slice_end : due);
            return next;
        }
        if (due == NEVER) {
            report_deadlock();
        }
        arm_timer(due);
        idle();
    }
}

THREADS void scheduler_switch(void) {
    word psr = pj_read_psr();
    pj_write_psr(psr & ~PSR_IE);
    threads_switch_due = false;
    Thread *next = choose_or_idle();
    if (next != current_thread) {
        thread_switch(current_thread, next);
    }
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
    current_thread->state = state;
    current_thread->timed = deadline != NEVER;
    current_thread->wake = instant_at(deadline);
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

void scheduler_boot(void) {
    /* Neighbouring seeds should give unrelated schedules, and the generator must not start at 0. */
    random_state = settings.schedule_seed * 0x9e3779b9U | 1;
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
