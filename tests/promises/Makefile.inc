pjsim_tests_SOURCES += tests/promises/promises_test.c
EXTRA_DIST += tests/promises/README.md tests/promises/cd31c7f
