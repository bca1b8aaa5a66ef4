#include "frontends/compare/standing.h"

#include <math.h>
#include <string.h>

#define SAME_WORK_TOLERANCE 0.01

static bool every_column_ends_as(const Comparison *comparison, const VariantRun *run) {
    bool alike = true;
    FOR_EACH_COLUMN(column, comparison) {
        alike &= column->runs->state == PJSIM_EXITED && column->runs->status == run->status &&
                 ran_out_of_memory(column->runs) == ran_out_of_memory(run);
    }
    return alike;
}

/* A program may mean to exit with a status, or to fill the heap. Then it does so under every variant. */
static Standing standing_of_run(const Comparison *comparison, const VariantRun *run) {
    if (run->state != PJSIM_EXITED || !run->statistics) {
        bool failed = run->statistics && (run->state == PJSIM_FAULTED || run->state == PJSIM_CHECK_FAILED);
        return failed ? STANDING_FAILED : STANDING_CUT_SHORT;
    }
    bool ran_out = ran_out_of_memory(run);
    bool threw = run->status && (ran_out || strstr(run->printed.errors->str, "Exception in thread"));
    bool is_clean = !run->status && !ran_out;
    return is_clean || (!threw && every_column_ends_as(comparison, run)) ? STANDING_COMPLETE : STANDING_FAILED;
}

const VariantRun *deciding_run(const Comparison *comparison, const Column *column) {
    const VariantRun *worst = column->runs;
    FOR_EACH_RUN(run, column, comparison) {
        worst = standing_of_run(comparison, run) > standing_of_run(comparison, worst) ? run : worst;
    }
    return worst;
}

Standing standing_of(const Comparison *comparison, const Column *column) {
    return standing_of_run(comparison, deciding_run(comparison, column));
}

const Column *first_complete(const Comparison *comparison) {
    FOR_EACH_COLUMN(column, comparison) {
        if (is_complete(comparison, column)) {
            return column;
        }
    }
    return NULL;
}

static const Column *first_to_differ(const Comparison *comparison,
                                     bool (*differ)(const VariantRun *, const VariantRun *)) {
    const Column *first = first_complete(comparison);
    FOR_EACH_COLUMN(column, comparison) {
        if (is_complete(comparison, column) && differ(column->runs, first->runs)) {
            return column;
        }
    }
    return NULL;
}

static bool outputs_differ(const VariantRun *a, const VariantRun *b) {
    return strcmp(a->printed.output_digest, b->printed.output_digest) != 0;
}

static bool assignments_differ(const VariantRun *a, const VariantRun *b) {
    double expected = statistic_real(b->statistics, "barrier.assignments");
    return fabs(statistic_real(a->statistics, "barrier.assignments") - expected) > SAME_WORK_TOLERANCE * expected;
}

const Column *first_to_disagree(const Comparison *comparison) { return first_to_differ(comparison, outputs_differ); }

const Column *first_to_do_other_work(const Comparison *comparison) {
    return first_to_differ(comparison, assignments_differ);
}
