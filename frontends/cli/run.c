/* pjsim run: one program in one configuration. */
#include <errno.h>

#include "frontends/cli/command.h"
#include "frontends/cli/summary.h"
#include "frontends/common/capture.h"
#include "frontends/common/standard_input.h"
#include "frontends/common/terminal.h"
#include "sim/guest/unlinked.h"
#include "sim/machine/machine.h"
#include "sim/util/error.h"

typedef struct {
    PjsimMachine *machine;
    SharedInput *early_input; /* what was read while the live data was measured */
    size_t input_position;
    int failure; /* the errno of the first failed write to standard output */
} Console;

static void note_write(Console *console, int result) {
    if (result == EOF && !console->failure) {
        console->failure = errno;
    }
}

static void write_byte(void *context, bool is_error_stream, unsigned char byte) {
    if (is_error_stream) {
        note_write(context, fflush(stdout)); /* keeps the two streams in order */
        putc(byte, stderr);
    } else {
        note_write(context, putc(byte, stdout));
    }
}

static int read_byte(void *context) {
    Console *console = context;
    note_write(console, fflush(stdout)); /* shows a prompt */
    int early = shared_input_reread(console->early_input, &console->input_position);
    int byte = early >= 0 ? early : was_interrupted() ? -1 : standard_input_read();
    if (was_interrupted()) {
        pjsim_pause(console->machine);
    }
    return byte;
}

static int count_input(void *context) {
    Console *console = context;
    note_write(console, fflush(stdout));
    size_t early = shared_input_kept(console->early_input, console->input_position);
    int rest = standard_input_available();
    return early ? (int)MIN(early + MAX(rest, 0), G_MAXINT) : rest;
}

/* The program may have caught the errors, and gone on in another way than on a JVM. */
static void print_unlinked(const PjsimMachine *machine) {
    g_autoptr(GPtrArray) reached = guest_unlinked_reached(&machine->guest);
    for (guint i = 0; i < reached->len; i++) {
        fprintf(stderr, "pjsim: the program reached something missing: %s\n", (const char *)reached->pdata[i]);
    }
}

static int run(const Invocation *invocation, GError **error) {
    catch_interrupts();
    PjsimProgram program = {invocation->operands, invocation->program_arguments};
    g_autoptr(SharedInput) early_input = shared_input_new();
    g_autoptr(PjsimMachine) machine = rehearse_program(invocation->config, &program, early_input, error)
                                          ? pjsim_load(invocation->config, &program, error)
                                          : NULL;
    if (!machine) {
        return PJSIM_EXIT_REFUSED;
    }
    fputs(pjsim_warnings(machine), stderr);
    Console console = {.machine = machine, .early_input = early_input};
    pjsim_set_console(machine, &(PjsimConsole){&console, write_byte, read_byte});
    pjsim_set_input_available(machine, count_input, &console);
    while (pjsim_state(machine) == PJSIM_PAUSED && !was_interrupted() && !console.failure) {
        pjsim_run(machine, SLICE_CYCLES);
        note_write(&console, fflush(stdout));
    }
    if (console.failure && !was_interrupted()) {
        machine_fail_output(machine, "standard output cannot be written");
    }
    if (!pjsim_finish(machine, error)) {
        return PJSIM_EXIT_REFUSED;
    }
    if (console.failure && !was_interrupted()) {
        return refuse(error, "cannot write standard output: %s", g_strerror(console.failure));
    }
    if (pjsim_end_reason(machine)) {
        fprintf(stderr, "pjsim: %s\n", pjsim_end_reason(machine));
    }
    print_unlinked(machine);
    if (!invocation->config->command->quiet) {
        g_autoptr(json_t) statistics = machine_statistics(machine);
        print_summary(stderr, pjsim_config_of(machine), statistics);
    }
    return pjsim_exit_status(machine);
}

const Command run_command = {
    .name = "run",
    .operands = "PROGRAM... [-- ARGUMENTS]",
    .summary = "run a program in one configuration",
    .description =
        "Runs a program on the simulated core, then sums up on standard error. PROGRAM is one or more .java, "
        ".class, .jar or .c files, a folder of classes, a linked image, or the name of a shipped workload.",
    .option_groups = OPTIONS_EXPERIMENT | OPTIONS_RESULTS | OPTIONS_SAVING | OPTIONS_REPORT | OPTIONS_EXPORT |
                     OPTIONS_TRACE | OPTIONS_LIMITS,
    .least_operands = 1,
    .takes_program_arguments = true,
    .examples =
        {
            {"run Hello.java -- world", "compile and run a Java program, with an argument"},
            {"run shuffle --barrier split --heap 1M --check", "confirm every barrier action in a small heap"},
            {"run gcbench --tags header --stats stats.json", "keep the statistics"},
            {"run scopes --store-sites - --trace-stores stores.gz",
             "list the costliest stores, and keep all for replay"},
            {"run --raw boot.bin --trace-retire trace.txt", "boot a flat image, listing each group that completes"},
        },
    .run = run,
};
