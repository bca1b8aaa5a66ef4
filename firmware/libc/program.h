/* The memory of a C program. The heap runs from the image's end up to HEAP_END. */
#ifndef FIRMWARE_LIBC_PROGRAM_H
#define FIRMWARE_LIBC_PROGRAM_H

#include "firmware/map.h"

/* The two stacks grow away from each other. */
enum {
    STACK_BYTES = 8 << 20,
    AGGREGATE_END = MEMORY_END - (32 << 20), /* an access between here and the devices traps */
    AGGREGATE_STACK = AGGREGATE_END - (32 << 20),
    STACK_TOP = AGGREGATE_STACK - 1024, /* the dribbler reaches above the top of a stack */
    STACK_LIMIT = STACK_TOP - STACK_BYTES,
    HEAP_END = STACK_LIMIT - (1 << 20), /* leaves room to report an overflow */
};

#endif
