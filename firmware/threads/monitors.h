/*
 * Monitors. An uncontended lock lives only in the core's two lock registers. It gets a record, and its object's LOCK
 * bit is set, when it must leave them: at a thread switch, or to make room for a third.
 */
#ifndef FIRMWARE_THREADS_MONITORS_H
#define FIRMWARE_THREADS_MONITORS_H

#include "firmware/threads/queue.h"

typedef struct Monitor {
    struct Monitor *next; /* with the same hash */
    word *header;
    Thread *owner; /* 0 if the record is kept only for the threads inside `wait` */
    word count;
    ThreadQueue blocked;
    ThreadQueue waiting;
    word waits;                     /* calls of `wait` that have not returned */
    struct Monitor *next_contended; /* among its owner's, while any thread is blocked */
} Monitor;

void monitors_boot(void);
void monitors_empty_registers(void);

/* Gives the thread the highest of its own priority and those of the threads that it blocks, and likewise the owner
 * of any monitor on which it is blocked. */
void monitors_inherit_priority(Thread *thread, QueuePlace place);

/* Call once the stacks have been visited, which hold every locked object. */
void monitors_follow_moves(void);

#endif
