#include "tests/sim/support.h"

#include "tests/support/classes.h"

#include <string.h>

static unsigned folder_number;

const char *in_folder(const char *name) {
    g_autofree char *path = g_strdup_printf("sim-%u/%s", folder_number, name);
    return scratch_file(path);
}

void new_folder(void) {
    folder_number++;
    g_mkdir_with_parents(in_folder(""), 0700);
}

char *file_text(const char *name) {
    char *text = NULL;
    return g_file_get_contents(in_folder(name), &text, NULL, NULL) ? text : g_strdup("");
}

Outcome *shell(const char *format, ...) {
    va_list values;
    va_start(values, format);
    g_autofree char *body = g_strdup_vprintf(format, values);
    va_end(values);
    /* With job control, a command in the background does not ignore SIGINT. */
    g_autofree char *script =
        g_strconcat("cd \"$1\"; PATH=$2:$PATH; SOURCES=$3; set -m\n"
                    "await() { for _ in {1..6000}; do \"$@\" 2>/dev/null && return; sleep 0.02; done; exit 99; }\n",
                    body, NULL);
    return RUN("bash", "-c", script, "bash", in_folder(""), build_file(""), source_file(""));
}

bool expect_outcome(const char *file, int line, Outcome *outcome, int status, const char *says) {
    bool held = test_true(
        file, line, outcome->status == status && (strstr(outcome->out, says) || strstr(outcome->err, says)),
        "wanted status %d and \"%s\"; got %d and:\n%s%s", status, says, outcome->status, outcome->out, outcome->err);
    outcome_free(outcome);
    return held;
}

const char *sim_classes(void) { return compiled_classes("sim", WITH_CLASS_LIBRARY " sim/java/*.java"); }

void new_folder_with_image(void) {
    new_folder();
    EXPECT_SHELL(0, "", "pjsim link '%s' --main Marked -o marked.elf", sim_classes());
}

json_t *json_file(const char *name) {
    json_error_t error;
    json_t *value = json_load_file(in_folder(name), JSON_REJECT_DUPLICATES, &error);
    EXPECT_THAT(value != NULL, "%s: line %d: %s", name, error.line, error.text);
    return value;
}

json_t *json_lines_file(const char *name) {
    g_autofree char *text = file_text(name);
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    json_t *rows = json_array();
    for (char **line = lines; *line && (**line || line[1]); line++) {
        EXPECT_THAT(json_array_append_new(rows, json_loads(*line, 0, NULL)) == 0, "not JSON: %s", *line);
    }
    return rows;
}

/* One record of RFC 4180. */
static GPtrArray *take_record(const char **text) {
    GPtrArray *fields = g_ptr_array_new_with_free_func(g_free);
    const char *c = *text;
    do {
        GString *field = g_string_new(NULL);
        for (bool quoted = false; *c && (quoted || (*c != ',' && *c != '\n')); c++) {
            if (*c != '"' || (quoted && c[1] == '"')) {
                g_string_append_c(field, *c);
                c += *c == '"';
            } else {
                quoted = !quoted;
            }
        }
        g_ptr_array_add(fields, g_string_free(field, false));
    } while (*c && *c++ == ',');
    *text = c;
    return fields;
}

json_t *csv_file(const char *name) {
    g_autofree char *text = file_text(name);
    const char *rest = text;
    g_autoptr(GPtrArray) columns = take_record(&rest);
    json_t *rows = json_array();
    while (*rest) {
        g_autoptr(GPtrArray) fields = take_record(&rest);
        if (!EXPECT_EQ(fields->len, columns->len)) {
            break;
        }
        json_t *row = json_object();
        for (guint i = 0; i < fields->len; i++) {
            json_object_set_new(row, columns->pdata[i], json_string(fields->pdata[i]));
        }
        json_array_append_new(rows, row);
    }
    return rows;
}

const char *text_at(const json_t *object, const char *key) {
    const json_t *value = json_object_get(object, key) ? json_object_get(object, key) : statistic_at(object, key);
    return json_is_string(value) ? json_string_value(value) : "";
}
