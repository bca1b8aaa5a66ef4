/* The example SystemC platform against `pjsim run`. */
#include <inttypes.h>

#include "tests/support/doc_commands.h"
#include "tests/support/measured.h"
#include "tests/support/test.h"

/* `own` are options that only the platform gets. */
static void expect_as_pjsim_run(const char *own, const char *command) {
    g_autoptr(Measured) expected = run_measured("%s", command);
    const char *path = scratch_file("systemc.json");
    g_autofree char *line = g_strdup_printf("exec \"$0\" --stats \"$1\" %s %s", own, command);
    g_autoptr(Outcome) run = RUN("sh", "-c", line, build_file("pjsim-systemc"), path);
    REQUIRE(EXPECT_THAT(run->status == 0, "%s: %s", line, run->err));
    g_autoptr(json_t) statistics = json_load_file(path, 0, NULL);
    EXPECT_CONTAINS(run->out, expected->outcome->out);
    EXPECT_THAT(EXPECT_EQ(statistic_count(statistics, "cycles"), statistic_count(expected->statistics, "cycles")), "%s",
                line);
    EXPECT(json_equal(statistic_at(statistics, "core"), statistic_at(expected->statistics, "core")));
}

TEST(systemc, boots_a_linked_image_in_the_same_cycles) {
    const char *image = scratch_file("scopes.elf");
    g_autoptr(Outcome) link = PJSIM("link", "--barrier", "logging", "scopes", "-o", image, "--", "4");
    g_autofree char *command = g_strdup_printf("--check --memory-latency 7,2 '%s'", image);
    expect_as_pjsim_run("", command);
}

TEST(systemc, takes_interrupts_on_their_cycle) {
    expect_as_pjsim_run("", "--quantum 3000 mutator -- 1 60");
    expect_as_pjsim_run("--gcunit c", "periodic");
}

TEST(systemc, starts_afresh_after_a_reset) { expect_as_pjsim_run("--reset-at 900000", "--check scopes -- 4"); }

TEST(systemc, needs_no_dmi) { expect_as_pjsim_run("--memory-mb 752", "--barrier logging --check scopes -- 1"); }

TEST(systemc, without_dmi_memory_gets_write_backs_and_may_refuse) {
    const char *program =
        scratch_text("lines.c", "#include <stdio.h>\n#include <pj/core.h>\n"
                                "int main(int count, char **words) {\n"
                                "    static volatile word cell;\n"
                                "    cell = 0x61626364;\n"
                                "    pj_cache_flush((word)&cell);\n"
                                "    putchar(pj_ncload_ubyte((word)&cell + 1));\n"
                                "    putchar(pj_ncload_ubyte((word)&cell + 2));\n"
                                "    fflush(stdout);\n"
                                "    return count > 1 ? *(volatile word *)0x2f800000 : pj_ncload_word(0x38000000);\n"
                                "}\n");
    g_autoptr(Outcome) uncached = RUN(build_file("pjsim-systemc"), "--memory-mb=752", program);
    EXPECT_TEXT(uncached->out, "bc");
    EXPECT_CONTAINS(uncached->err, "data_access_io_error");
    g_autoptr(Outcome) cached = RUN(build_file("pjsim-systemc"), "--memory-mb=752", program, "--", "cached");
    EXPECT_EQ(cached->status, 2);
    EXPECT_CONTAINS(cached->err, "a cache found no memory at 0x2f800000");
}

TEST(systemc, reports_how_a_run_ended) {
    const char *program = scratch_text("echo.c", "#include <stdio.h>\n#include <pj/core.h>\n"
                                                 "int main(int count, char **words) {\n"
                                                 "    if (count > 1) pj_powerdown();\n"
                                                 "    fputc(getchar(), stderr);\n"
                                                 "    return 7;\n"
                                                 "}\n");
    const char *platform = build_file("pjsim-systemc");
    g_autoptr(Outcome) exits = run_argv((const char *const[]){platform, program, NULL}, scratch_text("input", "~"));
    EXPECT_EQ(exits->status, 7);
    EXPECT_CONTAINS(exits->err, "~");
    g_autoptr(Outcome) sleeps = RUN(platform, program, "--", "sleep");
    EXPECT_EQ(sleeps->status, 1);
    EXPECT_CONTAINS(sleeps->err, "no interrupt to wake it");
    g_autoptr(Outcome) missing = RUN(platform, "missing.elf");
    EXPECT_EQ(missing->status, 2);
    EXPECT_CONTAINS(missing->err, "missing.elf: No such file");
}

static void expect_rig_as_pjsim_run(const char *scenario, const char *image, const Measured *expected) {
    g_autoptr(Outcome) run = RUN(build_file("systemc-rig"), scenario, image);
    g_autofree char *ending = g_strdup_printf("%s%" PRIu64 " cycles, peak %" PRIu64 ", disturbed\n",
                                              expected->outcome->out, statistic_count(expected->statistics, "cycles"),
                                              statistic_count(expected->statistics, "memory.peak_bytes"));
    EXPECT_THAT(run->status == 0 && g_str_has_suffix(run->out, ending), "%s: status %d, and not %s:\n%s%s", scenario,
                run->status, ending, run->out, run->err);
}

TEST(systemc, goes_on_when_dmi_is_moved_or_withdrawn) {
    static const char *const scenarios[] = {"move-in-transport", "move-meanwhile", "withdraw-in-transport",
                                            "withdraw-meanwhile"};
    const char *image = scratch_file("moved.elf");
    g_autoptr(Outcome) link = PJSIM("link", "scopes", "-o", image, "--", "1");
    g_autoptr(Measured) expected = run_measured("'%s'", image);
    for (size_t i = 0; i < G_N_ELEMENTS(scenarios); i++) {
        expect_rig_as_pjsim_run(scenarios[i], image, expected);
    }
}

TEST(systemc, nmi_passes_the_highest_level_and_comes_on_time) {
    const char *program = scratch_text(
        "nmi.c",
        "#include <pj/board.h>\n#include <pj/trap.h>\n#include <stdio.h>\n#include \"firmware/runtime/vectors.h\"\n"
        "static volatile word count, when;\n"
        "PJ_INTERRUPT static void on_nmi(void) {\n"
        "    when = pj_ncload_word(BOARD_CYCLES_LOW), count++;\n"
        "    pj_ncstore_word(0x3f000100, 0);\n"
        "}\n"
        "int main(void) {\n"
        "    install_trap(TRAP_NMI, on_nmi);\n"
        "    pj_write_psr(pj_read_psr() | PSR_IE | PSR_PIL);\n"
        "    while (count == 0) {}\n"
        "    word first = when;\n"
        "    pj_powerdown();\n"
        "    while (count == 1) {}\n"
        "    printf(\"%u at %u and %u\\n\", count, first / 200 * 200, when / 200 * 200);\n"
        "}\n");
    g_autoptr(Outcome) run = RUN(build_file("systemc-rig"), "nmi", program);
    EXPECT_THAT(run->status == 0, "%s", run->err);
    EXPECT_CONTAINS(run->out, "2 at 200000 and 400000\n");
}

TEST(systemc, the_example_targets_heed_byte_enables_and_length) {
    g_autoptr(Outcome) run = RUN(build_file("systemc-rig"), "targets", "none");
    EXPECT_CONTAINS(run->out, "write: TLM_OK_RESPONSE ABCDEFGH\n"
                              "write every other byte: TLM_OK_RESPONSE abcdefgh\n"
                              "read: TLM_OK_RESPONSE aBcDeFgH\n"
                              "read every other byte: TLM_OK_RESPONSE a.c.e.g.\n"
                              "ignore: TLM_OK_RESPONSE ........\n"
                              "stream: TLM_BURST_ERROR_RESPONSE ........\n"
                              "past the end: TLM_ADDRESS_ERROR_RESPONSE ........\n"
                              "two registers: TLM_BURST_ERROR_RESPONSE xxxxxxxx\n"
                              "part of a register: TLM_BYTE_ENABLE_ERROR_RESPONSE xxxx\n"
                              "!a register: TLM_OK_RESPONSE !\n");
}

TEST(systemc, the_commands_in_the_docs_work) { expect_doc_commands("docs/systemc.md"); }
