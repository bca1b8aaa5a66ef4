#include "frontends/compare/sentences.h"

#include "frontends/common/terminal.h"

void add_sentence(json_t *sentences, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *sentence = printable(text);
    json_array_append_new(sentences, json_string(sentence));
}

char *listed(const GPtrArray *names) {
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < names->len; i++) {
        const char *separator = i == 0 ? "" : i + 1 < names->len ? ", " : " and ";
        g_string_append_printf(text, "%s%s", separator, (char *)names->pdata[i]);
    }
    return g_string_free(text, false);
}
