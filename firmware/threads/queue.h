/*
 * A queue of threads, by effective priority and then by turn. Those of one priority form a ring, and each ring's first
 * thread leads to the next lower ring. No step depends on the number of threads.
 */
#ifndef FIRMWARE_THREADS_QUEUE_H
#define FIRMWARE_THREADS_QUEUE_H

#include <pj/threads.h>

/* Its first thread, or 0. */
typedef Thread *ThreadQueue;

typedef enum { LAST_AMONG_EQUALS, FIRST_AMONG_EQUALS } QueuePlace;

/* A thread is in at most one queue, and keeps its effective priority while it is there. */
void queue_add(ThreadQueue *queue, Thread *thread, QueuePlace place);
void queue_remove(Thread *thread);

/* The first thread goes last among its equals, `turns` times. */
void queue_rotate(ThreadQueue *queue, word turns);

PJ_INLINE int queue_has_equals(const Thread *thread) { return thread->after != thread; }

#endif
