/* Where marking starts: the threads, and the root set of red objects that refer to the heap. */
#ifndef FIRMWARE_GC_ROOTS_H
#define FIRMWARE_GC_ROOTS_H

#include "firmware/probe.h"

#include <stdbool.h>

/* Shades what the stacks and the firmware's own records refer to. */
void roots_shade_threads(void);

/* The root set is scanned once in a cycle, an object at a time. Each step returns the bytes that it covered. */
void roots_start(void);
bool roots_pending(void);
int32_t roots_scan_next(void);

/* A scope's roots go with it, even in the middle of a scan. */
void roots_forget(Region *scope);

#endif
