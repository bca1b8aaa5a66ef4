pjsim_tests_SOURCES += tests/verify/pairs.c tests/verify/pairs.h tests/verify/pairs_test.c tests/verify/verify_test.c
pjsim_tests_SOURCES += tests/verify/mutants_test.c
EXTRA_DIST += tests/verify/guest tests/verify/mutants

# docs/verify.md says what these do.
pairs verify-pairs soak: all pjsim-tests$(EXEEXT)
	$(AM_TESTS_ENVIRONMENT) PJSIM_EFFORT=$@ ./pjsim-tests --gtest_filter='pairs.*'

mutate = COMPILE_FIRMWARE='$(CLANG) @$(top_srcdir)/$(guest_flags) -w' LINK_FIRMWARE='$(LLVM_BINDIR)/llvm-link' \
    FIRMWARE_BITCODE='$(firmware_sources:%.c=%.bc)' COMPILE_HOST='$(COMPILE) -w' LINK_HOST='$(CCLD) $(CFLAGS) $(LDFLAGS)' \
    PJSIM_INPUTS='$(pjsim_OBJECTS) $(pjsim_LDADD) $(LIBS)' python3 -B $(top_srcdir)/scripts/mutate.py $(MUTANT_FLAGS)

mutants: all
	@$(mutate)

# For the tests, which must not build anything while others run.
mutants-as-built:
	@$(mutate)

.PHONY: pairs verify-pairs soak mutants mutants-as-built
