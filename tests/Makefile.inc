check_PROGRAMS = pjsim-tests
TESTS = pjsim-tests
AM_TESTS_ENVIRONMENT = PJSIM_SOURCE_DIR='$(abs_top_srcdir)'; export PJSIM_SOURCE_DIR;
pjsim_tests_LDADD = libfrontends.a $(LDADD) $(GTEST_LIBS)

pjsim_tests_SOURCES = tests/support/wrapper.cc tests/support/test.h
pjsim_tests_SOURCES += tests/support/command.c tests/support/command.h tests/support/classes.c tests/support/classes.h
pjsim_tests_SOURCES += tests/support/doc_commands.c tests/support/doc_commands.h tests/support/doc_commands_test.c
include tests/classfile/Makefile.inc
include tests/compiler/Makefile.inc

pjsim_tests_SOURCES += tests/cpu/machine.c tests/cpu/machine.h tests/cpu/table_test.c tests/cpu/arithmetic_test.c
pjsim_tests_SOURCES += tests/cpu/memory_test.c tests/cpu/trap_test.c tests/cpu/barrier_test.c tests/cpu/run_test.c
pjsim_tests_SOURCES += tests/cpu/recordings_test.c tests/cpu/timing_test.c tests/cpu/reuse_test.c tests/gcunit/gcunit_test.c
EXTRA_DIST += tests/cpu/recordings
pjsim_tests_SOURCES += tests/support/measured.c tests/support/measured.h
pjsim_tests_SOURCES += tests/explain/explain_test.c
pjsim_tests_SOURCES += tests/workloads/suite_test.c
include tests/runtime/Makefile.inc
include tests/barriers/Makefile.inc
include tests/classlib/Makefile.inc
include tests/programs/Makefile.inc
include tests/collectors/Makefile.inc
include tests/regions/Makefile.inc
include tests/realtime/Makefile.inc
include tests/verify/Makefile.inc
include tests/debug/Makefile.inc
include tests/check/Makefile.inc
include tests/report/Makefile.inc
include tests/sim/Makefile.inc
include tests/compare/Makefile.inc
include tests/gcunit/Makefile.inc
include tests/install/Makefile.inc
include tests/promises/Makefile.inc
include tests/fuzz/Makefile.inc
