/*
 * Monitors. An uncontended lock lives only in the core's two lock registers. It gets a record, and its object's LOCK
 * bit is set, when it must leave them: at a thread switch, or to make room for a third.
 */
#ifndef FIRMWARE_THREADS_MONITORS_H
#define FIRMWARE_THREADS_MONITORS_H

#include <pj/threads.h>

typedef struct Monitor {
    struct Monitor *next;
    word *header;
    Thread *owner;
    word count;
} Monitor;

void monitors_boot(void);
void monitors_empty_registers(void);

/* Call once the stacks have been visited, which hold every locked object. */
void monitors_follow_moves(void);

#endif
