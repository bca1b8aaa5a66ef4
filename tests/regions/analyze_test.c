/* pjsim analyze: the families that it finds, and its warnings. */
#include "sim/measure/statistics.h"
#include "tests/regions/programs.h"
#include "tests/support/command.h"
#include "tests/support/test.h"

#include <string.h>

TEST(regions, figure_1_has_the_papers_families) {
    g_autoptr(Outcome) outcome = PJSIM("analyze", region_classes(), "--main", "Container");
    EXPECT_CONTAINS(outcome->out, "List.<init>(int)\n  {this, storage} its argument's region\n");
    EXPECT_CONTAINS(outcome->out, "List.add(Object)\n  {this, element} its argument's region\n");
    EXPECT_CONTAINS(outcome->out, "  {list, added} a region of its own\n");
    EXPECT_CONTAINS(outcome->out, "  {apart} a region of its own\n");
    EXPECT_CONTAINS(outcome->out, "\n0 warnings\n");
    EXPECT_EQ(outcome->status, 0);
}

TEST(regions, figure_2_is_warned_of) {
    g_autoptr(Outcome) outcome = PJSIM("analyze", region_classes(), "--main", "Overwriting", "--only-warnings");
    EXPECT_TEXT(outcome->out, "Overwriting.java:8: warning: new int[] at Overwriting.java:8 joins the region of "
                              "'holder', which outlives the loop: the region may explode\n");
}

TEST(regions, json_has_the_families_and_warnings) {
    g_autoptr(Outcome) outcome = PJSIM("analyze", region_classes(), "--main", "Overwriting", "--json");
    g_autoptr(json_t) report = json_loads(outcome->out, 0, NULL);
    const char *name, *first, *second, *region, *holder;
    int line, loop_line;
    REQUIRE(EXPECT_EQ(json_unpack(report, "{s[{}{ss s[{}{s[ss!] ss}{}!]}!] s[{si si ss}!]}", "methods", "name", &name,
                                  "families", "variables", &first, &second, "region", &region, "warnings", "line",
                                  &line, "loop_line", &loop_line, "holder", &holder),
                      0));
    g_autofree char *found =
        g_strdup_printf("%s: %s %s %s; %d %d %s", name, first, second, region, line, loop_line, holder);
    EXPECT_TEXT(found, "Overwriting.main(String[]): holder newest own; 8 7 'holder'");
}

TEST(regions, exactly_the_marked_lines_are_warned_of) {
    static const char mark[] = "// warning: ";
    g_autoptr(Outcome) outcome = PJSIM("analyze", region_classes(), "--main", "Leaks", "--only-warnings");
    g_autofree char *source = NULL;
    REQUIRE(EXPECT(g_file_get_contents(source_file("tests/regions/java/Leaks.java"), &source, NULL, NULL)));
    g_auto(GStrv) lines = g_strsplit(source, "\n", 0), warnings = g_strsplit(outcome->out, "\n", 0);
    char **warning = warnings;
    for (int i = 0; lines[i]; i++) {
        const char *marked = strstr(lines[i], mark);
        if (marked) {
            g_autofree char *place = g_strdup_printf("Leaks.java:%d: warning: ", i + 1);
            REQUIRE(EXPECT(*warning) && EXPECT_CONTAINS(*warning, place));
            EXPECT_CONTAINS(*warning++, marked + strlen(mark));
        }
    }
    EXPECT(warning > warnings && *warning && !**warning);
}

TEST(regions, users_natives_keep_what_they_touch) {
    g_autoptr(Outcome) outcome = PJSIM("analyze", region_classes(), "--main", "Operations", "--firmware",
                                       source_file("tests/regions/guest/operations.c"));
    EXPECT_CONTAINS(outcome->out, "{held} the permanent region, because of the native method Operations.");
}

TEST(regions, only_java_is_analysed) {
    g_autoptr(Outcome) outcome = PJSIM("analyze", scratch_text("plain.c", "int main(void) { return 0; }\n"));
    EXPECT_CONTAINS(outcome->err, "plain.c: regions are inferred from Java");
    EXPECT_EQ(outcome->status, 2);
}
