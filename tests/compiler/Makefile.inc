pjsim_tests_SOURCES += tests/compiler/host_test.c tests/compiler/generator.c tests/compiler/generator.h
EXTRA_DIST += tests/compiler/guest
