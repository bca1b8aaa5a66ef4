#include "frontends/verify/trial.h"

#include <string.h>
#include <unistd.h>

#include "frontends/common/terminal.h"
#include "frontends/verify/staging.h"
#include "sim/guest/places.h"
#include "sim/machine/machine.h"
#include "sim/options/numbers.h"

/* Counted in instructions, which no cache or latency changes. A sound run makes a store or ends a collection every
 * few thousand, and has some tens of millions in all. */
enum { MOST_IDLE_INSTRUCTIONS = 20000000, MOST_INSTRUCTIONS = 1000000000 };
enum { LONGEST_LINE = 200, KEPT_ERROR_BYTES = 1000, MOST_LOADING_SECONDS = 120 };

typedef struct {
    Trial *trial;
    PjsimMachine *machine;
    GString *line, *errors;
    char *fault;
    bool is_done;

    bool is_measuring, store_was_seen;
    BarrierCost cost_before;
} Observer;

Trial *trial_new(const PjsimConfig *config, const Claims *claims, GStrv script) {
    Trial *trial = g_new(Trial, 1);
    *trial = (Trial){config, claims, script, .ending = TRIAL_ABANDONED};
    trial->met = g_array_new(false, false, sizeof(MetCase));
    return trial;
}

void trial_free(Trial *trial) {
    g_strfreev(trial->script);
    g_free(trial->problem);
    g_free(trial->warnings);
    g_array_unref(trial->met);
    g_free(trial);
}

static bool read_words(char **words, Axis first, Axis last, Case *each) {
    bool is_known = g_strv_length(words) == last - first + 1;
    for (Axis axis = first; is_known && axis <= last; axis++) {
        is_known = axis_read_word(axis, words[axis - first], &each->on[axis]);
    }
    return is_known;
}

static void read_line(Observer *observer, const char *line) {
    Trial *trial = observer->trial;
    g_auto(GStrv) words = g_strsplit(line, " ", -1);
    if (g_str_has_prefix(line, "round ")) {
        trial->is_in_round = read_words(words + 1, AXIS_PHASE, AXIS_HOLDER, &trial->last_case);
        trial->has_case = trial->is_in_case = false;
    } else if (g_str_has_prefix(line, "story ")) {
        trial->stories_told += trial->last_story != NULL;
        trial->last_story = story_named(words[1]);
    } else if (g_str_has_prefix(line, "fault ") && !observer->fault) {
        observer->fault = g_utf8_make_valid(line + strlen("fault "), -1);
    } else if (g_str_equal(line, "done") || g_str_has_suffix(line, "; 0 faults")) {
        trial->stories_told += trial->last_story != NULL;
        observer->is_done = true;
    } else if (g_str_has_suffix(line, " faults") && !observer->fault) {
        observer->fault = g_strdup("the mutator read a damaged object, or a store was wrongly allowed or refused");
    } else if (trial->is_in_round) {
        trial->has_case = trial->is_in_case = read_words(words, AXIS_KIND, AXIS_VALUE, &trial->last_case);
    }
}

static void on_byte(void *context, bool is_error_stream, unsigned char byte) {
    Observer *observer = context;
    if (is_error_stream) {
        if (observer->errors->len < KEPT_ERROR_BYTES) {
            g_string_append_c(observer->errors, (char)byte);
        }
    } else if (byte == '\n') {
        read_line(observer, observer->line->str);
        g_string_truncate(observer->line, 0);
    } else if (observer->line->len < LONGEST_LINE) {
        g_string_append_c(observer->line, (char)byte);
    }
}

static void on_assignment(void *context, const WatchedStore *assignment) {
    Observer *observer = context;
    observer->trial->stores++;
    observer->store_was_seen |=
        observer->is_measuring && store_is_of_case(&assignment->record, observer->trial->last_case);
}

/* All that the barrier has taken so far, less `before`. */
static BarrierCost cost_since(const Cpu *cpu, BarrierCost before) {
    BarrierCost cost = {-before.cycles, -before.instructions};
    for (Account account = ACCOUNT_BARRIER_ENTRY; account <= ACCOUNT_BARRIER_READ; account++) {
        cost.cycles += cpu_account_cycles(cpu, account);
        cost.instructions += cpu_account_instructions(cpu, account);
    }
    return cost;
}

static void on_event(void *context, const EventRecord *event) {
    Observer *observer = context;
    Trial *trial = observer->trial;
    trial->collections += event->kind == EVENT_COLLECTED;
    trial->is_in_case &= event->kind != EVENT_COLLECTOR_WORK;
    if (event->kind == EVENT_MEASURE_BEGIN && trial->has_case) {
        trial->last_case_cycle = event->cycle;
        observer->is_measuring = case_is_staged(&observer->machine->guest, trial->last_case, trial->claims);
        observer->store_was_seen = false;
        observer->cost_before = cost_since(observer->machine->cpu, (BarrierCost){0});
    } else if (event->kind == EVENT_MEASURE_END && observer->is_measuring) {
        MetCase met = {case_number(trial->last_case), cost_since(observer->machine->cpu, observer->cost_before)};
        g_array_append_vals(trial->met, &met, observer->store_was_seen);
        observer->is_measuring = false;
    }
}

/* Returns false if the run seems never to end. */
static bool run_to_the_end(Observer *observer) {
    Trial *trial = observer->trial;
    uint64_t progress = 0, instructions_at_progress = 0;
    while (!trial->is_unwanted && !was_interrupted() && pjsim_run(observer->machine, SLICE_CYCLES) == PJSIM_PAUSED) {
        uint64_t instructions = cpu_counters(observer->machine->cpu)->instructions;
        if (trial->stores + trial->collections != progress) {
            progress = trial->stores + trial->collections;
            instructions_at_progress = instructions;
        }
        if (instructions - instructions_at_progress > MOST_IDLE_INSTRUCTIONS || instructions > MOST_INSTRUCTIONS) {
            return false;
        }
    }
    return true;
}

static void end_trial(Trial *trial, TrialEnding ending, char *problem) {
    trial->ending = ending;
    trial->problem = g_strchomp(problem);
}

static void judge_ending(const Observer *observer, bool ended) {
    Trial *trial = observer->trial;
    PjsimMachine *machine = observer->machine;
    PjsimState state = pjsim_state(machine);
    g_autofree char *errors = g_utf8_make_valid(observer->errors->str, (gssize)observer->errors->len);
    if (state == PJSIM_CHECK_FAILED) {
        end_trial(trial, TRIAL_MISSED, g_strdup(pjsim_end_reason(machine)));
    } else if (!ended) {
        g_autofree char *place = describe_pc(machine->image, cpu_registers(machine->cpu).pc);
        end_trial(trial, TRIAL_LOOPED,
                  g_strdup_printf("the run makes no progress: at cycle %s it is still in %s",
                                  grouped(trial->cycles).text, place));
    } else if (observer->fault) {
        end_trial(trial, TRIAL_FAULTED, g_strdup(observer->fault));
    } else if (state == PJSIM_CYCLE_LIMIT || state == PJSIM_FAULTED) {
        end_trial(trial, state == PJSIM_FAULTED ? TRIAL_CRASHED : TRIAL_CUT_SHORT, g_strdup(pjsim_end_reason(machine)));
    } else if (state == PJSIM_EXITED && (pjsim_exit_status(machine) || !observer->is_done || *errors)) {
        end_trial(trial, TRIAL_CRASHED, g_strdup_printf("the battery did not end as it should\n%s", errors));
    } else if (state == PJSIM_EXITED) {
        trial->ending = TRIAL_PASSED;
    }
}

static bool has_lines_of(const Image *image, const char *path) {
    g_autofree char *name = g_path_get_basename(path);
    for (guint i = 0; i < image->lines->len; i++) {
        const SourcePlace *place = g_array_index(image->lines, ImageLine, i).place;
        for (; place; place = place->inlined_at) {
            if (place->file && g_str_has_suffix(place->file, name) && !g_str_has_prefix(place->file, "firmware/")) {
                return true;
            }
        }
    }
    return false;
}

/* One load at a time, so that the first compiles the firmware for the rest. A source can keep the compiler busy for
 * ever, and then the alarm ends this process, which its parent reports. */
static PjsimMachine *load(const Trial *trial, GError **error) {
    static GMutex lock;
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
    PjsimProgram program = {(const char *const[]){trial->script[0], NULL}, (const char *const *)trial->script + 1};
    alarm(MOST_LOADING_SECONDS);
    PjsimMachine *machine = trial->is_unwanted ? NULL : machine_load(trial->config, &program, error);
    alarm(0);
    return machine;
}

void trial_run(Trial *trial) {
    g_autoptr(GError) error = NULL;
    g_autoptr(PjsimMachine) machine = load(trial, &error);
    if (error) {
        end_trial(trial, TRIAL_REFUSED, g_utf8_make_valid(error->message, -1));
    }
    if (!machine) {
        return;
    }
    g_autoptr(GString) line = g_string_new(NULL);
    g_autoptr(GString) errors = g_string_new(NULL);
    Observer observer = {trial, machine, .line = line, .errors = errors};
    trial->warnings = g_utf8_make_valid(pjsim_warnings(machine), -1);
    trial->has_users_code = trial->config->firmware && has_lines_of(machine->image, trial->config->firmware);
    pjsim_set_console(machine, &(PjsimConsole){&observer, on_byte, NULL});
    watcher_listen(machine->watcher, &(Listener){&observer, .wants_every_assignment = true, .assignment = on_assignment,
                                                 .event = on_event});
    bool ended = run_to_the_end(&observer);
    trial->cycles = pjsim_cycles(machine);
    judge_ending(&observer, ended);
    g_free(observer.fault);
}
