/* The debugger's commands, as a user types them. */
#include <string.h>

#include "frontends/debug/commands.h"
#include "tests/debug/conversation.h"

static Conversation *tour_until(const char *mark) {
    Conversation *talk = conversation_new("tests/debug/java/Tour.java", "", NULL);
    if (mark) {
        type_in(talk, "until %u", marked_line(talk, mark));
    }
    return talk;
}

/* Pairs of a command and the mark of the line where it ends; then NULL. */
static void expect_route(Conversation *talk, const char *const *route) {
    for (; *route; route += 2) {
        const char *said = type_in(talk, "%s", route[0]);
        const SourcePlace *place = selected_frame(talk->debugger)->place;
        REQUIRE(EXPECT_THAT(place && place->line == marked_line(talk, route[1]), "'%s' is to end at %s:\n%s", route[0],
                            route[1], said));
    }
}

/* Pairs of a command and a part of what it prints; then NULL. */
static void expect_answers(Conversation *talk, const char *const *answers) {
    for (; *answers; answers += 2) {
        const char *said = type_in(talk, "%s", answers[0]);
        EXPECT_THAT(strstr(said, answers[1]), "'%s' is to print '%s':\n%s", answers[0], answers[1], said);
    }
}

#define EXPECT_ROUTE(talk, ...) expect_route(talk, (const char *const[]){__VA_ARGS__, NULL})
#define EXPECT_ANSWERS(talk, ...) expect_answers(talk, (const char *const[]){__VA_ARGS__, NULL})

TEST(debug, steps_through_calls_loops_and_exceptions) {
    g_autoptr(Conversation) talk = tour_until(NULL);
    EXPECT_ROUTE(talk, "next 6", "call", "step 2", "recursion", "reverse-finish", "call", "next", "loop", "n", "body",
                 "n", "loop", "rn", "body", "rn 2", "call", "until fail", "null", "next", "catch", "reverse-step",
                 "null", "undo", "catch", "reverse-next", "try", "assignment", "static", "a", "element", "next",
                 "primitive", "ra", "element", "step", "primitive", "start", "start");
}

TEST(debug, next_stays_in_its_thread_and_frame) {
    g_autoptr(Conversation) talk = tour_until("sleep");
    EXPECT_ROUTE(talk, "next 2", "end", "reverse-next 2", "sleep", "start; until factorial; next", "recursion", "next",
                 "loop");
    type_in(talk, "start; break %u; continue; up 2", marked_line(talk, "base"));
    EXPECT_ANSWERS(talk, "print n", "= 3\n", "finish", "It returned $2 = 6", "print n", "= 4\n");
}

TEST(debug, shows_every_type_of_value) {
    g_autoptr(Conversation) talk = tour_until("end");
    EXPECT_ANSWERS(
        talk, "p tile", "(heap, white)\n  in car 0", "p tile", "  sides = 6\n  area = 5000000000\n  weight = 0.1\n",
        "info locals", "big = -6000000000\nsmall = 1.5\n", "p text", "\"a?[0m\\n\" (immortal, red)", "p shorts",
        "  length = 3\n  [0] = -1\n  [1] = 2\n", "p tiles[1].next == tile", "true", "p Tile.made", "= 10\n",
        "p Tour.Tile.made * 2 - product / 5 % 3", "= 19\n", "p first", "= null", "p first != null && first.sides > 0",
        "false", "p tile.colour == white", "true", "p/x -1", "0xffffffff", "p/t $ & 5", "= 101\n", "p *&tile.sides",
        "0x00000006", "x/3dh &shorts[0]", ": -1 2 3\n", "display tiles.length; rn", "1: tiles.length = 2");
    g_autofree char *shown = g_strdup(strstr(type_in(talk, "p tile"), "Tile@"));
    EXPECT_CONTAINS(type_in(talk, "p %.*s.sides", (int)strcspn(shown, " "), shown), "= 6\n");
}

TEST(debug, stops_at_each_kind_of_breakpoint) {
    g_autoptr(Conversation) talk = tour_until("call");
    EXPECT_ROUTE(talk, "break Tour.factorial if n == 1; continue; next", "base", "delete; catch NullPointer; c", "null",
                 "delete; start; break trap gc_notify; c", "static", "delete; watch tile; c", "primitive", "c", "field",
                 "rc", "primitive", "delete; watch first; c", "lambda", "rc", "static", "delete; watch tiles[1]; c",
                 "element", "disable; rc; enable; c", "element");
    EXPECT_ANSWERS(talk, "info breakpoints", "stores to tiles[1]; 2 stops", "delete; watch Tile.made; rc",
                   "from 6 to 10", "rc", "from 3 to 6", "c", "from 6 to 10", "delete; tbreak updateRootSet; c",
                   "updateRootSet at actions.c", "bt", "(entered by a trap)", "bt", "Java Tour.main at Tour.java",
                   "i b", "no breakpoints", "start; catch barrier if $value == null; c", "value    null",
                   "delete; start; break fail if tile.nothing; c",
                   "cannot be evaluated: Tour$Tile has no field 'nothing'", "delete; catch switch; c",
                   "the threads change over", "info threads", "\"helper\"");
}

TEST(debug, repeats_output_only_when_it_is_passed_again) {
    g_autoptr(Conversation) talk = tour_until("catch");
    EXPECT(!strstr(type_in(talk, "next; pipeline; explain"), "caught\n"));
    EXPECT(g_str_has_prefix(type_in(talk, "next"), "caught\nTour.main"));
    EXPECT(!strstr(type_in(talk, "reverse-next"), "caught\n"));
    EXPECT(g_str_has_prefix(type_in(talk, "continue"), "caught 24 -1\nThe program exited with status 0"));
}

TEST(debug, shows_the_core) {
    g_autoptr(Conversation) talk = conversation_new("lost-object", "tags=header", NULL);
    EXPECT_ANSWERS(talk, "catch barrier; continue; info registers", "traps on red to white, red to grey", "i r psr",
                   "GCE page-based barrier", "stepi; info stack-cache", "saved PSR\n#1 LostObject.main", "stack-cache",
                   "local 1: a = Node@", "pipeline 64", "(trap entry)", "info cycles", "gc_notify",
                   "reverse-stepi; disassemble", "aputfield_quick", "help aputfield_quick", "The barrier unit sees",
                   "help 0xff3d", "call: ", "help goto", "jump to any cycle");
    uint64_t cycle = talk->debugger->position.cycle;
    for (unsigned i = 1; i <= 10; i++) {
        EXPECT_CONTAINS(type_in(talk, "cycle"), grouped(cycle + i).text);
    }
    EXPECT_CONTAINS(type_in(talk, "reverse-cycle 10"), grouped(cycle).text);
    EXPECT_CONTAINS(type_in(talk, "nexti"), "LostObject.main");
}

/* Microcode is in several stages at once, wherever the chart starts. */
TEST(debug, charts_each_group_once) {
    g_autoptr(Conversation) talk = tour_until("start");
    type_in(talk, "until Tile.<init>; finish; next");
    for (int i = 0; i < 40; i++) {
        g_auto(GStrv) rows = g_strsplit(type_in(talk, "reverse-cycle"), "\n", -1);
        for (char **row = rows; row[0] && row[1]; row++) {
            bool is_twice = g_str_has_prefix(row[0], "0x") && strncmp(row[0], row[1], strlen("0x00000000")) == 0;
            REQUIRE(EXPECT_THAT(!is_twice, "%s", talk->text));
        }
    }
}

TEST(debug, debugs_a_c_program) {
    g_autoptr(Conversation) talk = conversation_new("tests/debug/guest/sum.c", "", NULL);
    EXPECT_ROUTE(talk, "step", "twice", "step; next", "add", "up", "twice", "reverse-finish", "main");
    EXPECT_ANSWERS(talk, "break add; c; bt", "#2  C    main at ", "c; print total", "= 4\n", "info grey",
                   "error: this needs a Java program", "c", "exited with status 7");
}

TEST(debug, refuses_mistakes_in_plain_words) {
    g_autoptr(Conversation) talk = tour_until("end");
    EXPECT_ANSWERS(
        talk, "nxet", "did you mean 'next'?", "un", "could be until or undo or undisplay", "info", "followed by one of",
        "reverse-print 1", "no reverse form", "next 0", "not a count", "undo 2", "takes nothing", "break factorail",
        "did you mean Tour.factorial?", "break 999", "no code at line 999", "break Nothing.java:1", "no file",
        "break fail if (", "expected a name or a number", "catch gc_notfy", "did you mean gc_notify?",
        "catch gc_notify_0", "never takes that trap", "delete 9", "no breakpoint '9'", "watch 5", "neither an object",
        "p tiles[2]", "index 2 is out of bounds", "p first.sides", "null has no fields", "p 1 / 0", "division by zero",
        "p big = 1", "never changes", "p tile.hashCode()", "no field", "p $99", "has no value", "x/9999999x 0",
        "at most", "frame 99", "no frame", "list 999", "has only", "goto miss", "--check", "help aputfeild_quick",
        "did you mean aputfield_quick?", "set big = 1", "never changes a run", "goto end; step", "the run has ended");
}

/* Whatever the place, each command either works or gives an error. */
TEST(debug, every_command_copes_anywhere) {
    static const char *const operands[] = {"", "1", "0xffffffff", "tile", "*", "-", "99999999999999999999", "a:b,\xff"};
    static const char *const places[] = {"goto 0", "goto 20000", "goto end", "start; next 7; stepi"};
    g_autoptr(Conversation) talk = tour_until(NULL);
    for (size_t place = 0; place < G_N_ELEMENTS(places); place++) {
        type_in(talk, "%s", places[place]);
        Position there = talk->debugger->position;
        for (const DebugCommand *command = debug_commands; command->name; command++) {
            for (size_t i = 0;
                 command->topic != TOPIC_MOVING && command->action != do_quit && i < G_N_ELEMENTS(operands); i++) {
                EXPECT(g_utf8_validate(type_in(talk, "%s %s", command->name, operands[i]), -1, NULL));
                REQUIRE(
                    EXPECT_THAT(timeline_now(talk->debugger->timeline) == there.moment, "'%s' moved", command->name));
            }
        }
    }
}

TEST(debug, completes_words) {
    g_autoptr(Conversation) talk = tour_until("end");
    static const char *const cases[][3] = {{"", "reverse-fi", "reverse-finish"},   {"info ", "sta", "stack-cache"},
                                           {"b ", "Tour.fac", "Tour.factorial"},   {"n; print ", "pro", "product"},
                                           {"help ", "aputs", "aputstatic_quick"}, {"catch ", "swe", "sweeping"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(GStrv) words = debugger_complete(talk->debugger, cases[i][0], cases[i][1]);
        g_autofree char *joined = g_strjoinv(" ", words);
        EXPECT_TEXT(joined, cases[i][2]);
    }
}

TEST(debug, takes_commands_from_files) {
    const char *tour = source_file("tests/debug/java/Tour.java");
    const char *file = scratch_text("debug/first", "# a comment\r\nnext # another\r\n\r\necho one; echo two\r\n");
    g_autoptr(Outcome) piped =
        run_argv((const char *[]){build_file("pjsim"), "debug", tour, "-x", file, "-ex", "echo three", "-ex",
                                  "echo four", "--input", scratch_text("debug/input", "A"), NULL},
                 scratch_text("debug/rest", "continue"));
    EXPECT_EQ(piped->status, 0);
    EXPECT_CONTAINS(piped->out,
                    "two\n(pjsim) echo three\nthree\n(pjsim) echo four\nfour\n(pjsim) continue\ncaught 24 65\n");

    g_autoptr(Outcome) failed =
        PJSIM("debug", "roots", "--batch", "-x", scratch_text("debug/bad", "next\nprint nobody\necho no"));
    EXPECT_EQ(failed->status, 2);
    EXPECT_CONTAINS(failed->err, "debug/bad:2: there is no 'nobody' here");

    const char *wide = scratch_file("debug/utf-16");
    g_file_set_contents(wide, "\xff\xfen\0\r\0z\0z\0\r\0", 12, NULL);
    g_autoptr(Outcome) decoded = PJSIM("debug", "roots", "--batch", "-x", wide);
    EXPECT_CONTAINS(decoded->err, "debug/utf-16:2: ");
    EXPECT_CONTAINS(decoded->err, "'zz'");

    g_autofree char *itself = g_strconcat("source ", scratch_file("debug/loop"), NULL);
    g_autoptr(Outcome) looped = PJSIM("debug", "roots", "--batch", "-x", scratch_text("debug/loop", itself));
    EXPECT_EQ(looped->status, 2);
    EXPECT_CONTAINS(looped->err, "does one run itself?");
}

TEST(debug, steps_through_a_flat_image) {
    /* iconst_1; iconst_2; iadd; pop; goto -4 */
    const char *image = scratch_text("debug/loop.bin", "\x04\x05\x60\x57\xa7\xff\xfc");
    g_autoptr(Outcome) outcome = PJSIM("debug", "--raw", image, "--max-cycles", "5000", "--batch", "--ex",
                                       "break *4; continue 3; rsi 2; print *($optop + 4); delete; continue; next");
    EXPECT_CONTAINS(outcome->out, "=> 0x00000002  iadd\n$1 = 0x00000002\nThe run has ended: stopped by --max-cycles");
    EXPECT_CONTAINS(outcome->err, "no source lines");
}
