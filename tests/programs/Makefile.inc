pjsim_tests_SOURCES += tests/programs/missing_test.c tests/programs/families_test.c tests/programs/reflection_test.c
pjsim_tests_SOURCES += tests/programs/real_test.c
EXTRA_DIST += tests/programs/java
