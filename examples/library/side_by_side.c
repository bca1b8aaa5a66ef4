/* Runs one program on three machines at once, each with another barrier, and watches their reference assignments.
 *
 *     cc side_by_side.c -o side_by_side $(pkg-config --cflags --libs pjsim)
 *     ./side_by_side PROGRAM [ARGUMENT...]
 */
#include <inttypes.h>
#include <pjsim.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MACHINES = 3, FIRST_STEPS = 100, TURN_CYCLES = 50000 };

typedef struct {
    const char *barrier;
    PjsimMachine *machine;
    uint64_t assignments, trapped, bytes_printed;
    unsigned worst_cost;
    char worst_place[200];
} Runner;

static void count_byte(void *context, bool is_error_stream, unsigned char byte) {
    (void)byte;
    ((Runner *)context)->bytes_printed += !is_error_stream;
}

static void watch_assignment(void *context, const PjsimAssignment *assignment) {
    Runner *runner = context;
    runner->assignments++;
    runner->trapped += strcmp(assignment->trap, "none") != 0;
    if (assignment->cost > runner->worst_cost) {
        runner->worst_cost = assignment->cost;
        snprintf(runner->worst_place, sizeof runner->worst_place, "%s:%u", assignment->file ? assignment->file : "?",
                 assignment->line);
    }
}

static bool start(Runner *runner, const PjsimProgram *program, PjsimError **error) {
    PjsimConfig *config = pjsim_config_new();
    if (pjsim_config_set(config, "barrier", runner->barrier, error)) {
        runner->machine = pjsim_load(config, program, error);
    }
    pjsim_config_free(config);
    if (!runner->machine) {
        return false;
    }
    pjsim_set_console(runner->machine, &(PjsimConsole){.context = runner, .write = count_byte});
    return pjsim_observe(runner->machine, &(PjsimObserver){.context = runner, .assignment = watch_assignment}, error);
}

/* The machines take turns: first of one step each, then of many cycles. */
static void run_all(Runner *runners) {
    for (int turn = 0, running = MACHINES; running > 0; turn++) {
        running = 0;
        for (int i = 0; i < MACHINES; i++) {
            PjsimMachine *machine = runners[i].machine;
            running += (turn < FIRST_STEPS ? pjsim_step(machine) : pjsim_run(machine, TURN_CYCLES)) == PJSIM_PAUSED;
        }
    }
}

static bool report(Runner *runner, PjsimError **error) {
    if (!pjsim_finish(runner->machine, error)) {
        return false;
    }
    double barrier_cycles = 0;
    pjsim_statistic(runner->machine, "barrier.cycles", &barrier_cycles);
    printf("%s: %" PRIu64 " cycles, %.0f in the barrier, %" PRIu64 " assignments, %" PRIu64 " trapped\n",
           runner->barrier, pjsim_cycles(runner->machine), barrier_cycles, runner->assignments, runner->trapped);
    printf("  status %d, %" PRIu64 " bytes printed\n", pjsim_exit_status(runner->machine), runner->bytes_printed);
    if (runner->worst_cost) {
        printf("  the dearest assignment took %u cycles, at %s\n", runner->worst_cost, runner->worst_place);
    }
    return true;
}

int main(int argc, char **argv) {
    if (argc < 2) {
        fprintf(stderr, "usage: %s PROGRAM [ARGUMENT...]\n", argv[0]);
        return PJSIM_EXIT_REFUSED;
    }
    PjsimProgram program = {.paths = (const char *[]){argv[1], NULL}, .arguments = (const char *const *)argv + 2};
    Runner runners[MACHINES] = {{.barrier = "software"}, {.barrier = "trap"}, {.barrier = "split"}};
    PjsimError *error = NULL;
    bool well = true;

    for (int i = 0; well && i < MACHINES; i++) {
        well = start(&runners[i], &program, &error);
    }
    if (well) {
        run_all(runners);
    }
    for (int i = 0; well && i < MACHINES; i++) {
        well = report(&runners[i], &error);
    }
    if (!well) {
        fprintf(stderr, "%s\n", pjsim_error_message(error));
        pjsim_error_free(error);
    }
    for (int i = 0; i < MACHINES; i++) {
        pjsim_free(runners[i].machine);
    }
    return well ? EXIT_SUCCESS : PJSIM_EXIT_REFUSED;
}
