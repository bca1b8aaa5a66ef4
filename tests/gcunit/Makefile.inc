pjsim_tests_SOURCES += tests/gcunit/vectors_test.c tests/gcunit/variants_test.c
EXTRA_DIST += tests/gcunit/verilog

if WITH_VERILATOR
pjsim_tests_SOURCES += tests/gcunit/verilog_test.c
endif
if WITH_SYSTEMC
pjsim_tests_SOURCES += tests/gcunit/systemc_test.c
endif
