#include "frontends/compare/tables.h"

#include "frontends/common/terminal.h"

void print_heading(const char *subject, const char *const *arguments, const char *options) {
    g_autofree char *words = g_strjoinv(" ", (GStrv)arguments);
    printf("%s%s%s: %s\n\n", subject, *words ? " " : "", words, options);
}

static void print_sentences(const json_t *sentences, const char *prefix) {
    size_t index;
    json_t *sentence;
    json_array_foreach(sentences, index, sentence) { printf("%s%s\n", prefix, json_string_value(sentence)); }
}

void print_conclusions(const json_t *findings) {
    Emphasis emphasis = emphasis_for(stdout);
    print_sentences(json_object_get(findings, "notes"), "");
    print_sentences(json_object_get(findings, "warnings"), "Warning: ");
    printf("\n%s%s%s\n", emphasis.bold, json_string_value(json_object_get(findings, "verdict")), emphasis.plain);
    fflush(stdout);
}
