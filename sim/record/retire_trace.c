/* Writes the retire trace: cycle, pc, size or trap type, OPTOP, VARS and the top of the stack. */
#include "sim/record/retire_trace.h"

#include <inttypes.h>

static void write_group(void *context, const CpuRetire *group) {
    char size[8];
    snprintf(size, sizeof size, group->trap ? "T%02x" : "%u", group->trap ? group->trap : group->size);
    fprintf(context, "%" PRIu64 " %08" PRIx32 " %s %08" PRIx32 " %08" PRIx32 " %08" PRIx32 "\n", group->cycle,
            group->pc, size, group->optop, group->vars, group->top);
}

CpuObserver retire_trace_observer(FILE *out) { return (CpuObserver){.context = out, .retire = write_group}; }
