/* The command line as a user meets it: help, mistakes, exit statuses, signals and failing outputs. */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "config.h"
#include "sim/options/numbers.h"
#include "sim/options/options.h"
#include "tests/sim/support.h"
#include "tests/support/doc_commands.h"

TEST(command_line, exit_statuses) {
    new_folder_with_image();
    EXPECT_SHELL(0, "a b|--heap", "pjsim run marked.elf -- 'a b' --heap");
    EXPECT_SHELL(7, "", "pjsim run marked.elf -- exit");
    EXPECT_SHELL(1, "IllegalStateException: =as asked\n\tat Marked.main(Marked.java:", "pjsim run marked.elf -- throw");
    EXPECT_SHELL(1, "java.lang.OutOfMemoryError", "pjsim run marked.elf --heap 64K -- hoard");
    EXPECT_SHELL(4, "stopped by --max-cycles, at cycle 1,000,", "pjsim run marked.elf --max-cycles 1M -- spin");
    EXPECT_SHELL(7, "trap: the program exited with status 7", "pjsim compare '%s' --main Marked -- exit",
                 sim_classes());
}

TEST(command_line, program_and_pjsim_have_a_stream_each) {
    new_folder_with_image();
    g_autoptr(Outcome) run = shell("pjsim run marked.elf -- hello");
    EXPECT_TEXT(run->out, "hello\n");
    EXPECT(g_str_has_prefix(run->err, "pjsim: "));
    EXPECT(!strpbrk(run->err, "\033\r"));
}

TEST(command_line, refuses_mistakes_with_a_hint) {
    static const char *const mistakes[][2] = {
        {"run gcbench --barier trap", "unknown option --barier; did you mean --barrier?"},
        {"run gcbench --barrier spilt", "did you mean split?"},
        {"compre gcbench", "did you mean 'compare'?"},
        {"run gcbnch", "did you mean gcbench?"},
        {"run gcbench --heap", "--heap needs a value"},
        {"run gcbench --heap 8Q", "--heap: '8Q' is not"},
        {"run gcbench --heap 1K", "the least is 64K"},
        {"run gcbench --memory-latency 12", "not two numbers"},
        {"run gcbench 10", "arguments go after --"},
        {"run Missing.java", "Missing.java: No such file"},
        {"compare gcbench --output image.elf", "not an option of 'compare'"},
        {"run gcbench --stats no/such/folder.json", "cannot write no/such/folder.json"},
        {"run gcbench --stats a --csv ./a", "both name"},
        {"run gcbench --csv a --trace-method Nothing", "no class, method or function named Nothing"},
        {"run gcbench --csv a --trace-marked", "never calls pjsim.Measure.begin()"},
        {"run", "usage: pjsim run"},
        {"", "Commands:"},
    };
    new_folder();
    for (size_t i = 0; i < G_N_ELEMENTS(mistakes); i++) {
        EXPECT_SHELL(2, mistakes[i][1], "pjsim %s", mistakes[i][0]);
    }
    EXPECT_SHELL(0, "[]", "echo \"[$(ls -A)]\"");
}

TEST(command_line, refuses_broken_programs_by_name) {
    new_folder();
    EXPECT_SHELL(0, "", "cp -r '%s' cut; cp -r cut lacking", sim_classes());
    EXPECT_SHELL(2, "Marked.class", "truncate -s 200 cut/Marked.class; pjsim run cut --main Marked");
    g_autoptr(Outcome) lacking = shell("rm 'lacking/Marked$Link.class'; pjsim run lacking --main Marked");
    EXPECT_EQ(lacking->status, PJSIM_EXIT_REFUSED);
    EXPECT_CONTAINS(lacking->err, "Marked$Link");
    EXPECT_CONTAINS(lacking->err, "Marked.main");
    g_autoptr(Outcome) stale =
        shell("cp '%s/Marked.class' .; cp '%s/Marked$Link.class' .; sed -i s/begin/bogus/ Marked.class;"
              "pjsim run Marked.class",
              sim_classes(), sim_classes());
    EXPECT_EQ(stale->status, PJSIM_EXIT_REFUSED);
    EXPECT_CONTAINS(stale->err, "Measure.bogus");
    EXPECT_CONTAINS(stale->err, "Marked.main");
}

TEST(command_line, interrupt_keeps_statistics_and_traces) {
    new_folder_with_image();
    EXPECT_SHELL(130, "interrupted, at cycle",
                 "pjsim run marked.elf --stats s.json --trace-stores t.gz -- spin >out & await grep -q spinning out;"
                 "kill -INT $!; wait $!");
    EXPECT_SHELL(0, "", "pjsim replay t.gz --stats r.json");
    g_autoptr(json_t) statistics = json_file("s.json");
    g_autoptr(json_t) replayed = json_file("r.json");
    EXPECT_TEXT(text_at(statistics, "ending"), "interrupted");
    EXPECT(json_is_true(statistic_at(replayed, "complete")));
    EXPECT_EQ(statistic_count(replayed, "barrier.assignments"), statistic_count(statistics, "barrier.assignments"));
}

TEST(command_line, interrupted_compare_shows_what_ran) {
    new_folder();
    EXPECT_SHELL(130, "Not every run reached the program's end",
                 "pjsim compare '%s' --main Marked --stats s.json -- spin & threads() { [[ $(ls /proc/$1/task | wc -l) "
                 "-gt 1 ]]; };"
                 "await threads $!; kill -INT $!; wait $!",
                 sim_classes());
    g_autoptr(json_t) statistics = json_file("s.json");
    EXPECT_TEXT(text_at(statistics, "variants.software.ending"), "interrupted");
}

TEST(command_line, two_signals_at_once_are_one_interruption) {
    new_folder_with_image();
    EXPECT_SHELL(130, "interrupted",
                 "pjsim run marked.elf --stats s.json -- flood >out & await test -s out;"
                 "for _ in {1..20}; do kill -INT $! 2>/dev/null; done; wait $!");
    g_autoptr(json_t) statistics = json_file("s.json");
    EXPECT_TEXT(text_at(statistics, "ending"), "interrupted");
}

TEST(command_line, slips_in_naming_files_are_explained) {
    new_folder();
    EXPECT_SHELL(2, "add --main com.x.App", "pjsim run -cp . com.x.App");
    EXPECT_SHELL(2, "may overwrite one", "pjsim link scopes -o Mine.java");
}

TEST(command_line, link_writes_to_pipes_and_devices) {
    new_folder();
    EXPECT_SHELL(0, "", "pjsim link scopes -o s.elf && pjsim link scopes -o - | cmp - s.elf");
    EXPECT_SHELL(2, "cannot write /dev/full: No space left", "pjsim link scopes --raw -o /dev/full");
}

TEST(command_line, interrupted_compiler_is_no_compile_error) {
    new_folder();
    EXPECT_SHELL(130, "interrupted before the program started",
                 "printf '#!/bin/sh\\nkill -INT $PPID; exit 130' >javac; chmod +x javac; echo 'class A {}' >A.java;"
                 "PATH=$PWD:$PATH pjsim run A.java & wait $!");
}

TEST(command_line, options_that_a_flat_image_loses_are_named) {
    new_folder();
    EXPECT_SHELL(0, "run it with --raw --barrier split\n", "pjsim link scopes --raw --barrier split -o s.bin -- 1");
    EXPECT_SHELL(0, "warning: --heap has no effect", "pjsim run --raw s.bin --barrier split --heap 1M");
    EXPECT_SHELL(0, "", "pjsim run -q --raw s.bin --barrier split 2>err && ! test -s err");
}

/* AddressSanitizer needs far more addresses than any such limit. */
#ifndef PJSIM_ADDRESS_SANITIZER
TEST(command_line, address_limit_spares_javac_and_is_named_when_too_low) {
    new_folder();
    EXPECT_SHELL(0, "",
                 "echo 'class A { public static void main(String[] a) {} }' >A.java; ulimit -v 1000000;"
                 "XDG_CACHE_HOME=$PWD pjsim link A.java -o a.elf");
    EXPECT_SHELL(2, "is ulimit -v too low?", "ulimit -v 1000000; pjsim run a.elf");
}
#endif

TEST(command_line, failed_output_is_an_error_and_spares_the_old_file) {
    new_folder_with_image();
    EXPECT_SHELL(2, "cannot write /dev/full: No space left", "pjsim run marked.elf --stats /dev/full");
    EXPECT_SHELL(2, "cannot write standard output: No space left", "pjsim run marked.elf -- hello >/dev/full");
    EXPECT_SHELL(2, "cannot write standard output: No space left", "pjsim --help >/dev/full");
    EXPECT_SHELL(2, "cannot write standard output: Broken pipe",
                 "set -o pipefail; pjsim run marked.elf -- flood | head -1");
    EXPECT_SHELL(2, "cannot write old.csv: File too large",
                 "echo kept >old.csv; ulimit -f 64; pjsim run marked.elf --csv old.csv --stats s.json -- spin");
    EXPECT_SHELL(0, "kept\nmarked.elf old.csv s.json\n", "cat old.csv; echo $(ls -A)");
}

/* `script` gives the command a terminal. */
TEST(command_line, bold_type_and_progress_need_a_terminal) {
    static const struct {
        const char *setting;
        bool is_bold, has_progress;
    } cases[] = {
        {"TERM=xterm NO_COLOR=", true, true}, {"TERM=xterm NO_COLOR=1", false, true}, {"TERM=dumb", false, false}};
    new_folder();
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Outcome) seen =
            shell("%s script -qec 'pjsim compare scopes --barrier trap -- 1' /dev/null", cases[i].setting);
        EXPECT_CONTAINS(seen->out, "Cycles per assignment");
        EXPECT_EQ(strstr(seen->out, "\033[1m") != NULL, cases[i].is_bold);
        EXPECT_EQ(strstr(seen->out, "million cycles") != NULL, cases[i].has_progress);
    }
    EXPECT_SHELL(0, "1 of 2 runs, about 0:00:",
                 "TERM=xterm script -qec 'pjsim sweep scopes -j1 --seed 1,2 -o r.csv -- 1' /dev/null");
}

TEST(command_line, every_command_has_help_and_examples) {
    new_folder();
    EXPECT_SHELL(0, pjsim_version(), "pjsim --version");
    EXPECT_SHELL(0, "shuffle", "pjsim help workloads");
    EXPECT_SHELL(0, "sweep",
                 "set -e; for c in $(pjsim --help | sed -n '/^Commands:/,/^$/s/^  \\([a-z]*\\).*/\\1/p'); do echo $c;"
                 "pjsim $c --help | grep -A1 '^Examples:' | grep -q \"pjsim $c\"; done");
}

TEST(command_line, options_page_is_up_to_date) {
    new_folder();
    EXPECT_SHELL(
        0, "",
        "pjsim help options | diff - \"$SOURCES/docs/options.md\" || { echo 'run: make options-page'; exit 1; }");
}

TEST(command_line, manual_has_every_option) {
    new_folder();
    g_autoptr(Outcome) page = shell("groff -man -ww -Tascii -P-cbou -rLL=200n '%s'", build_file("pjsim.1"));
    EXPECT_TEXT(page->err, "");
    for (const Option *option = option_table; option->name; option++) {
        g_autofree char *entry = g_strdup_printf("^ +(-., )?--(\\[no-\\])?%s\\b", option->name);
        EXPECT_THAT(g_regex_match_simple(entry, page->out, G_REGEX_MULTILINE, 0), "the manual lacks --%s",
                    option->name);
    }
}

TEST(command_line, completion_offers_what_fits) {
    static const char *const cases[][2] = {
        {"swe", "[sweep]"},
        {"run --barri", "[--barrier]"},
        {"run --barrier s", "[split software]"},
        {"run --tags = h", "[header]"},
        {"sweep --barrier trap,sp", "[trap,split]"},
        {"run gcb", "[gcbench]"},
        {"run Hel", "[Hello there.java]"},
        {"link --kana", "[]"},
        {"run gcbench -- --ba", "[]"},
        {"help work", "[workloads]"},
    };
    new_folder();
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        EXPECT_SHELL(0, cases[i][1],
                     ": >'Hello there.java'; . '%s'; COMP_WORDS=(pjsim %s); COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
                     "_pjsim; echo \"[${COMPREPLY[*]}]\"",
                     build_file("completion/pjsim"), cases[i][0]);
    }
}

TEST(command_line, reads_numbers_as_people_type_them) {
    static const struct {
        const char *text;
        uint64_t number, size; /* 0 if it is refused */
    } cases[] = {
        {"0x1f", 31, 31},
        {"$1F", 31, 31},
        {"0b11111", 31, 31},
        {"031", 31, 31},
        {" 31 ", 31, 31},
        {"1,000", 1000, 1000},
        {"1_000", 1000, 1000},
        {"1e3", 1000, 1000},
        {"8M", 8000000, 8 << 20},
        {"8mb", 0, 8 << 20},
        {"8 MiB", 0, 8 << 20},
        {"1.5k", 1500, 1536},
        {"1,5", 0, 0},
        {"1.5", 0, 0},
        {"-1", 0, 0},
        {"", 0, 0},
        {"0x", 0, 0},
        {"8MM", 0, 0},
        {"1e30", 0, 0},
        {"18446744073709551616", 0, 0},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        uint64_t number = 0, size = 0;
        EXPECT_THAT(parse_number(cases[i].text, &number, NULL) == (cases[i].number != 0) && number == cases[i].number,
                    "number '%s'", cases[i].text);
        EXPECT_THAT(parse_size(cases[i].text, &size, NULL) == (cases[i].size != 0) && size == cases[i].size,
                    "size '%s'", cases[i].text);
    }
}

TEST(command_line, reads_back_the_numbers_that_it_shows) {
    enum { SEED = 1 };
    printf("seed %d\n", SEED);
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    for (int i = 0; i < 10000; i++) {
        uint64_t value = (uint64_t)g_rand_int(random) >> g_rand_int_range(random, 0, 32)
                                                             << g_rand_int_range(random, 0, 32);
        uint64_t number = 0, size = 0;
        REQUIRE(EXPECT_THAT(parse_number(grouped(value).text, &number, NULL) &&
                                parse_size(exact_size(value).text, &size, NULL) && number == value && size == value,
                            "%" PRIu64, value));
    }
}

TEST(command_line, pages_show_real_commands) {
    expect_doc_commands("README.md");
    expect_doc_commands("docs/measurement.md");
    expect_doc_commands("docs/traces.md");
    expect_doc_commands("docs/sweeps.md");
}
