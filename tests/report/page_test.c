/* The report as a browser shows it. */
#include <stdlib.h>

#include "sim/options/numbers.h"
#include "tests/report/browser.h"
#include "tests/report/reports.h"
#include "tests/support/test.h"

static int shown_number(void) { return atoi(browser_value("shownNumber()")); }

TEST(report, each_case_is_drawn_whole_and_its_bits_give_its_trap) {
    REQUIRE(browser_open(every_case_report()->path, ""));
    EXPECT_TEXT(browser_value("scrollY"), "0");
    EXPECT_TEXT(browser_value("textOf('#figures thead th')"), "none|trap|split|software");
    EXPECT_CONTAINS(browser_value("textOf('#categories')"),
                    grouped(statistic_count(every_case_report()->data, "runs.2.statistics.cycles")).text);
    EXPECT_CONTAINS(browser_value("textOf('#site-table code')"), "holder.content = value;");
    EXPECT_CONTAINS(browser_value("textOf('#car-map')"), "car 3 scope 2, inside scope 1");
    EXPECT_CONTAINS(browser_value("textOf('#story')"), "IllegalAssignmentError, as the holder may outlive the value");
    EXPECT_TEXT(browser_value("problemsOfStores()"), "");
}

TEST(report, keys_move_the_player_both_ways) {
    REQUIRE(browser_open(shuffle_report()->path, "#trap/10"));
    EXPECT_EQ(shown_number(), 10);
    g_autofree char *tenth = g_strdup(browser_value("byId('stage').innerHTML"));
    browser_press("ArrowRight");
    EXPECT_EQ(shown_number(), 11);
    EXPECT_TEXT(browser_value("location.hash"), "#trap/11");
    browser_press("ArrowLeft");
    EXPECT_TEXT(browser_value("byId('stage').innerHTML"), tenth);
    browser_press("]");
    EXPECT(shown_number() > 400);
    browser_press("[");
    browser_press("ArrowLeft");
    EXPECT_EQ(shown_number(), 1);
    browser_press("Shift+ArrowRight");
    EXPECT_CONTAINS(browser_value("textOf('#story')"), "Trap gc_notify");
    for (int i = 0; i < 60 && !*browser_value("textOf('#handler .own.current')"); i++) {
        browser_press(".");
    }
    EXPECT_CONTAINS(browser_value("textOf('#handler .current')"), "handlers.c");
}

TEST(report, the_keyboard_alone_reaches_an_example_and_its_time_before) {
    REQUIRE(browser_open(every_case_report()->path, ""));
    browser_press("5");
    const char *row = "";
    for (int i = 0; i < 60 && !g_str_has_prefix(row, "heapheapgc_notifygreys the value"); i++) {
        browser_press("Tab");
        row = browser_value("document.activeElement.closest('tr')?.textContent ?? ''");
    }
    browser_press("Enter");
    EXPECT_TEXT(browser_value("document.activeElement.id"), "player");
    EXPECT_CONTAINS(browser_value("textOf('#graph .grey')"), "white → grey");
    browser_press("b");
    EXPECT_TEXT(browser_value("textOf('#graph').includes('white → grey')"), "false");
    int number = shown_number();
    browser_press("v");
    EXPECT_EQ(shown_number(), number);
    EXPECT_CONTAINS(browser_value("textOf('#story')"), "Trap gc_notify_0");
    browser_press("?");
    EXPECT_TEXT(browser_value("byId('keys').open"), "true");
    browser_press("Escape");
    EXPECT_TEXT(browser_value("byId('keys').open"), "false");
}

TEST(report, it_can_be_read_on_a_projector_in_light_and_dark) {
    static const int screens[][2] = {{1024, 768}, {1280, 720}, {1920, 1080}};
    REQUIRE(browser_open(every_case_report()->path, "#split"));
    EXPECT_TEXT(browser_value("isDark() + faintText()"), "false");
    browser_prefer_scheme("dark");
    EXPECT_TEXT(browser_value("isDark() + faintText()"), "true");
    browser_press("t");
    EXPECT_TEXT(browser_value("isDark()"), "false");
    for (size_t i = 0; i < G_N_ELEMENTS(screens); i++) {
        browser_resize(screens[i][0], screens[i][1]);
        EXPECT_THAT(EXPECT_TEXT(browser_value("cutOffPanels()"), ""), "at a width of %d", screens[i][0]);
    }
}

TEST(report, hostile_names_stay_text) {
    const Report *report = report_of("run '%s' --main Hostile -- '</title><script>boom()</script>'", report_classes());
    REQUIRE(EXPECT_EQ(report->status, 0) && browser_open(report->path, ""));
    browser_value("showStore(view.run.stores.findLastIndex((store) => !store.inLibrary && store.kind === 'field'))");
    EXPECT_CONTAINS(browser_value("textOf('#title')"), "</title><script>boom()</script>");
    EXPECT_CONTAINS(browser_value("textOf('#story')"), "thread </script><script>boom()</script>\u2028'\"&amp;");
    EXPECT_CONTAINS(browser_value("textOf('#story')"), HOSTILE_CLASS);
    EXPECT_CONTAINS(browser_value("textOf('#story')"), "<svg onload=boom()><!--");
    EXPECT_CONTAINS(browser_value("textOf('#java-place')"), HOSTILE_FILE);
    EXPECT_CONTAINS(browser_value("textOf('#site-table')"), HOSTILE_FILE);
    EXPECT_CONTAINS(browser_value("textOf('#java .current')"), "// </script><!-- <script>boom()</script>");
    EXPECT_CONTAINS(browser_value("textOf('#graph')"), "\"<img src=x>\ufffd\ufffd\"");
    EXPECT_TEXT(browser_value("`${countOf('img, [onload], [onerror]')} ${countOf('script')}`"), "0 2");
}

TEST(report, inferred_regions_are_drawn_against_the_collector) {
    REQUIRE(browser_open(inferred_report()->path, ""));
    for (int variant = 0; variant < 2; variant++) {
        EXPECT_TEXT(browser_value("countOf('#history polyline')"), "2");
        EXPECT_CONTAINS(browser_value("textOf('#history .label')"), "inferred regions: peak");
        EXPECT_CONTAINS(browser_value("textOf('#history .label')"), "collector (none): peak");
        browser_press("v");
    }
    EXPECT_TEXT(browser_value("problemsOfStores()"), "");
}

TEST(report, a_failed_check_opens_at_the_store_that_was_missed) {
    const Report *report = report_of("run lost-object --wb-vector 0 --check");
    EXPECT_EQ(report->status, 3);
    REQUIRE(browser_open(report->path, ""));
    EXPECT_CONTAINS(browser_value("textOf('#endings')"), "LostObject.java");
    EXPECT_CONTAINS(browser_value("textOf('#story')"), "Missed: a white object was stored");
    EXPECT_CONTAINS(browser_value("textOf('#java .current')"), "a.right = a.left.left;");
}

TEST(report, a_users_handler_is_quoted_from_their_file) {
    const char *firmware = scratch_text("report-handler.c", "#include <pj/barrier.h>\n"
                                                            "Verdict gc_notify(Assignment *store, bool critical) {\n"
                                                            "    if (!critical && isHeap(store->value)) {\n"
                                                            "        greyObject(store); /* mine */\n"
                                                            "    }\n"
                                                            "    return FINISH_STORE;\n"
                                                            "}\n");
    REQUIRE(browser_open(report_of("run lost-object --firmware '%s'", firmware)->path, ""));
    browser_value("showStore(bestStore(view.run, (store) => !store.inLibrary && store.cost > 0))");
    EXPECT_CONTAINS(browser_value("textOf('#handler .ran.own')"), "greyObject(store); /* mine */report-handler.c:4");
    EXPECT_TEXT(browser_value("problemOfShownStore()"), "");
}

TEST(report, a_run_with_nothing_to_play_says_why) {
    const Report *in_c = report_of("run '%s'", scratch_text("report.c", "int main(void) { return 7; }\n"));
    EXPECT_EQ(in_c->status, 7);
    REQUIRE(browser_open(in_c->path, "#trap/5"));
    browser_press("ArrowRight");
    EXPECT_CONTAINS(browser_value("textOf('#endings')"), "exited with status 7");
    EXPECT_CONTAINS(browser_value("byId('player').innerText"), "Only a Java program");
    const Report *cut_short = report_of("run shuffle --max-cycles 1");
    EXPECT_EQ(cut_short->status, 4);
    REQUIRE(browser_open(cut_short->path, ""));
    EXPECT_CONTAINS(browser_value("byId('player').innerText"), "no assignment");
    EXPECT_TEXT(browser_value("/NaN|undefined/.test(document.querySelector('main').innerHTML)"), "false");
}
