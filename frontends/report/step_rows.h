/* One instruction group as the page shows it: its text, its line of source, its stages and its cycles. */
#ifndef FRONTENDS_REPORT_STEP_ROWS_H
#define FRONTENDS_REPORT_STEP_ROWS_H

#include "frontends/report/tables.h"
#include "sim/observe/accounts.h"

typedef struct {
    uint32_t pc;
    uint8_t size, trap, account;
    uint64_t entered[CPU_STAGE_COUNT + 1]; /* each stage, and then when it left the pipeline */
    uint32_t cycles;                       /* that it adds to the assignment's cost */
    bool is_abandoned;                     /* thrown away by a flush */
    bool is_store;                         /* the assignment's own */
} PlayerStep;

bool step_stores_reference(const PlayerStep *step, const Cpu *cpu);

/* Its number in TABLE_STEPS. `before` is the step shown above it, in the same array, or NULL. Times are counted from
 * that one, so that rows recur. */
json_t *step_row(const PlayerStep *step, const PlayerStep *before, const Cpu *cpu, const Image *image, Tables *tables);

#endif
