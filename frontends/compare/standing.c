#include "frontends/compare/standing.h"

#include <math.h>
#include <string.h>

#define SAME_WORK_TOLERANCE 0.01

static bool every_column_ends_as(const Comparison *comparison, const Trial *trial) {
    bool alike = true;
    FOR_EACH_COLUMN(column, comparison) {
        alike &= column->trials->state == PJSIM_EXITED && column->trials->status == trial->status &&
                 trial_ran_out_of_memory(column->trials) == trial_ran_out_of_memory(trial);
    }
    return alike;
}

/* A program may mean to exit with a status, or to fill the heap. Then it does so under every variant. */
static Standing standing_of_trial(const Comparison *comparison, const Trial *trial) {
    if (trial->state != PJSIM_EXITED || !trial->statistics) {
        bool failed = trial->statistics && (trial->state == PJSIM_FAULTED || trial->state == PJSIM_CHECK_FAILED);
        return failed ? STANDING_FAILED : STANDING_CUT_SHORT;
    }
    bool ran_out = trial_ran_out_of_memory(trial);
    bool threw = trial->status && (ran_out || strstr(trial->printed.errors->str, "Exception in thread"));
    bool is_clean = !trial->status && !ran_out;
    return is_clean || (!threw && every_column_ends_as(comparison, trial)) ? STANDING_COMPLETE : STANDING_FAILED;
}

const Trial *deciding_trial(const Comparison *comparison, const Column *column) {
    const Trial *worst = column->trials;
    FOR_EACH_TRIAL(trial, column, comparison) {
        worst = standing_of_trial(comparison, trial) > standing_of_trial(comparison, worst) ? trial : worst;
    }
    return worst;
}

Standing standing_of(const Comparison *comparison, const Column *column) {
    return standing_of_trial(comparison, deciding_trial(comparison, column));
}

const Column *first_complete(const Comparison *comparison) {
    FOR_EACH_COLUMN(column, comparison) {
        if (is_complete(comparison, column)) {
            return column;
        }
    }
    return NULL;
}

static const Column *first_to_differ(const Comparison *comparison, bool (*differ)(const Trial *, const Trial *)) {
    const Column *first = first_complete(comparison);
    FOR_EACH_COLUMN(column, comparison) {
        if (is_complete(comparison, column) && differ(column->trials, first->trials)) {
            return column;
        }
    }
    return NULL;
}

static bool outputs_differ(const Trial *a, const Trial *b) {
    return strcmp(a->printed.output_digest, b->printed.output_digest) != 0;
}

static bool assignments_differ(const Trial *a, const Trial *b) {
    double expected = statistic_real(b->statistics, "barrier.assignments");
    return fabs(statistic_real(a->statistics, "barrier.assignments") - expected) > SAME_WORK_TOLERANCE * expected;
}

const Column *first_to_disagree(const Comparison *comparison) { return first_to_differ(comparison, outputs_differ); }

const Column *first_to_do_other_work(const Comparison *comparison) {
    return first_to_differ(comparison, assignments_differ);
}
