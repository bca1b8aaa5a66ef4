#include "frontends/cli/prompt.h"

#include <errno.h>
#include <histedit.h>
#include <locale.h>
#include <signal.h>
#include <string.h>

enum { REMEMBERED_LINES = 1000, MOST_OFFERED = 60 };

static volatile sig_atomic_t interrupted;

static void on_interrupt(G_GNUC_UNUSED int number) { interrupted = true; }

void prompt_catch_interrupts(void) { sigaction(SIGINT, &(struct sigaction){.sa_handler = on_interrupt}, NULL); }

bool prompt_is_interrupted(void) { return interrupted; }

static char *prompt_text(G_GNUC_UNUSED EditLine *editor) { return DEBUGGER_PROMPT; }

static void offer(char **matches) {
    guint count = g_strv_length(matches);
    putchar('\n');
    for (guint i = 0; i < MIN(count, MOST_OFFERED); i++) {
        g_autofree char *safe = g_strescape(matches[i], NULL);
        printf("%s  ", safe);
    }
    puts(count > MOST_OFFERED ? "..." : "");
}

static unsigned char complete(EditLine *editor, G_GNUC_UNUSED int key) {
    Debugger *debugger;
    el_get(editor, EL_CLIENTDATA, &debugger);
    const LineInfo *line = el_line(editor);
    const char *start = line->cursor;
    while (start > line->buffer && !strchr(" ;", start[-1])) {
        start--;
    }
    g_autofree char *before = g_strndup(line->buffer, start - line->buffer);
    g_autofree char *word = g_strndup(start, line->cursor - start);
    g_auto(GStrv) matches = debugger_complete(debugger, before, word);
    if (!matches[0]) {
        return CC_REFRESH_BEEP;
    }
    g_autoptr(GString) common = g_string_new(matches[0]);
    for (char **match = matches; *match; match++) {
        while (!g_str_has_prefix(*match, common->str)) {
            g_string_truncate(common, common->len - 1);
        }
    }
    if (!matches[1]) {
        g_string_append_c(common,
                          g_str_has_suffix(common->str, ".java") || g_str_has_suffix(common->str, ".c") ? ':' : ' ');
    }
    if (common->len > strlen(word)) {
        el_insertstr(editor, common->str + strlen(word));
        return CC_REFRESH;
    }
    offer(matches);
    return CC_REDISPLAY;
}

static EditLine *editor_new(Debugger *debugger, History *lines) {
    setlocale(LC_CTYPE, "");
    EditLine *editor = el_init("pjsim", stdin, stdout, stderr);
    el_set(editor, EL_CLIENTDATA, debugger);
    el_set(editor, EL_PROMPT, prompt_text);
    el_set(editor, EL_EDITOR, "emacs");
    el_set(editor, EL_SIGNAL, 1);
    el_set(editor, EL_HIST, history, lines);
    el_set(editor, EL_ADDFN, "complete", "Complete a word", complete);
    el_set(editor, EL_BIND, "^I", "complete", NULL);
    el_set(editor, EL_BIND, "^R", "em-inc-search-prev", NULL);
    el_set(editor, EL_BIND, "^W", "ed-delete-prev-word", NULL);
    el_source(editor, NULL);
    return editor;
}

void prompt_run(Debugger *debugger) {
    History *lines = history_init();
    HistEvent event;
    history(lines, &event, H_SETSIZE, REMEMBERED_LINES);
    history(lines, &event, H_SETUNIQUE, 1);
    EditLine *editor = editor_new(debugger, lines);
    while (!debugger_has_quit(debugger) && !ferror(stdout)) {
        interrupted = false;
        int length;
        const char *line = el_gets(editor, &length);
        if (!line) {
            putchar('\n');
            if (length < 0 && (interrupted || errno == EINTR)) {
                continue;
            }
            break;
        }
        g_autofree char *text = g_strstrip(g_strdup(line));
        g_autoptr(GError) error = NULL;
        if (*text) {
            history(lines, &event, H_ENTER, text);
        }
        if (!(*text ? debugger_run_line(debugger, text, &error) : debugger_repeat(debugger, &error))) {
            fprintf(stderr, "%s\n", error->message);
        }
    }
    el_end(editor);
    history_end(lines);
}
