#include "toolchain/workshop.h"

#include <ftw.h>
#include <stdio.h>
#include <sys/wait.h>

#include "toolchain/object.h"

/* A shell or a JVM that a signal ends exits with this plus its number. */
enum { SIGNALLED_STATUS = 128, OPEN_FOLDERS = 16 };

Workshop *workshop_open(GError **error) {
    g_autoptr(Workshop) workshop = g_new0(Workshop, 1);
    sigset_t requests_to_end;
    sigemptyset(&requests_to_end);
    sigaddset(&requests_to_end, SIGINT);
    sigaddset(&requests_to_end, SIGTERM);
    sigaddset(&requests_to_end, SIGHUP);
    pthread_sigmask(SIG_BLOCK, &requests_to_end, &workshop->blocked_before);
    workshop->folder = g_dir_make_tmp("pjsim-XXXXXX", error);
    return workshop->folder ? g_steal_pointer(&workshop) : NULL;
}

static int remove_entry(const char *path, const struct stat *status G_GNUC_UNUSED, int kind G_GNUC_UNUSED,
                        struct FTW *walk G_GNUC_UNUSED) {
    remove(path);
    return 0;
}

void workshop_close(Workshop *workshop) {
    if (workshop->folder) {
        nftw(workshop->folder, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
    }
    pthread_sigmask(SIG_SETMASK, &workshop->blocked_before, NULL);
    g_free(workshop->folder);
    g_free(workshop);
}

static void restore_signals(void *blocked_before) { sigprocmask(SIG_SETMASK, blocked_before, NULL); }

/* The signal that ended the tool, or 0. */
static int ending_signal(int status) {
    if (WIFSIGNALED(status)) {
        return WTERMSIG(status);
    }
    int number = WEXITSTATUS(status) - SIGNALLED_STATUS;
    return number == SIGINT || number == SIGTERM || number == SIGHUP || number == SIGKILL ? number : 0;
}

bool workshop_run(const Workshop *workshop, const Tool *tool, char **said, bool *succeeded, GError **error) {
    /* The tool's own temporary files then go with the folder. */
    g_auto(GStrv) environment = g_environ_setenv(tool->environment ? g_strdupv(tool->environment) : g_get_environ(),
                                                 "TMPDIR", workshop->folder, true);
    g_autofree char *out = NULL, *err = NULL, *name = g_path_get_basename(tool->argv[0]);
    int status;
    if (!g_spawn_sync(tool->folder, tool->argv, environment, G_SPAWN_SEARCH_PATH, restore_signals,
                      (void *)&workshop->blocked_before, &out, &err, &status, error)) {
        return false;
    }
    if (ending_signal(status)) {
        g_set_error(error, TOOLCHAIN_ERROR, 0, "%s was ended by a signal (%s)%s%s", name,
                    g_strsignal(ending_signal(status)), *err ? ":\n" : "", g_strchomp(err));
        return false;
    }
    *succeeded = status == 0;
    *said = *succeeded || *err || (tool->wants_output && *out)
                ? g_strconcat(tool->wants_output ? out : "", err, NULL)
                : g_strdup_printf("%s exited with status %d, and gave no reason\n", name, WEXITSTATUS(status));
    return true;
}
