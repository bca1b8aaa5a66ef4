/* The name under which users' handlers include the incremental collector's marking. */
#ifndef FIRMWARE_GC_MARK_H
#define FIRMWARE_GC_MARK_H

#include "firmware/collectors/incremental/mark.h"

#endif
