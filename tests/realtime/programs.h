/* Compiles the real-time test programs once. */
#ifndef TESTS_REALTIME_PROGRAMS_H
#define TESTS_REALTIME_PROGRAMS_H

#include "tests/runtime/programs.h"

const char *realtime_classes(void);

/* Expects status 0 as well. */
void expect_output(const char *main_class, const char *options, const char *expected);

#endif
