#include "firmware/threads/monitors.h"

#include <pj/chip.h>
#include <pj/collector.h>
#include <pj/trap.h>

#include "firmware/runtime/vectors.h"
#include "firmware/threads/scheduler.h"

static Monitor *monitors; /* those that are held; the newest first */
static Pool monitor_pool;

static Monitor *find(Ref object) {
    word *header = object_header(object);
    Monitor *monitor = *header & HEADER_LOCK_BIT ? monitors : 0;
    while (monitor && monitor->header != header) {
        monitor = monitor->next;
    }
    return monitor;
}

PJ_HOT static Monitor *create(Ref object) {
    Monitor *monitor = pool_take(&monitor_pool, sizeof(Monitor));
    *monitor = (Monitor){.next = monitors, .header = object_header(object), .owner = current_thread};
    *monitor->header |= HEADER_LOCK_BIT;
    monitors = monitor;
    return monitor;
}

static void destroy(Monitor *monitor) {
    Monitor **link = &monitors;
    while (*link != monitor) {
        link = &(*link)->next;
    }
    *link = monitor->next;
    *monitor->header &= ~HEADER_LOCK_BIT;
    pool_give(&monitor_pool, monitor);
}

PJ_HOT static void record_register(Ref object, word lock_count) {
    if (object) {
        Monitor *monitor = lock_count & LOCKCOUNT_CACHED_ONLY ? create(object) : find(object);
        monitor->count = lock_count & LOCKCOUNT_COUNT;
    }
}

static void clear_registers(void) {
    pj_write_lockaddr0(0);
    pj_write_lockcount0(0);
    pj_write_lockaddr1(0);
    pj_write_lockcount1(0);
}

void monitors_empty_registers(void) {
    if (pj_read_lockaddr0() | pj_read_lockaddr1()) {
        record_register(pj_read_lockaddr0(), pj_read_lockcount0());
        record_register(pj_read_lockaddr1(), pj_read_lockcount1());
        clear_registers();
    }
}

/* A lock register drops a reference's handle bit, so a collector could not be trusted to copy from it. */
static Ref place_now(Ref object) { return object && object_has_moved(object) ? object_moved_to(object) : object; }

void monitors_follow_moves(void) {
    pj_write_lockaddr0(place_now(pj_read_lockaddr0()));
    pj_write_lockaddr1(place_now(pj_read_lockaddr1()));
    for (Monitor *monitor = monitors; monitor; monitor = monitor->next) {
        monitor->header = object_header(place_now((Ref)monitor->header));
    }
}

/* The registers must be empty. */
PJ_HOT static void acquire(Ref object, word count) {
    Monitor *monitor = find(object);
    if (!monitor) {
        monitor = create(object);
    } else if (monitor->owner != current_thread) {
        current_thread->lock = object;
        current_thread->monitor = monitor;
        scheduler_suspend(THREAD_BLOCKED, NEVER);
        object = current_thread->lock;
        current_thread->lock = 0;
    }
    monitor->count += count;
    /* Nested entries now cost no trap, and LOCKWANT makes the last exit take one. */
    if (monitor->count <= LOCKCOUNT_COUNT) {
        pj_write_lockaddr0(object);
        pj_write_lockcount0(monitor->count | LOCKCOUNT_WANT);
    }
}

/* Threads that wait keep the turn that they had. */
static Thread *first_in_line(ThreadState state, const word *header) {
    Thread *first = 0;
    for (Thread *thread = all_threads; thread; thread = thread->next) {
        if (thread->state == state && object_header(thread->lock) == header &&
            (!first || scheduler_goes_before(thread, first))) {
            first = thread;
        }
    }
    return first;
}

/* Returns whether another thread got the monitor. */
PJ_HOT static bool release(Monitor *monitor) {
    Thread *heir = first_in_line(THREAD_BLOCKED, monitor->header);
    if (!heir) {
        destroy(monitor);
        return false;
    }
    monitor->owner = heir;
    monitor->count = 0;
    scheduler_wake(heir);
    return true;
}

PJ_HOT static Monitor *find_own(Ref object) {
    monitors_empty_registers();
    Monitor *monitor = find(object);
    return monitor && monitor->owner == current_thread ? monitor : 0;
}

static Monitor *own_or_throw(Ref object) {
    Monitor *monitor = find_own(object);
    if (!monitor) {
        THROW("java/lang/IllegalMonitorStateException", "current thread is not owner");
    }
    return monitor;
}

THREADS PJ_TRAP PJ_HOT static void lock_enter_miss(Ref object) {
    monitors_empty_registers();
    if (!(*object_header(object) & HEADER_LOCK_BIT)) {
        pj_trap_resume();
    }
    acquire(object, 1);
    pj_trap_step(1);
}

THREADS PJ_TRAP PJ_HOT static void lock_exit_miss(Ref object) {
    Monitor *monitor = own_or_throw(object);
    if (--monitor->count == 0 && release(monitor)) {
        scheduler_switch();
    }
    pj_trap_step(1);
}

THREADS PJ_TRAP static void lock_release(Ref object) {
    if (release(own_or_throw(object))) {
        scheduler_switch();
    }
    pj_trap_step(1);
}

/* A register never holds a count of 0, so only an entry overflows. The count goes on in the record. */
THREADS PJ_TRAP static void lock_count_overflow(Ref object) {
    own_or_throw(object)->count = LOCKCOUNT_COUNT + 1;
    pj_trap_step(1);
}

void monitors_boot(void) {
    clear_registers();
    install_trap(TRAP_LOCK_ENTER_MISS, lock_enter_miss);
    install_trap(TRAP_LOCK_EXIT_MISS, lock_exit_miss);
    install_trap(TRAP_LOCK_RELEASE, lock_release);
    install_trap(TRAP_LOCK_COUNT_OVERFLOW, lock_count_overflow);
}

THREADS void Java_java_lang_Object_waitMillis(Ref object, int64_t millis) {
    Monitor *monitor = own_or_throw(object);
    thread_throw_if_interrupted();
    word count = monitor->count;
    release(monitor);
    current_thread->lock = object;
    scheduler_suspend(THREAD_WAITING, millis ? scheduler_after_millis(millis) : NEVER);
    object = current_thread->lock;
    current_thread->lock = 0;
    acquire(object, count);
    thread_throw_if_interrupted();
}

/* A woken thread of higher priority blocks on the monitor at once, and so lends the caller its priority. */
static void notify(Ref object, bool all) {
    const word *header = own_or_throw(object)->header;
    Thread *waiter = first_in_line(THREAD_WAITING, header);
    if (!waiter) {
        return;
    }
    do {
        scheduler_wake(waiter);
    } while (all && (waiter = first_in_line(THREAD_WAITING, header)));
    scheduler_switch();
}

THREADS void Java_java_lang_Object_notify(Ref object) { notify(object, false); }

THREADS void Java_java_lang_Object_notifyAll(Ref object) { notify(object, true); }

int32_t Java_java_lang_Thread_ownsMonitor(Ref object) { return find_own(object) != 0; }
