#include "tests/support/doc_commands.h"

#include <glib/gstdio.h>
#include <string.h>
#include <unistd.h>

#include "tests/support/command.h"
#include "tests/support/test.h"

#define FENCE "```"
#define PROMPT "$ "
#define SHOW_STATUS "echo $?"

typedef struct {
    char **lines, **line;
    char *folder;
    int last_status;
    unsigned commands;
} Page;

static bool in_block(const Page *page) { return *page->line && !g_str_has_prefix(*page->line, FENCE); }

static bool at_command(const Page *page) { return in_block(page) && g_str_has_prefix(*page->line, PROMPT); }

static char *take_command(Page *page) {
    GString *command = g_string_new(*page->line++ + strlen(PROMPT));
    while (g_str_has_suffix(command->str, "\\") && in_block(page)) {
        g_string_append_printf(command, "\n%s", *page->line++);
    }
    g_auto(GStrv) here = g_regex_split_simple("<<\\s*'?(\\w+)", command->str, 0, 0);
    for (bool is_open = g_strv_length(here) > 1; is_open && in_block(page); page->line++) {
        g_string_append_printf(command, "\n%s", *page->line);
        is_open = strcmp(*page->line, here[1]) != 0;
    }
    return g_string_free(command, false);
}

static char *replace(const char *text, const char *pattern, const char *replacement) {
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_RAW, 0, NULL);
    return g_regex_replace_literal(regex, text, -1, 0, replacement, 0, NULL);
}

static bool line_matches(const char *shown, const char *printed) {
    g_autofree char *wanted = replace(shown, "\\s+", " ");
    g_autofree char *found = replace(printed, "\\s+", " ");
    g_autofree char *escaped = g_regex_escape_string(g_strstrip(wanted), -1);
    g_autofree char *loose = replace(escaped, " ?(\\\\\\.){3} ?", ".*");
    g_autofree char *whole = g_strconcat("^", loose, "$", NULL);
    return g_regex_match_simple(whole, g_strstrip(found), G_REGEX_RAW, 0);
}

/* Moves over the output that the page shows. Returns the first line of it that was not printed, or NULL. */
static const char *missing_line(Page *page, const char *output) {
    g_auto(GStrv) printed = g_strsplit(output, "\n", -1);
    char **next = printed;
    for (; in_block(page) && !at_command(page); page->line++) {
        if (strspn(*page->line, ". ") == strlen(*page->line)) {
            continue;
        }
        while (*next && !line_matches(*page->line, *next)) {
            next++;
        }
        if (!*next++) {
            return *page->line;
        }
    }
    return NULL;
}

static char *run_command(Page *page) {
    ptrdiff_t number = page->line - page->lines + 1;
    g_autofree char *command = take_command(page);
    g_autofree char *script =
        g_strdup_printf("exec 2>&1; cd \"$0\"; PATH=$1:$PATH; (exit %d); %s", page->last_status, command);
    g_autoptr(Outcome) outcome = RUN("sh", "-c", script, page->folder, build_file("."));
    page->last_status = outcome->status;
    page->commands++;
    const char *missing = missing_line(page, outcome->out);
    if (missing) {
        return g_strdup_printf("%td: `%s` did not print \"%s\", but:\n%s", number, command, missing, outcome->out);
    }
    if (outcome->status != 0 && g_strcmp0(*page->line, PROMPT SHOW_STATUS) != 0) {
        return g_strdup_printf("%td: `%s` exited with %d:\n%s", number, command, outcome->status, outcome->out);
    }
    return NULL;
}

static char *run_block(Page *page) {
    const char *fence = *page->line++, *file = strstr(fence, " file=");
    char *failure = NULL;
    while (strcmp(fence, FENCE "console") == 0 && at_command(page) && !failure) {
        failure = run_command(page);
    }
    g_autoptr(GString) text = g_string_new(NULL);
    for (; in_block(page); page->line++) {
        g_string_append_printf(text, "%s\n", *page->line);
    }
    if (file) {
        g_autofree char *path = g_build_filename(page->folder, strchr(file, '=') + 1, NULL);
        scratch_text(path, text->str);
    }
    return failure;
}

char *doc_commands_failure(const char *path) {
    g_autofree char *text = NULL;
    g_autofree char *folder = g_strdup(scratch_file("page-XXXXXX"));
    g_autofree char *examples = g_build_filename(g_mkdtemp(folder), "examples", NULL);
    if (!g_file_get_contents(path, &text, NULL, NULL) || symlink(source_file("examples"), examples) != 0) {
        return g_strdup("0: cannot be read");
    }
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    Page page = {.lines = lines, .line = lines, .folder = folder};
    char *failure = NULL;
    for (; *page.line && !failure; page.line += *page.line != NULL) {
        failure = g_str_has_prefix(*page.line, FENCE) ? run_block(&page) : NULL;
    }
    return failure || page.commands ? failure : g_strdup("0: shows no commands");
}

bool expect_doc_commands(const char *page) {
    g_autofree char *failure = doc_commands_failure(source_file(page));
    return EXPECT_THAT(!failure, "%s:%s", page, failure);
}
