/* Sweeping: frees the white objects and whitens the black ones. */
#ifndef FIRMWARE_COLLECTORS_INCREMENTAL_SWEEP_H
#define FIRMWARE_COLLECTORS_INCREMENTAL_SWEEP_H

#include <stdbool.h>
#include <stdint.h>

void sweep_start(void);

/* Sweeps about `budget` bytes. Returns whether the whole heap is swept. */
bool sweep(int32_t budget);

#endif
