/* Threads whose wait ends at a time, Thread.wake, in a binary heap. */
#ifndef FIRMWARE_THREADS_ALARMS_H
#define FIRMWARE_THREADS_ALARMS_H

#include "firmware/threads/scheduler.h"

typedef struct {
    Thread **threads; /* from index 1; a thread's index is its `timed` */
    word count;
} Alarms;

void alarms_add(Alarms *alarms, Thread *thread);
void alarms_remove(Alarms *alarms, Thread *thread);

PJ_INLINE Thread *alarms_first(const Alarms *alarms) { return alarms->threads[1]; }

PJ_INLINE int64_t alarms_next_time(const Alarms *alarms) {
    return alarms->count ? instant_cycles(alarms_first(alarms)->wake) : NEVER;
}

#endif
