pjsim_tests_SOURCES += tests/barriers/programs.c tests/barriers/programs.h
pjsim_tests_SOURCES += tests/barriers/costs_test.c tests/barriers/copies_test.c tests/barriers/natives_test.c
pjsim_tests_SOURCES += tests/barriers/hooks_test.c tests/barriers/elements_test.c
EXTRA_DIST += tests/barriers/java tests/barriers/guest
