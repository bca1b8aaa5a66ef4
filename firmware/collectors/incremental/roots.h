/* The root set of red objects that refer to the heap. A scope's roots go with it, even in the middle of a scan. */
#ifndef FIRMWARE_COLLECTORS_INCREMENTAL_ROOTS_H
#define FIRMWARE_COLLECTORS_INCREMENTAL_ROOTS_H

#include <stdbool.h>

#include "firmware/probe.h"

/* The root set is scanned once in a cycle, an object at a time. Each step returns the bytes that it covered. */
void roots_start(void);
bool roots_pending(void);
int32_t roots_scan_next(void);

#endif
