#include "frontends/verify/judgement.h"

#include "frontends/verify/coverage.h"
#include "frontends/verify/shrink.h"
#include "sim/measure/statistics.h"
#include "sim/options/options.h"

/* A random run with fewer has not tested the collector. */
enum { LEAST_COLLECTIONS = 3 };

static const struct {
    const char *name;
    int exit_status;
} verdicts[] = {
    [VERDICT_PASSED] = {"passed", 0},
    [VERDICT_INCOMPLETE] = {"incomplete", PJSIM_EXIT_FAULT},
    [VERDICT_CUT_SHORT] = {"cut-short", PJSIM_EXIT_CYCLE_LIMIT},
    [VERDICT_REFUSED] = {"refused", PJSIM_EXIT_REFUSED},
    [VERDICT_LOOPS] = {"loops", PJSIM_EXIT_CHECK_FAILED},
    [VERDICT_CRASHES] = {"crashes", PJSIM_EXIT_CHECK_FAILED},
    [VERDICT_UNSOUND] = {"unsound", PJSIM_EXIT_CHECK_FAILED},
    [VERDICT_INTERRUPTED] = {"interrupted", PJSIM_EXIT_INTERRUPTED},
};

static const DesignVerdict verdict_of_ending[] = {
    [TRIAL_PASSED] = VERDICT_PASSED,  [TRIAL_ABANDONED] = VERDICT_INTERRUPTED, [TRIAL_REFUSED] = VERDICT_REFUSED,
    [TRIAL_MISSED] = VERDICT_UNSOUND, [TRIAL_FAULTED] = VERDICT_UNSOUND,       [TRIAL_CRASHED] = VERDICT_CRASHES,
    [TRIAL_LOOPED] = VERDICT_LOOPS,   [TRIAL_CUT_SHORT] = VERDICT_CUT_SHORT,
};

DesignVerdict judgement_verdict(const json_t *judgement) {
    DesignVerdict verdict = 0;
    while (g_strcmp0(verdicts[verdict].name, json_string_value(json_object_get(judgement, "verdict"))) != 0 &&
           verdict < VERDICT_INTERRUPTED) {
        verdict++;
    }
    return verdict;
}

int verdict_exit_status(DesignVerdict verdict) { return verdicts[verdict].exit_status; }

static void give_verdict(json_t *judgement, DesignVerdict verdict, const char *problem) {
    json_object_set_new(judgement, "verdict", json_string(verdicts[verdict].name));
    json_object_set_new(judgement, "exit_status", json_integer(verdicts[verdict].exit_status));
    json_object_set_new(judgement, "failure", problem ? json_pack("{ss}", "problem", problem) : json_null());
}

json_t *judgement_without_run(const PjsimConfig *config, DesignVerdict verdict, const char *problem) {
    json_t *judgement = json_pack("{so}", "config", config_to_json(config, OPTIONS_EXPERIMENT & ~OPTIONS_PROGRAM));
    give_verdict(judgement, verdict, problem);
    return judgement;
}

/* A failure ends the later trials alone, so the first to fail is the same however the threads run. */
static void run_in_order(void *item, void *context) {
    Trial *trial = item;
    GPtrArray *trials = context;
    trial_run(trial);
    for (guint i = trials->len - 1; trial->ending != TRIAL_PASSED && trials->pdata[i] != trial; i--) {
        ((Trial *)trials->pdata[i])->is_unwanted = true;
    }
}

/* Returns the trials up to the first that did not pass. */
static GPtrArray *run_trials(const PjsimConfig *config, const Claims *claims, unsigned threads) {
    g_autoptr(GPtrArray) scripts = plan_scripts(claims, config->seed);
    GPtrArray *trials = g_ptr_array_new_with_free_func((GDestroyNotify)trial_free);
    for (guint i = 0; i < scripts->len; i++) {
        g_ptr_array_add(trials, trial_new(config, claims, g_strdupv(scripts->pdata[i])));
    }
    GThreadPool *pool = g_thread_pool_new(run_in_order, trials, (int)threads, false, NULL);
    for (guint i = 0; i < trials->len; i++) {
        g_thread_pool_push(pool, trials->pdata[i], NULL);
    }
    g_thread_pool_free(pool, false, true);
    guint count = 1;
    while (count < trials->len && ((Trial *)trials->pdata[count - 1])->ending == TRIAL_PASSED) {
        count++;
    }
    g_ptr_array_set_size(trials, (int)count);
    return trials;
}

static void add_counts(json_t *judgement, const GPtrArray *trials, const PjsimConfig *config, const Claims *claims) {
    g_autoptr(GArray) met = g_array_new(false, false, sizeof(MetCase));
    json_int_t stores = 0, collections = 0, cycles = 0, required = 0, told = 0;
    for (guint i = 0; i < trials->len; i++) {
        const Trial *trial = trials->pdata[i];
        g_array_append_vals(met, trial->met->data, trial->met->len);
        stores += (json_int_t)trial->stores;
        collections += (json_int_t)trial->collections;
        cycles += (json_int_t)trial->cycles;
        told += trial->stories_told;
    }
    for (const Story *story = stories; story->name; story++) {
        required += story_is_required(story, claims);
    }
    json_object_update_new(judgement,
                           json_pack("{so s{sI sI} sI sI sI sb ss?}", "cases", coverage_of(met, claims, config->stats),
                                     "stories", "required", required, "met", told, "stores", stores, "collections",
                                     collections, "cycles", cycles, "claims_refusals", claims->refuses_illegal_stores,
                                     "warnings", ((const Trial *)trials->pdata[0])->warnings));
}

/* NULL if nothing is. */
static const char *what_is_untested(const json_t *judgement, const GPtrArray *trials) {
    if (statistic_count(judgement, "cases.met") < statistic_count(judgement, "cases.required") ||
        statistic_count(judgement, "stories.met") < statistic_count(judgement, "stories.required")) {
        return "the battery could not bring about every case that the descriptors call for";
    }
    for (guint i = 0; i < trials->len; i++) {
        if (((const Trial *)trials->pdata[i])->collections < LEAST_COLLECTIONS) {
            return "the collector hardly collected, so nothing shows that it keeps what is reachable";
        }
    }
    /* A handler that is misspelt, or never called, must not pass on the shipped one's merit. */
    const Trial *first = trials->pdata[0];
    return first->config->firmware && !first->has_users_code
               ? "no code of the --firmware file is linked: it has no handler that this barrier calls and that does "
                 "anything"
               : NULL;
}

json_t *judge_design(const PjsimConfig *config, const Claims *claims, unsigned threads) {
    g_autoptr(GPtrArray) trials = run_trials(config, claims, threads);
    const Trial *last = trials->pdata[trials->len - 1];
    json_t *judgement = judgement_without_run(config, verdict_of_ending[last->ending], last->problem);
    if (last->ending == TRIAL_REFUSED) {
        return judgement;
    }
    add_counts(judgement, trials, config, claims);
    const char *untested = last->ending == TRIAL_PASSED ? what_is_untested(judgement, trials) : NULL;
    if (untested) {
        give_verdict(judgement, VERDICT_INCOMPLETE, untested);
    } else if (trial_shows_fault(last)) {
        json_object_set_new(judgement, "failure", smallest_failure(last));
    }
    return judgement;
}
