check_PROGRAMS = pjsim-tests
TESTS = pjsim-tests
AM_TESTS_ENVIRONMENT = PJSIM_SOURCE_DIR='$(abs_top_srcdir)'; export PJSIM_SOURCE_DIR;
pjsim_tests_LDADD = $(LDADD) $(GTEST_LIBS)

pjsim_tests_SOURCES = tests/support/wrapper.cc tests/support/test.h
pjsim_tests_SOURCES += tests/support/command.c tests/support/command.h
include tests/classfile/Makefile.inc
