pjsim_tests_SOURCES += tests/runtime/programs.c tests/runtime/programs.h tests/runtime/large_program.c
pjsim_tests_SOURCES += tests/runtime/runtime_test.c tests/runtime/language_test.c
EXTRA_DIST += tests/runtime/java tests/runtime/guest
pjsim_tests_SOURCES += tests/runtime/full_heap_test.c
