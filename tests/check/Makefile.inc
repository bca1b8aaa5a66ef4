pjsim_tests_SOURCES += tests/check/shadow_test.c tests/check/identities_test.c
EXTRA_DIST += tests/check/java tests/check/guest
