pjsim_tests_SOURCES += tests/compiler/host_test.c tests/compiler/generator.c tests/compiler/generator.h
pjsim_tests_SOURCES += tests/compiler/core_test.c tests/compiler/input_test.c tests/compiler/image_test.c
EXTRA_DIST += tests/compiler/guest
