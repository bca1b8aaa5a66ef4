pjsim_tests_SOURCES += tests/compare/ranking_test.c tests/compare/placement_test.c
pjsim_tests_SOURCES += tests/compare/compare_test.c tests/compare/summarize_test.c
EXTRA_DIST += tests/compare/java
