/* The retire trace: a line of text for each group that completes. */
#ifndef SIM_RECORD_RETIRE_TRACE_H
#define SIM_RECORD_RETIRE_TRACE_H

#include <stdio.h>

#include "cpu/events.h"

/* An observer that writes to `out`. The caller opens it, and checks it for errors when closing it. */
CpuObserver retire_trace_observer(FILE *out);

#endif
