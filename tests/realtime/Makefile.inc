pjsim_tests_SOURCES += tests/realtime/programs.c tests/realtime/programs.h tests/realtime/threads_test.c
pjsim_tests_SOURCES += tests/realtime/scheduler_test.c tests/realtime/input_test.c
pjsim_tests_SOURCES += tests/realtime/scopes_test.c
EXTRA_DIST += tests/realtime/java
