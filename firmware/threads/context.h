/* Switching the core from one thread to another. */
#ifndef FIRMWARE_THREADS_CONTEXT_H
#define FIRMWARE_THREADS_CONTEXT_H

#include <pj/threads.h>

/* Sets up a new thread's stack, so that the first switch to it calls `entry` with interrupts off. */
void context_prepare(Thread *thread, word aggregate_stack, void (*entry)(void));

/* Call with interrupts off. Returns when some thread switches back. */
PROBE void thread_switch(Thread *from, Thread *to);

#endif
