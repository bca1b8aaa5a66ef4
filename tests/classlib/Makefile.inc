pjsim_tests_SOURCES += tests/classlib/api_test.c tests/classlib/library_test.c tests/classlib/numeric_test.c
pjsim_tests_SOURCES += tests/classlib/working_folder_test.c
EXTRA_DIST += tests/classlib/java tests/classlib/host tests/classlib/realtime-members.txt tests/classlib/inherited.txt
