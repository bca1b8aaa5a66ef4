pjsim_tests_SOURCES += tests/regions/programs.c tests/regions/programs.h
pjsim_tests_SOURCES += tests/regions/analyze_test.c tests/regions/run_test.c
EXTRA_DIST += tests/regions/java tests/regions/guest
