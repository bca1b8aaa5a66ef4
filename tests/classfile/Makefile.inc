pjsim_tests_SOURCES += tests/classfile/builder.c tests/classfile/builder.h
pjsim_tests_SOURCES += tests/classfile/damage_test.c tests/classfile/input_test.c tests/classfile/jar_test.c
pjsim_tests_SOURCES += tests/classfile/verify_test.c tests/classfile/world_test.c
pjsim_tests_SOURCES += tests/classfile/modern_test.c
EXTRA_DIST += tests/classfile/java tests/classfile/java21 tests/classfile/java25
