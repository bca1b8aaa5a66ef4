#include "frontends/sweep/slurm.h"

#include <string.h>

#include "frontends/sweep/shell.h"
#include "sim/util/error.h"
#include "sim/util/output_file.h"

/* No text of the user's goes in a directive, since sbatch has quoting rules of its own. */
#define SCRIPT                                                                                                         \
    "#!/usr/bin/env bash\n"                                                                                            \
    "# A sweep as a job array, written by pjsim %s. Options given to sbatch replace those below.\n"                    \
    "#   sbatch THIS_FILE        makes the runs that have no row yet\n"                                                \
    "#   bash THIS_FILE merge    gathers their rows in the results file\n"                                             \
    "#SBATCH --job-name=pjsim\n"                                                                                       \
    "#SBATCH --array=1-%u\n"                                                                                           \
    "#SBATCH --cpus-per-task=%u\n"                                                                                     \
    "#SBATCH --output=pjsim-%%A.log\n"                                                                                 \
    "#SBATCH --open-mode=append\n"                                                                                     \
    "set -eu\n"                                                                                                        \
    "if [[ ${1-} == merge ]]; then\n"                                                                                  \
    "    step=(--merge)\n"                                                                                             \
    "else\n"                                                                                                           \
    "    step=(\"--part=${SLURM_ARRAY_TASK_ID:?submit this script with sbatch, or give it the argument merge}/%u\"\n"  \
    "        \"--jobs=${SLURM_CPUS_PER_TASK:-1}\")\n"                                                                  \
    "fi\n"                                                                                                             \
    "%s\n"                                                                                                             \
    "%s\n"

static void append_option(GString *line, const Option *option, const char *value) {
    g_autofree char *word = g_strdup_printf("--%s=%s", option->name, value);
    g_string_append(line, " \\\n   ");
    shell_append_word(line, word);
}

static void append_options(GString *line, const Invocation *invocation) {
    static const char *const of_this_step[] = {"slurm", "tasks", "jobs", NULL};
    for (const Option *option = option_table; option->name; option++) {
        for (GStrv value = invocation->lists[option - option_table]; value && *value; value++) {
            append_option(line, option, *value);
        }
        if (option_given(option, invocation->config) && !g_strv_contains(of_this_step, option->name)) {
            g_autofree char *value = option_text(option, invocation->config);
            append_option(line, option, value);
        }
    }
}

bool slurm_write_script(const Invocation *invocation, unsigned tasks, GError **error) {
    g_autofree char *executable = g_file_read_link("/proc/self/exe", error);
    if (!executable) {
        return false;
    }
    g_autofree char *folder = g_get_current_dir();
    g_autoptr(GString) change_folder = g_string_new("cd");
    shell_append_word(change_folder, folder);

    g_autoptr(GString) command = g_string_new("exec");
    shell_append_word(command, executable);
    g_string_append(command, " sweep \"${step[@]}\"");
    append_options(command, invocation);
    g_string_append(command, " \\\n   ");
    shell_append_words(command, invocation->operands);
    shell_append_word(command, "--");
    shell_append_words(command, invocation->program_arguments);

    g_autofree char *script =
        g_strdup_printf(SCRIPT, pjsim_version(), tasks, (unsigned)MAX(invocation->config->command->jobs, 1), tasks,
                        change_folder->str, command->str);
    return output_file_write(invocation->config->command->slurm, script, strlen(script), error);
}
