#include "frontends/verify/processes.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "frontends/common/terminal.h"
#include "sim/measure/statistics.h"

enum { LOOK_MICROSECONDS = 10000 };

typedef struct {
    guint design;
    pid_t process;
    int reply; /* a file in memory */
} Judge;

/* In a group of its own, so that a compiler which it leaves behind can be ended with it. */
G_NORETURN static void serve(const PjsimConfig *config, const Claims *claims, unsigned threads, int reply) {
    setpgid(0, 0);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
    _exit(json_dumpfd(judge_design(config, claims, threads), reply, JSON_COMPACT) != 0);
}

static bool start_judge(Judge *judge, const PjsimConfig *config, const Claims *claims, unsigned threads) {
    judge->reply = memfd_create("judgement", MFD_CLOEXEC);
    judge->process = judge->reply < 0 ? -1 : fork();
    if (judge->process == 0) {
        serve(config, claims, threads, judge->reply);
    }
    if (judge->process < 0 && judge->reply >= 0) {
        int cause = errno;
        close(judge->reply);
        errno = cause;
    }
    return judge->process > 0;
}

static json_t *judgement_of_death(const PjsimConfig *config, int signal_number) {
    if (was_interrupted()) {
        return judgement_without_run(config, VERDICT_INTERRUPTED, NULL);
    }
    g_autofree char *problem = signal_number == SIGALRM
                                   ? g_strdup("the compiler did not finish")
                                   : g_strdup_printf("the process that ran it died: %s", g_strsignal(signal_number));
    return judgement_without_run(config, VERDICT_REFUSED, problem);
}

/* NULL while the process runs. */
static json_t *collect_judgement(const Judge *judge, const PjsimConfig *config) {
    siginfo_t ending = {0};
    if (waitid(P_PID, judge->process, &ending, WEXITED | WNOHANG | WNOWAIT) == 0 && !ending.si_pid) {
        return NULL;
    }
    kill(-judge->process, SIGKILL);
    waitpid(judge->process, NULL, 0);
    g_autoptr(GMappedFile) reply = g_mapped_file_new_from_fd(judge->reply, false, NULL);
    size_t size = reply ? g_mapped_file_get_length(reply) : 0;
    json_t *judgement = size ? json_loadb(g_mapped_file_get_contents(reply), size, 0, NULL) : NULL;
    close(judge->reply);
    return judgement ? judgement : judgement_of_death(config, ending.si_status);
}

static void collect_finished(GArray *judges, const GPtrArray *configs, json_t *judgements) {
    for (guint i = judges->len; i-- > 0;) {
        const Judge *judge = &g_array_index(judges, Judge, i);
        if (was_interrupted()) {
            kill(judge->process, SIGKILL);
        }
        json_t *judgement = collect_judgement(judge, configs->pdata[judge->design]);
        if (judgement) {
            json_array_set_new(judgements, judge->design, judgement);
            g_array_remove_index(judges, i);
        }
    }
}

static void show_count(guint finished, guint count) {
    g_autofree char *line = g_strdup_printf("Verifying design %u of %u", MIN(finished + 1, count), count);
    show_progress(line);
}

json_t *judge_designs(const GPtrArray *configs, const Claims *claims, unsigned cores, bool shows_progress) {
    json_t *judgements = json_array();
    for (guint i = 0; i < configs->len; i++) {
        json_array_append_new(judgements, judgement_without_run(configs->pdata[i], VERDICT_INTERRUPTED, NULL));
    }
    g_autoptr(GArray) judges = g_array_new(false, false, sizeof(Judge));
    unsigned threads = MAX(cores / configs->len, 1);
    for (guint next = 0; judges->len || (next < configs->len && !was_interrupted()); g_usleep(LOOK_MICROSECONDS)) {
        for (; judges->len < cores && next < configs->len && !was_interrupted(); next++) {
            Judge judge = {.design = next};
            if (start_judge(&judge, configs->pdata[next], claims, threads)) {
                g_array_append_val(judges, judge);
                continue;
            }
            g_autofree char *problem = g_strdup_printf("cannot start a process: %s", g_strerror(errno));
            json_array_set_new(judgements, next, judgement_without_run(configs->pdata[next], VERDICT_REFUSED, problem));
        }
        if (shows_progress) {
            show_count(next - judges->len, configs->len);
        }
        collect_finished(judges, configs, judgements);
    }
    if (shows_progress) {
        show_progress("");
    }
    return judgements;
}
