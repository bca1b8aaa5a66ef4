#include "frontends/common/terminal.h"

#include <glib.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

static atomic_bool interrupted;
static atomic_long first_signal_milliseconds;

/* A second Ctrl-C kills. One that follows at once is the same request: timeout(1) signals the process, then its group.
 */
static void on_signal(int number) {
    enum { SAME_REQUEST_MILLISECONDS = 1000 };
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    long milliseconds = now.tv_sec * 1000 + now.tv_nsec / 1000000;
    if (!interrupted) {
        first_signal_milliseconds = milliseconds;
        interrupted = true;
    } else if (milliseconds - first_signal_milliseconds > SAME_REQUEST_MILLISECONDS) {
        signal(number, SIG_DFL);
        raise(number);
    }
}

void catch_interrupts(void) {
    /* Without SA_RESTART, so that a program waiting for input is stopped too. */
    struct sigaction action = {.sa_handler = on_signal};
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    if (signal(SIGHUP, SIG_IGN) != SIG_IGN) { /* as under nohup */
        sigaction(SIGHUP, &action, NULL);
    }
}

bool was_interrupted(void) { return interrupted; }

bool is_terminal(FILE *stream) { return isatty(fileno(stream)) && g_strcmp0(g_getenv("TERM"), "dumb") != 0; }

void show_progress(const char *text) {
    struct winsize window = {0};
    int width = ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col ? window.ws_col : 80;
    fprintf(stderr, "\r%.*s\033[K", width - 1, text);
    fflush(stderr);
}

Emphasis emphasis_for(FILE *stream) {
    const char *no_colour = g_getenv("NO_COLOR");
    return is_terminal(stream) && !(no_colour && *no_colour) ? (Emphasis){"\033[1m", "\033[0m"} : (Emphasis){"", ""};
}

char *printable(const char *text) {
    char *valid = g_utf8_make_valid(text, -1);
    for (char *c = valid; *c; c++) {
        *c = g_ascii_iscntrl(*c) ? ' ' : *c;
    }
    return valid;
}
