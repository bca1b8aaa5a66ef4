/* How threads of equal priority take turns: in order and for --quantum cycles, or at random under --schedule-seed. */
#ifndef FIRMWARE_THREADS_TURNS_H
#define FIRMWARE_THREADS_TURNS_H

#include <pj/space.h>

#include "firmware/threads/queue.h"

void turns_boot(void);

PJ_INLINE int turns_are_random(void) { return settings.schedule_seed != 0; }

/* Where a thread joins a queue. */
QueuePlace turns_place(void);

/* Under a random schedule, puts any of the first thread's equals first. The queue is not empty. */
void turns_shuffle(ThreadQueue *queue);

/* In cycles. */
word turns_length(void);
word turns_start_delay(void);

#endif
