#include "firmware/collectors/generational/regions.h"

/* GLOBAL3 is taken by the card table. */
static word mask;

PJ_WEAK void barrier_configure(void) { mask = region_mask(); }

PJ_WEAK bool barrier_before_write(const Write *write) { return crosses_regions(write, mask); }
