/* Standard input, for a program that asks how much there is or that has other things to do. */
#include "tests/realtime/programs.h"
#include "tests/sim/support.h"

static void new_folder_with_program(void) {
    new_folder();
    EXPECT_SHELL(0, "", "pjsim link '%s' --main Input -o input.elf; head -c 70000 /dev/zero | tr '\\0' a >text",
                 realtime_classes());
}

TEST(standard_input, available_is_what_remains_of_a_file) {
    new_folder_with_program();
    EXPECT_SHELL(0, "70000 97 69999 69999 0\n", "pjsim run input.elf -- count <text");
    EXPECT_SHELL(0, "0 -1 0 -1 0\n", "pjsim run input.elf -- count </dev/null");
    EXPECT_SHELL(0, "0 -1 0 -1 0\n", "pjsim run input.elf -- count <&-");
}

TEST(standard_input, every_command_sees_the_same_file) {
    new_folder_with_program();
    const char *classes = realtime_classes(), *counts = "70000 97 69999 69999 0\n";
    EXPECT_SHELL(0, counts, "pjsim run '%s' --main Input --heap 100x -- count <text", classes);
    EXPECT_SHELL(0, "output (23 bytes) is the same",
                 "pjsim compare '%s' --main Input --barrier none,trap -- count <text", classes);
}

/* The writer sends nothing until the program has printed, so a program that is held up never ends. */
#define LATE_WRITER "(await grep -qs 'at first' out; echo a) | "

TEST(standard_input, available_sees_input_arrive) {
    new_folder_with_program();
    EXPECT_SHELL(0, "at first 0\nthen a\n", LATE_WRITER "pjsim run input.elf -- poll >out; cat out");
}

TEST(standard_input, a_thread_that_waits_for_input_does_not_stop_the_others) {
    new_folder_with_program();
    EXPECT_SHELL(0, "at first 0\nthen 2\n", LATE_WRITER "pjsim run input.elf -- thread >out; cat out");
}

TEST(standard_input, from_a_file_the_cycles_are_always_the_same) {
    new_folder_with_program();
    EXPECT_SHELL(0, "then 70000", "for n in 1 2; do pjsim run input.elf -- thread <text &>$n; done; cmp 1 2 && cat 1");
}
