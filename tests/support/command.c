#include "tests/support/command.h"

#include <fcntl.h>
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

static char *scratch_folder;

void outcome_free(Outcome *outcome) {
    g_free(outcome->out);
    g_free(outcome->err);
    g_free(outcome);
}

static void redirect_input(void *path) { dup2(open(path, O_RDONLY), STDIN_FILENO); }

Outcome *run_argv(const char *const *argv, const char *input) {
    Outcome *outcome = g_new0(Outcome, 1);
    g_autoptr(GError) error = NULL;
    int wait_status = 0;
    if (!g_spawn_sync(NULL, (char **)argv, NULL, G_SPAWN_SEARCH_PATH, input ? redirect_input : NULL, (void *)input,
                      &outcome->out, &outcome->err, &wait_status, &error)) {
        *outcome = (Outcome){.status = 127, .out = g_strdup(""), .err = g_strdup(error->message)};
        return outcome;
    }
    outcome->status = WIFEXITED(wait_status) ? WEXITSTATUS(wait_status) : 128 + WTERMSIG(wait_status);
    return outcome;
}

static const char *lasting_path(const char *folder, const char *name) {
    g_autofree char *path = g_canonicalize_filename(name, folder);
    return g_intern_string(path);
}

const char *build_file(const char *name) {
    g_autofree char *executable = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *folder = g_path_get_dirname(executable);
    return lasting_path(folder, name);
}

const char *source_file(const char *name) {
    const char *folder = g_getenv("PJSIM_SOURCE_DIR");
    return lasting_path(folder ? folder : build_file(".."), name);
}

static int remove_entry(const char *path, G_GNUC_UNUSED const struct stat *status, G_GNUC_UNUSED int kind,
                        G_GNUC_UNUSED struct FTW *walk) {
    return remove(path);
}

static void remove_scratch(void) { nftw(scratch_folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS); }

const char *scratch_file(const char *name) {
    if (!scratch_folder) {
        scratch_folder = g_dir_make_tmp("pjsim-tests-XXXXXX", NULL);
        g_assert_nonnull(scratch_folder);
        atexit(remove_scratch);
    }
    return lasting_path(scratch_folder, name);
}

const char *scratch_text(const char *name, const char *text) {
    const char *path = scratch_file(name);
    g_autofree char *folder = g_path_get_dirname(path);
    g_mkdir_with_parents(folder, 0700);
    g_assert_true(g_file_set_contents_full(path, text, -1, G_FILE_SET_CONTENTS_CONSISTENT, 0600, NULL));
    return path;
}
