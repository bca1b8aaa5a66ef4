#include "tests/report/reports.h"

#include <string.h>

#include "tests/support/test.h"

static json_t *data_of_page(const char *text) {
    const char *start = text ? strstr(text, "id=\"data\">") : NULL;
    return start ? json_loads(strchr(start, '>') + 1, JSON_DISABLE_EOF_CHECK, NULL) : NULL;
}

const Report *report_of(const char *format, ...) {
    static GHashTable *made;
    made = made ? made : g_hash_table_new(g_str_hash, g_str_equal);
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *line = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    Report *report = g_hash_table_lookup(made, line);
    if (report) {
        return report;
    }
    g_autofree char *name = g_strdup_printf("report-%u.html", g_hash_table_size(made));
    report = g_new(Report, 1);
    *report = (Report){.path = scratch_file(name)};
    g_auto(GStrv) words = NULL;
    g_shell_parse_argv(line, NULL, &words, NULL);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add_many(builder, build_file("pjsim"), words[0], "--report", report->path, NULL);
    g_strv_builder_addv(builder, (const char **)words + 1);
    g_auto(GStrv) argv = g_strv_builder_end(builder);
    g_autoptr(Outcome) outcome = run_argv((const char *const *)argv, NULL);
    report->status = outcome->status;
    g_file_get_contents(report->path, &report->text, NULL, NULL);
    report->data = data_of_page(report->text);
    EXPECT_THAT(report->data, "pjsim %s wrote no report: %s", line, outcome->err);
    g_hash_table_insert(made, g_steal_pointer(&line), report);
    return report;
}

const Report *every_case_report(void) { return report_of("compare every-case"); }

const Report *shuffle_report(void) { return report_of("run shuffle --heap 320K -- 3000"); }

const Report *inferred_report(void) { return report_of("compare orbits --barrier none --regions inferred -- 100"); }

static void overwrite(char *bytes, size_t size, const char *old, const char *new) {
    g_assert(strlen(old) == strlen(new));
    for (char *at; (at = memmem(bytes, size, old, strlen(old)));) {
        memcpy(at, new, strlen(new)); // NOLINT(bugprone-not-null-terminated-result): a class file counts its strings
    }
}

/* The JVM allows such names, though Java does not. */
static void rename_in_class(const char *folder, const char *from, const char *to) {
    g_autofree char *old_path = g_build_filename(folder, from, NULL), *new_path = g_build_filename(folder, to, NULL);
    g_autofree char *bytes = NULL;
    size_t size = 0;
    REQUIRE(EXPECT(g_file_get_contents(old_path, &bytes, &size, NULL)));
    overwrite(bytes, size, "PlaceholderForAVeryHostileName", HOSTILE_CLASS);
    overwrite(bytes, size, "placeholderForAHostileFieldName", HOSTILE_FIELD);
    EXPECT(remove(old_path) == 0 && g_file_set_contents(new_path, bytes, (gssize)size, NULL));
}

static const char *copy_source(const char *from, const char *to) {
    g_autofree char *text = NULL;
    EXPECT(g_file_get_contents(source_file(from), &text, NULL, NULL));
    return scratch_text(to, text ? text : "");
}

const char *report_classes(void) {
    static const char *folder;
    if (!folder) {
        folder = scratch_file("report-classes");
        const char *hostile = copy_source("tests/report/java/Hostile.java", "report-classes/" HOSTILE_FILE);
        const char *late = copy_source("tests/report/java/LateRefusal.java", "report-classes/LateRefusal.java");
        g_autoptr(Outcome) javac = RUN("javac", "-J-XX:TieredStopAtLevel=1", "-cp",
                                       build_file("share/pjsim/classlib.jar"), "-d", folder, hostile, late);
        EXPECT_THAT(javac->status == 0, "%s", javac->err);
        rename_in_class(folder, "Hostile.class", "Hostile.class");
        rename_in_class(folder, "Hostile$PlaceholderForAVeryHostileName.class", "Hostile$" HOSTILE_CLASS ".class");
    }
    return folder;
}
