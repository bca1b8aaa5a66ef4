/* Calls every function of pjsim.h, and defines names that the library has for its own use: client SOURCE */
#include <pjsim.h>
#include <stdio.h>
#include <stdlib.h>

int refuse(void);
int memory_new(void);
int refuse(void) { return 1; }
int memory_new(void) { return 2; }

typedef struct {
    PjsimMachine *machine;
    unsigned assignments, events;
} Seen;

static void put_byte(void *context, bool is_error_stream, unsigned char byte) {
    (void)context;
    fputc(byte, is_error_stream ? stderr : stdout);
}

static void count_assignment(void *context, const PjsimAssignment *assignment) {
    Seen *seen = context;
    seen->assignments += assignment->holder != 0 && assignment->trap && assignment->holder_region;
}

static void pause_at_event(void *context, uint64_t cycle, const char *name, uint32_t subject) {
    Seen *seen = context;
    (void)cycle, (void)name, (void)subject;
    seen->events++;
    pjsim_pause(seen->machine);
}

static int fail(PjsimError *error) {
    fprintf(stderr, "%s\n", pjsim_error_message(error));
    pjsim_error_free(error);
    return PJSIM_EXIT_REFUSED;
}

int main(int argc, char **argv) {
    PjsimError *error = NULL;
    PjsimConfig *first = pjsim_config_new();
    if (argc != 2 || !pjsim_config_set(first, "barrier", "split", &error) ||
        !pjsim_config_set(first, "jobs", "3", &error) || !pjsim_config_set(first, "report", "client.html", &error)) {
        return fail(error);
    }
    PjsimConfig *config = pjsim_config_copy(first);
    pjsim_config_free(first);
    Seen seen = {NULL, 0, 0};
    if (!pjsim_link(config, &(PjsimProgram){(const char *[]){argv[1], NULL}, NULL}, "client.elf", &error) ||
        !(seen.machine = pjsim_load(config, &(PjsimProgram){(const char *[]){"client.elf", NULL}, NULL}, &error)) ||
        !pjsim_observe(seen.machine, &(PjsimObserver){&seen, count_assignment, pause_at_event, NULL}, &error)) {
        return fail(error);
    }
    pjsim_config_free(config);
    pjsim_set_console(seen.machine, &(PjsimConsole){NULL, put_byte, NULL});
    pjsim_step(seen.machine);
    while (pjsim_run(seen.machine, PJSIM_TO_THE_END) == PJSIM_PAUSED) {
    }
    if (!pjsim_finish(seen.machine, &error)) {
        return fail(error);
    }
    double assignments = 0, cycles = 0;
    char *jobs = pjsim_config_get(pjsim_config_of(seen.machine), "jobs"), *json = pjsim_statistics(seen.machine);
    bool agree = pjsim_statistic(seen.machine, "barrier.assignments", &assignments) &&
                 pjsim_statistic(seen.machine, "cycles", &cycles) && assignments == seen.assignments &&
                 cycles == (double)pjsim_cycles(seen.machine) && seen.events > 0 && json[0] == '{' &&
                 pjsim_state(seen.machine) == PJSIM_EXITED && !pjsim_end_reason(seen.machine) &&
                 !*pjsim_warnings(seen.machine) && pjsim_peek(seen.machine, 0) != 0 && *pjsim_version();
    printf("jobs %s, own names %d, counts %s\n", jobs, refuse() + memory_new(), agree ? "agree" : "differ");
    int status = pjsim_exit_status(seen.machine);
    free(jobs);
    free(json);
    pjsim_free(seen.machine);
    return status;
}
