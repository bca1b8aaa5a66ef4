pjsim_tests_SOURCES += tests/report/reports.c tests/report/reports.h tests/report/browser.c tests/report/browser.h
pjsim_tests_SOURCES += tests/report/data_test.c tests/report/page_test.c
EXTRA_DIST += tests/report/checks.js tests/report/java
