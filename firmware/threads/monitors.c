#include "firmware/threads/monitors.h"

#include <pj/chip.h>
#include <pj/collector.h>
#include <pj/trap.h>

#include "firmware/runtime/vectors.h"
#include "firmware/threads/scheduler.h"
#include "firmware/threads/turns.h"

enum { BUCKET_BITS = 9, BUCKETS = 1 << BUCKET_BITS };

static Monitor *buckets[BUCKETS]; /* by the object's address */
static word monitor_count;
static Pool monitor_pool;

PJ_INLINE Monitor **bucket_of(const word *header) {
    word address = (word)header >> 3;
    return &buckets[(address ^ address >> BUCKET_BITS ^ address >> 2 * BUCKET_BITS) % BUCKETS];
}

PJ_INLINE void add_to_table(Monitor *monitor) {
    Monitor **bucket = bucket_of(monitor->header);
    monitor->next = *bucket;
    *bucket = monitor;
}

static Monitor *find(Ref object) {
    word *header = object_header(object);
    Monitor *monitor = *header & HEADER_LOCK_BIT ? *bucket_of(header) : 0;
    while (monitor && monitor->header != header) {
        monitor = monitor->next;
    }
    return monitor;
}

PJ_HOT static Monitor *create(Ref object) {
    Monitor *monitor = pool_take(&monitor_pool, sizeof(Monitor));
    *monitor = (Monitor){.header = object_header(object), .owner = current_thread};
    *monitor->header |= HEADER_LOCK_BIT;
    add_to_table(monitor);
    monitor_count++;
    return monitor;
}

static void destroy(Monitor *monitor) {
    Monitor **link = bucket_of(monitor->header);
    while (*link != monitor) {
        link = &(*link)->next;
    }
    *link = monitor->next;
    monitor_count--;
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
    Monitor *taken = 0;
    for (word bucket = 0, left = monitor_count; left; bucket++) {
        for (Monitor *monitor; (monitor = buckets[bucket]); left--) {
            buckets[bucket] = monitor->next;
            monitor->next = taken;
            taken = monitor;
        }
    }
    for (Monitor *monitor; (monitor = taken);) {
        taken = monitor->next;
        monitor->header = object_header(place_now((Ref)monitor->header));
        add_to_table(monitor);
    }
}

void monitors_inherit_priority(Thread *thread, QueuePlace place) {
    for (;; thread = thread->monitor->owner) {
        word priority = thread->priority;
        for (const Monitor *monitor = thread->contended; monitor; monitor = monitor->next_contended) {
            word lent = monitor->blocked->effective_priority;
            priority = lent > priority ? lent : priority;
        }
        if (priority == thread->effective_priority) {
            return;
        }
        scheduler_set_effective_priority(thread, priority, place);
        if (thread->state != THREAD_BLOCKED) {
            return;
        }
    }
}

static void note_contention(Monitor *monitor) {
    monitor->next_contended = monitor->owner->contended;
    monitor->owner->contended = monitor;
}

static void forget_contention(const Monitor *monitor) {
    Monitor **link = &monitor->owner->contended;
    while (*link != monitor) {
        link = &(*link)->next_contended;
    }
    *link = monitor->next_contended;
}

static void block(Thread *thread, Monitor *monitor) {
    if (!monitor->blocked) {
        note_contention(monitor);
    }
    thread->monitor = monitor;
    scheduler_stop(thread, THREAD_BLOCKED, &monitor->blocked, NEVER);
    monitors_inherit_priority(monitor->owner, FIRST_AMONG_EQUALS);
}

/* The registers must be empty. */
PJ_HOT static void acquire(Ref object, word count) {
    Monitor *monitor = find(object);
    if (!monitor) {
        monitor = create(object);
    } else if (!monitor->owner) {
        monitor->owner = current_thread;
    } else if (monitor->owner != current_thread) {
        current_thread->lock = object;
        block(current_thread, monitor);
        scheduler_give_way_to(monitor->owner);
        scheduler_switch();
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

static void hand_over(Monitor *monitor) {
    forget_contention(monitor);
    turns_shuffle(&monitor->blocked);
    monitor->owner = monitor->blocked;
    scheduler_wake(monitor->owner);
    if (monitor->blocked) {
        note_contention(monitor);
    }
    monitors_inherit_priority(current_thread, FIRST_AMONG_EQUALS);
}

/* Returns whether another thread got the monitor. */
PJ_HOT static bool release(Monitor *monitor) {
    monitor->count = 0;
    if (monitor->blocked) {
        hand_over(monitor);
        return true;
    }
    monitor->owner = 0;
    if (monitor->waits == 0) {
        destroy(monitor);
    }
    return false;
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
    monitor->waits++;
    release(monitor);
    current_thread->lock = object;
    scheduler_stop(current_thread, THREAD_WAITING, &monitor->waiting, millis ? scheduler_after_millis(millis) : NEVER);
    scheduler_switch();
    bool was_notified = monitor->owner == current_thread;
    object = current_thread->lock;
    current_thread->lock = 0;
    acquire(object, count);
    monitor->waits--;
    /* An interrupt that comes second stays pending, so that the notification is not lost. */
    if (!was_notified) {
        thread_throw_if_interrupted();
    }
}

/* A notified thread could only block on the monitor, so it is put there without running. */
static void notify(Ref object, bool all) {
    Monitor *monitor = own_or_throw(object);
    while (monitor->waiting) {
        turns_shuffle(&monitor->waiting);
        block(monitor->waiting, monitor);
        if (!all) {
            return;
        }
        threads_poll();
    }
}

THREADS void Java_java_lang_Object_notify(Ref object) { notify(object, false); }

THREADS void Java_java_lang_Object_notifyAll(Ref object) { notify(object, true); }

int32_t Java_java_lang_Thread_ownsMonitor(Ref object) { return find_own(object) != 0; }
