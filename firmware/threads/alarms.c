#include "firmware/threads/alarms.h"

/* Threads that are due together wake in the order in which they were started. */
static bool is_earlier(const Thread *thread, const Thread *other) {
    if (thread->wake.high != other->wake.high) {
        return (int32_t)thread->wake.high < (int32_t)other->wake.high;
    }
    return thread->wake.low != other->wake.low ? thread->wake.low < other->wake.low : thread->id < other->id;
}

PJ_INLINE void put(Thread **threads, word index, Thread *thread) {
    threads[index] = thread;
    thread->timed = index;
}

static void fill_gap(Alarms *alarms, word gap, Thread *thread) {
    Thread **threads = alarms->threads;
    for (; gap > 1 && is_earlier(thread, threads[gap / 2]); gap /= 2) {
        put(threads, gap, threads[gap / 2]);
    }
    for (word child = 2 * gap; child <= alarms->count; child = 2 * gap) {
        child += child < alarms->count && is_earlier(threads[child + 1], threads[child]);
        if (is_earlier(thread, threads[child])) {
            break;
        }
        put(threads, gap, threads[child]);
        gap = child;
    }
    put(threads, gap, thread);
}

void alarms_add(Alarms *alarms, Thread *thread) { fill_gap(alarms, ++alarms->count, thread); }

void alarms_remove(Alarms *alarms, Thread *thread) {
    Thread *last = alarms->threads[alarms->count--];
    if (last != thread) {
        fill_gap(alarms, thread->timed, last);
    }
    thread->timed = 0;
}
