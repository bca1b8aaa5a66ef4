/* The pjsim command: picks a subcommand, runs it, and reports what went wrong. */
#include <errno.h>
#include <signal.h>
#include <string.h>

#include "frontends/cli/help.h"
#include "frontends/common/terminal.h"
#include "sim/util/error.h"
#include "toolchain/classfile/error.h"
#include "toolchain/object.h"

static int dispatch(char **words, GError **error) {
    if (!words[0]) {
        print_overview(stderr);
        return PJSIM_EXIT_REFUSED;
    }
    if (strcmp(words[0], "--version") == 0) {
        printf("pjsim %s\n", pjsim_version());
        return 0;
    }
    bool is_help = strcmp(words[0], "--help") == 0 || strcmp(words[0], "-h") == 0;
    if (words[0][0] == '-' && !is_help) {
        return refuse(error, "a command must come before %s; 'pjsim --help' lists the commands", words[0]);
    }
    const Command *command = is_help ? &help_command : command_named(words[0], error);
    g_auto(Invocation) invocation = {0};
    if (!command || !invocation_parse(&invocation, command, words + 1, error)) {
        return PJSIM_EXIT_REFUSED;
    }
    if (invocation.wants_help) {
        print_command_help(stdout, command);
        return 0;
    }
    return command->run(&invocation, error);
}

int main(int count, char **words) {
    /* A closed pipe or a file size limit is then a failed write, reported like any other. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);

    setvbuf(stderr, NULL, _IOLBF, 0);

    g_autoptr(GError) error = NULL;
    int status = dispatch(words + (count > 0), &error);
    if ((fflush(stdout) != 0 || ferror(stdout)) && !error) {
        refuse(&error, "cannot write standard output: %s", g_strerror(errno));
    }
    /* Ctrl-C reaches javac, Clang and Verilator too, whose failure then says nothing about the program. */
    if (error && was_interrupted() && (error->domain == JAVA_ERROR || error->domain == TOOLCHAIN_ERROR)) {
        fputs("pjsim: interrupted before the program started\n", stderr);
        return PJSIM_EXIT_INTERRUPTED;
    }
    if (error) {
        fprintf(stderr, "pjsim: %s\n", error->message);
        return PJSIM_EXIT_REFUSED;
    }
    return status;
}
