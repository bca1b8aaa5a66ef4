/* pjsim debug: step through a run, forwards and backwards. */
#include <unistd.h>

#include "frontends/cli/command.h"
#include "frontends/cli/prompt.h"
#include "frontends/common/capture.h"
#include "sim/util/error.h"

static const char welcome[] =
    "'next' runs a line, and 'assignment' goes to the next store of a reference and explains it.\n"
    "'undo' takes a move back, Enter repeats it, and 'help' lists the rest.\n\n";

static bool run_given_commands(Debugger *debugger, const PjsimConfig *config, GError **error) {
    if (config->command->command_file && !debugger_run_file(debugger, config->command->command_file, error)) {
        return false;
    }
    if (config->command->commands && !debugger_run_line(debugger, config->command->commands, error)) {
        g_prefix_error(error, "--ex: ");
        return false;
    }
    return true;
}

static bool converse(Debugger *debugger, const PjsimConfig *config, GError **error) {
    bool has_prompt = !config->command->batch && isatty(STDIN_FILENO);
    fputs(has_prompt && !config->command->quiet ? welcome : "", stdout);
    debugger_run_line(debugger, "start", NULL);
    debugger_set_echo(debugger, !config->command->batch && !config->command->quiet);
    bool succeeded = run_given_commands(debugger, config, error);
    if (!has_prompt) {
        return succeeded && (config->command->batch || debugger_run_stream(debugger, stdin, "standard input", error));
    }
    if (!succeeded) {
        fprintf(stderr, "%s\n", (*error)->message);
        g_clear_error(error);
    }
    debugger_set_echo(debugger, false);
    prompt_run(debugger);
    return true;
}

static GBytes *read_input(const char *path, GError **error) {
    char *contents;
    gsize size;
    return g_file_get_contents(path, &contents, &size, error) ? g_bytes_new_take(contents, size) : NULL;
}

static int debug(const Invocation *invocation, GError **error) {
    const PjsimConfig *config = invocation->config;
    g_autoptr(GBytes) input = config->command->input ? read_input(config->command->input, error) : NULL;
    PjsimProgram program = {invocation->operands, invocation->program_arguments};
    g_autoptr(SharedInput) rehearsal_input = shared_input_of(input);
    bool is_ready =
        (input || !config->command->input) && rehearse_program(invocation->config, &program, rehearsal_input, error);
    g_autoptr(PjsimMachine) machine = is_ready ? pjsim_load(config, &program, error) : NULL;
    if (!machine) {
        return PJSIM_EXIT_REFUSED;
    }
    fputs(pjsim_warnings(machine), stderr);
    prompt_catch_interrupts();
    Debugger *debugger = debugger_new(machine, &(DebuggerHost){stdout, stderr, input, prompt_is_interrupted}, error);
    bool succeeded = debugger && converse(debugger, config, error);
    debugger_free(debugger);
    if (!succeeded || !pjsim_finish(machine, error)) {
        return PJSIM_EXIT_REFUSED;
    }
    return prompt_is_interrupted() ? PJSIM_EXIT_INTERRUPTED : 0;
}

const Command debug_command = {
    .name = "debug",
    .operands = "PROGRAM... [-- ARGUMENTS]",
    .summary = "step through a run, forwards and backwards",
    .description = "Stops at the first line of main and takes commands like gdb's, from the terminal or from standard "
                   "input; 'help' lists them. The exit status is 0 whatever the program does, or 2 if a command "
                   "that was not typed at the prompt fails.",
    .option_groups = OPTIONS_DEBUG | OPTIONS_EXPERIMENT | OPTIONS_SAVING,
    .further_options = (const char *const[]){"stats", "quiet", NULL},
    .least_operands = 1,
    .takes_program_arguments = true,
    .examples =
        {
            {"debug lost-object --tags header", "step through a lesson's program"},
            {"debug shuffle --batch --ex 'catch barrier; continue; explain'", "explain the first store that traps"},
            {"debug Hello.java -x commands.txt", "run a file of commands, then take more"},
        },
    .run = debug,
};
