/* Writes completion for bash, from the tables of commands, options and workloads. */
#include <string.h>

#include "frontends/cli/help.h"
#include "sim/load/workloads.h"

/* Bash parts "--heap=8M" into three words. In a list, only what follows the last comma is completed. */
static const char start[] =
    "# Completion for pjsim, written by 'pjsim help completion'.\n"
    "_pjsim() {\n"
    "    local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} options='' operands='' values=''\n"
    "    COMPREPLY=()\n"
    "    [[ \" ${COMP_WORDS[*]:0:COMP_CWORD} \" != *' -- '* ]] || return 0\n"
    "    [[ $before != = ]] || before=${COMP_WORDS[COMP_CWORD - 2]}\n"
    "    [[ $word != = ]] || word=\n";

static const char end[] =
    "    if [[ $values ]]; then\n"
    "        mapfile -t COMPREPLY < <(compgen -P \"${word%\"${word##*,}\"}\" -W \"$values\" -- \"${word##*,}\")\n"
    "    elif [[ $word == -* ]]; then\n"
    "        mapfile -t COMPREPLY < <(compgen -W \"$options --help\" -- \"$word\")\n"
    "    else\n"
    "        mapfile -t COMPREPLY < <(\n"
    "            compgen -W \"$operands\" -- \"$word\"\n"
    "            [[ $COMP_CWORD == 1 || ${COMP_WORDS[1]} == help ]] || compgen -f -- \"$word\"\n"
    "        )\n"
    "    fi\n"
    "}\n"
    "complete -o default -o filenames -F _pjsim pjsim\n";

static void put_command_names(FILE *out) {
    for (const Command *const *command = commands; *command; command++) {
        fprintf(out, " %s", (*command)->name);
    }
}

static void put_command(FILE *out, const Command *command) {
    fprintf(out, "    *:%s) options='", command->name);
    for (const Option *option = option_table; option->name; option++) {
        if (command_accepts(command, option)) {
            fprintf(out, " --%s%s", option->kind == OPTION_FLAG && option->initial ? "no-" : "", option->name);
        }
    }
    fputs("' operands='", out);
    if (command == &help_command) {
        put_command_names(out);
        for (const HelpTopic *topic = help_topics; topic->name; topic++) {
            fprintf(out, " %s", topic->name);
        }
    } else if (strstr(command->operands, "PROGRAM")) {
        g_auto(GStrv) names = workload_names();
        g_autofree char *list = g_strjoinv(" ", names);
        fputs(list, out);
    }
    fputs("' ;;\n", out);
}

/* With no reply, bash offers file names. */
static void put_values(FILE *out, const Option *option) {
    fprintf(out, "    --%s", option->name);
    if (option->letter) {
        fprintf(out, " | -%c", option->letter);
    }
    fputs(option_choices(option) ? ") values='" : ") return 0", out);
    for (const Choice *choice = option_choices(option); choice && choice->name; choice++) {
        fprintf(out, "%s%s", choice->name, choice[1].name ? " " : "'");
    }
    fputs(" ;;\n", out);
}

void print_completion(FILE *out) {
    fputs(start, out);
    fputs("    case $COMP_CWORD:${COMP_WORDS[1]} in\n    1:*) options=--version operands='", out);
    put_command_names(out);
    fputs("' ;;\n", out);
    for (const Command *const *command = commands; *command; command++) {
        put_command(out, *command);
    }
    fputs("    esac\n    case $before in\n", out);
    for (const Option *option = option_table; option->name; option++) {
        if (option->kind != OPTION_FLAG) {
            put_values(out, option);
        }
    }
    fputs("    esac\n", out);
    fputs(end, out);
}
