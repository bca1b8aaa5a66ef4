/* pjsim link: a program and the firmware as one image. */
#include "frontends/cli/command.h"
#include "frontends/common/capture.h"
#include "sim/load/program.h"
#include "sim/util/error.h"

static int link_program(const Invocation *invocation, GError **error) {
    if (!invocation->config->command->output) {
        return refuse(error, "link needs -o IMAGE");
    }
    PjsimProgram program = {invocation->operands, invocation->program_arguments};
    g_autoptr(GString) warnings = g_string_new(NULL);
    g_autoptr(PjsimConfig) config = pjsim_config_copy(invocation->config);
    g_autoptr(SharedInput) input = shared_input_new();
    config->raw = false; /* here it describes the output */
    if (!rehearse_program(config, &program, input, error)) {
        return PJSIM_EXIT_REFUSED;
    }
    config->raw = invocation->config->raw;
    if (!program_link(config, &program, config->command->output, warnings, error)) {
        return PJSIM_EXIT_REFUSED;
    }
    fputs(warnings->str, stderr);
    return 0;
}

const Command link_command = {
    .name = "link",
    .operands = "PROGRAM... -o IMAGE [-- ARGUMENTS]",
    .summary = "link a program and the firmware into an image",
    .description = "Writes an image that boots from address 0: ELF with symbols and source lines, or flat memory with "
                   "--raw. An ELF image remembers its options, and runs without a compiler.",
    .option_groups = OPTIONS_OUTPUT | OPTIONS_PROGRAM | OPTIONS_LINK | OPTIONS_SETTINGS,
    .least_operands = 1,
    .takes_program_arguments = true,
    .examples =
        {
            {"link Hello.java --barrier split -o hello.elf", "an image for 'pjsim run hello.elf'"},
            {"link gcbench --raw -o gcbench.bin", "flat memory, as a board or an RTL simulation would load it"},
        },
    .run = link_program,
};
