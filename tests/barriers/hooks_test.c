/* The hooks of <pj/hooks.h>, as the linker splices them into Java code and as the firmware calls them. */
#include "tests/barriers/programs.h"
#include "tests/runtime/programs.h"
#include "tests/support/doc_commands.h"
#include "tests/support/test.h"

static Outcome *run_with_hooks(const char *program, const char *options, const char *hooks) {
    g_autofree char *text = g_strconcat("#include <pj/hooks.h>\n", hooks, NULL);
    g_autofree char *all = g_strdup_printf("%s --firmware '%s'", options, scratch_text("hooks.c", text));
    return run_on_core(barrier_classes(), program, all, "1");
}

TEST(barrier_hooks, get_the_holder_slot_and_values_of_every_shape_of_access) {
    static const char *const variants[] = {"", "--handles"};
    for (size_t i = 0; i < G_N_ELEMENTS(variants); i++) {
        g_autofree char *options = g_strdup_printf("--barrier none %s --firmware '%s'", variants[i],
                                                   source_file("tests/barriers/guest/recording.c"));
        g_autoptr(Measured) run = run_barrier_program("Hooks", options);
        EXPECT_TEXT(run->outcome->out, "68 checks\n");
    }
}

TEST(barrier_hooks, the_shipped_test_is_as_short_as_one_made_by_hand) {
    g_autoptr(Outcome) listing =
        PJSIM("disasm", barrier_classes(), "--main", "StoreCosts", "--barrier", "software", "--symbol", "Costs.time");
    g_autoptr(GRegex) clutter = g_regex_new("^( *;.*\n|.{26})| 0x.*", G_REGEX_MULTILINE, 0, NULL);
    g_autofree char *code = g_regex_replace_literal(clutter, listing->out, -1, 0, "", 0, NULL);
    const char *test = "\niload_[13]\niload_[13]\nior\nread_global3\niand\nifne\niload_1\niload_3\naputfield_quick";
    EXPECT_THAT(g_regex_match_simple(test, code, 0, 0), "%s", code);
}

TEST(barrier_hooks, a_users_software_barrier_is_checked) {
    g_autoptr(Outcome) sound = run_with_hooks("Copies", "--barrier software --check",
                                              "bool barrier_before_write(const Write *w) { return w->value; }");
    EXPECT_THAT(sound->status == 0, "%s", sound->err);
    EXPECT_TEXT(sound->out, "0 faults, 2 refusals\n");
    g_autoptr(Outcome) blind_to_arrays =
        run_with_hooks("Copies", "--barrier software --check",
                       "bool barrier_before_write(const Write *w) { return w->kind != SLOT_OF_ELEMENT; }");
    EXPECT_EQ(blind_to_arrays->status, 3);
}

TEST(barrier_hooks, those_that_cannot_serve_are_named) {
    g_autoptr(Outcome) idle =
        run_with_hooks("Copies", "--barrier software", "bool barrier_before_write(const Write *w) { return false; }");
    EXPECT_CONTAINS(idle->err, "the barrier software does nothing under the collector incremental");
    g_autoptr(Outcome) prying = run_with_hooks(
        "Copies", "--barrier none", "Ref barrier_on_load(const Load *load) { return pj_stack_load(load->value); }");
    EXPECT_CONTAINS(prying->err, "barrier_on_load cannot be spliced into Java code");
    EXPECT(idle->status != 0 && prying->status != 0);
}

TEST(barrier_hooks, the_page_on_barriers_works) { expect_doc_commands("docs/barriers.md"); }
