/* Java programs on the core: against the host's JVM where it has an answer, and how they end. */
#include "tests/classfile/builder.h"
#include "tests/runtime/programs.h"
#include "tests/support/test.h"

/* The software barrier changes the code that the linker writes; the others change only the firmware. */
#define BOTH_KINDS_OF_CODE OPTION_SETS("--check", "--check --barrier software")

TEST(runtime, long_arithmetic_is_the_jvms) { expect_as_on_jvm(runtime_classes(), "Longs", OPTION_SETS("")); }

TEST(runtime, dispatch_is_the_jvms) { expect_as_on_jvm(runtime_classes(), "Dispatch", BOTH_KINDS_OF_CODE); }

TEST(runtime, exceptions_are_the_jvms) { expect_as_on_jvm(runtime_classes(), "Faults", BOTH_KINDS_OF_CODE); }

TEST(runtime, initialization_is_the_jvms) { expect_as_on_jvm(runtime_classes(), "Initialization", BOTH_KINDS_OF_CODE); }

TEST(runtime, long_forms_are_the_jvms) { expect_as_on_jvm(runtime_classes(), "Large", BOTH_KINDS_OF_CODE); }

TEST(runtime, stack_maps_keep_objects_through_collections) {
    expect_as_on_jvm(runtime_classes(), "Stores",
                     OPTION_SETS("--check --heap 512K", "--check --heap 512K --barrier software"));
}

static Outcome *end_by(const char *options, const char *arguments) {
    return run_on_core(runtime_classes(), "Endings", options, arguments);
}

TEST(runtime, arguments_arrive_as_typed) {
    g_autoptr(Outcome) outcome = end_by("", "echo '' 'é 𝄞' --heap");
    EXPECT_TEXT(outcome->out, "echo||é 𝄞|--heap 4\n");
    EXPECT_EQ(outcome->status, 0);
}

TEST(runtime, arguments_that_do_not_fit_are_refused) {
    g_autofree char *huge = g_strnfill(70000, 'x');
    g_autoptr(Outcome) outcome = end_by("", huge);
    EXPECT_CONTAINS(outcome->err, "arguments take 70005 bytes");
    EXPECT_EQ(outcome->status, 2);
}

TEST(runtime, exit_status_is_the_programs) {
    g_autoptr(Outcome) outcome = end_by("", "exit");
    EXPECT_EQ(outcome->status, 42);
}

TEST(runtime, uncaught_exception_prints_its_trace) {
    g_autoptr(Outcome) core = end_by("", "throw");
    g_autoptr(Outcome) jvm = RUN("java", "-cp", runtime_classes(), "Endings", "throw");
    EXPECT_CONTAINS(jvm->err, "at Endings.fail(Endings.java:");
    EXPECT_TEXT(core->err, jvm->err);
    EXPECT_EQ(core->status, 1);
}

TEST(runtime, assertions_are_checked_on_request) {
    g_autoptr(Outcome) off = end_by("", "assert");
    g_autoptr(Outcome) on = end_by("--assertions", "assert");
    EXPECT_EQ(off->status, 0);
    EXPECT_CONTAINS(on->err, "java.lang.AssertionError: checked\n\tat Endings.main(Endings.java:");
}

TEST(runtime, uncaught_overflow_prints_its_trace) {
    g_autoptr(Outcome) outcome = end_by("", "overflow");
    EXPECT_CONTAINS(outcome->err, "java.lang.StackOverflowError\n\tat Endings.forever(Endings.java:");
    EXPECT_EQ(outcome->status, 1);
}

TEST(runtime, full_heap_throws) {
    g_autoptr(Outcome) uncaught = end_by("--heap 256K", "fill");
    EXPECT_CONTAINS(uncaught->err, "Exception in thread \"main\" java.lang.OutOfMemoryError");
    EXPECT_CONTAINS(uncaught->err, "at Endings.fillHeap(Endings.java:");
    EXPECT_EQ(uncaught->status, 1);
    g_autoptr(Outcome) caught = end_by("--heap 256K --check", "recover");
    EXPECT_TEXT(caught->out, "recovered\nrecovered\n");
}

TEST(runtime, identity_hashes_follow_the_seed_and_not_the_layout) {
    g_autoptr(Outcome) first = end_by("", "hash");
    g_autoptr(Outcome) other_layout = end_by("--barrier software --heap 1M", "hash");
    g_autoptr(Outcome) other_seed = end_by("--seed 9", "hash");
    EXPECT_TEXT(other_layout->out, first->out);
    EXPECT(other_seed->status == 0 && !g_str_equal(other_seed->out, first->out));
}

TEST(runtime, users_natives_reach_java_and_back) {
    g_autofree char *options = g_strdup_printf("--firmware '%s'", source_file("tests/runtime/guest/natives.c"));
    g_autoptr(Outcome) outcome = run_on_core(runtime_classes(), "Natives", options, "");
    EXPECT_TEXT(outcome->out, "1099511627781 8 1.5\n5 44\nno object true\n");
    g_autoptr(Outcome) crash = run_on_core(runtime_classes(), "Natives", options, "crash");
    EXPECT_CONTAINS(crash->err, "unexpected trap 0x9 (mem_address_not_aligned) at pc 0x");
    EXPECT_CONTAINS(crash->err, "natives.c:30)");
    EXPECT_EQ(crash->status, 1);
}

TEST(runtime, native_without_code_is_refused) {
    g_autoptr(Outcome) outcome = run_on_core(runtime_classes(), "Natives", "", "");
    EXPECT_CONTAINS(outcome->err, "native method Natives.crash() has no code");
    EXPECT_CONTAINS(outcome->err, "Java_Natives_crash");
    EXPECT_EQ(outcome->status, 2);
}

#define CONSTRUCTOR(super) "method <init> ()V 1 1 1, aload_0, invokespecial " super " <init> ()V, return"

/* Only classes compiled at different times can get into these states. */
TEST(runtime, stale_classes_throw_as_on_the_jvm) {
    g_autoptr(Outcome) copied = RUN("cp", "-r", runtime_classes(), scratch_file("stale"));
    const char *classes = ASSEMBLE("stale", "class Stale$Wall java/lang/Object, " CONSTRUCTOR("java/lang/Object"),
                                   "class Stale$Gate Stale$Frame Stale$Door, " CONSTRUCTOR("Stale$Frame"));
    g_autoptr(Outcome) core = run_on_core(classes, "Stale", "", "");
    EXPECT_CONTAINS(core->out, "IncompatibleClassChangeError\nclass java.lang.AbstractMethodError\n4\n");
    expect_as_on_jvm(classes, "Stale", OPTION_SETS(""));
}

TEST(runtime, image_does_not_depend_on_paths) {
    const char *moved = scratch_file("elsewhere");
    g_autoptr(Outcome) copied = RUN("cp", "-r", runtime_classes(), moved);
    g_autoptr(Outcome) first = PJSIM("link", "--main", "Dispatch", runtime_classes(), "-o", scratch_file("first.elf"));
    g_autoptr(Outcome) second = PJSIM("link", "--main", "Dispatch", moved, "-o", scratch_file("second.elf"));
    g_autoptr(Outcome) compared = RUN("cmp", scratch_file("first.elf"), scratch_file("second.elf"));
    EXPECT_THAT(compared->status == 0, "%s%s%s%s", copied->err, first->err, second->err, compared->out);
    g_autoptr(Outcome) run = PJSIM("run", scratch_file("first.elf"), "--", "one");
    EXPECT_CONTAINS(run->out, "hello square!");
}

/* The JVM's runFinalization does not wait for its collector's thread, so it has no certain answer. */
TEST(runtime, finalizers_run_once_for_dead_objects) {
    g_autoptr(Outcome) outcome = run_on_core(runtime_classes(), "Finalizers", "--check", "");
    EXPECT_TEXT(outcome->out, "1020 1000\n1020 50000\n");
    EXPECT_EQ(outcome->status, 0);
}

/* Without a data cache zero_line traps, and without an instruction cache patched sites are fetched afresh. */
TEST(runtime, runs_without_caches) {
    expect_as_on_jvm(runtime_classes(), "Initialization", OPTION_SETS("--check --dcache 0 --icache 0"));
}

/* The core comes out of reset with its stack at 4 MB. */
TEST(runtime, reset_leaves_a_large_image_alone) {
    g_autoptr(Outcome) outcome = PJSIM("run", "--quiet",
                                       scratch_text("large.c", "static volatile int zeros[1100000];\n"
                                                               "int main(void) {\n"
                                                               "    for (int i = 0; i < 1100000; i++) {\n"
                                                               "        if (zeros[i]) return 7;\n"
                                                               "    }\n"
                                                               "    return 0;\n"
                                                               "}\n"));
    EXPECT_EQ(outcome->status, 0);
}
