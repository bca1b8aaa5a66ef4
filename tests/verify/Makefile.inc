pjsim_tests_SOURCES += tests/verify/pairs.c tests/verify/pairs.h tests/verify/pairs_test.c tests/verify/verify_test.c
EXTRA_DIST += tests/verify/guest tests/verify/mutants

# docs/verify.md says what these do.
pairs soak: all pjsim-tests$(EXEEXT)
	$(AM_TESTS_ENVIRONMENT) PJSIM_EFFORT=$@ ./pjsim-tests --gtest_filter='pairs.*'

.PHONY: pairs soak
