#include "frontends/sweep/shell.h"

#include <stdbool.h>
#include <string.h>

static bool has_control(const char *word) {
    while (*word && !g_ascii_iscntrl(*word)) {
        word++;
    }
    return *word;
}

static void append_escaped(GString *line, const char *word) {
    g_string_append(line, "$'");
    for (; *word; word++) {
        if (g_ascii_isprint(*word) && !strchr("'\\", *word)) {
            g_string_append_c(line, *word);
        } else {
            g_string_append_printf(line, "\\%03o", (unsigned char)*word);
        }
    }
    g_string_append_c(line, '\'');
}

void shell_append_word(GString *line, const char *word) {
    g_string_append(line, line->len ? " " : "");
    if (*word && !word[strspn(word, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "-_.,:/=+@")]) {
        g_string_append(line, word);
    } else if (has_control(word) || !g_utf8_validate(word, -1, NULL)) {
        append_escaped(line, word);
    } else {
        g_autofree char *quoted = g_shell_quote(word);
        g_string_append(line, quoted);
    }
}

void shell_append_words(GString *line, const char *const *words) {
    for (; *words; words++) {
        shell_append_word(line, *words);
    }
}
