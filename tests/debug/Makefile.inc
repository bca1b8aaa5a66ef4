pjsim_tests_SOURCES += tests/debug/conversation.c tests/debug/conversation.h
pjsim_tests_SOURCES += tests/debug/timeline_test.c tests/debug/commands_test.c tests/debug/lessons_test.c
EXTRA_DIST += tests/debug/java tests/debug/guest
