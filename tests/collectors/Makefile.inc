pjsim_tests_SOURCES += tests/collectors/moves_test.c tests/collectors/nursery_test.c tests/collectors/descriptors_test.c
pjsim_tests_SOURCES += tests/collectors/references_test.c tests/collectors/marking_test.c tests/collectors/baker_test.c
EXTRA_DIST += tests/collectors/java tests/collectors/guest tests/collectors/mature
EXTRA_DIST += tests/collectors/references tests/collectors/baker
