# scripts/fuzz builds this, in a tree that it configures for Clang's sanitizers.
EXTRA_PROGRAMS = pjsim-fuzz
pjsim_fuzz_SOURCES = tests/fuzz/targets.c
pjsim_fuzz_LDFLAGS = -fsanitize=fuzzer
pjsim_fuzz_LDADD = $(filter-out frontends/main.$(OBJEXT),$(pjsim_OBJECTS)) $(if $(pjsim_LDADD),$(pjsim_LDADD),$(LDADD))
pjsim_fuzz_DEPENDENCIES = $(pjsim_OBJECTS) libfrontends.a libinternal.a
EXTRA_DIST += tests/fuzz/Input.java
