pjsim_tests_SOURCES += tests/gcunit/vectors_test.c tests/gcunit/variants_test.c
EXTRA_DIST += tests/gcunit/verilog

if WITH_VERILATOR
pjsim_tests_SOURCES += tests/gcunit/verilog_test.c
endif
if WITH_SYSTEMC
pjsim_tests_SOURCES += tests/gcunit/systemc_test.c
EXTRA_pjsim_tests_DEPENDENCIES = systemc-rig$(EXEEXT)
check_PROGRAMS += systemc-rig
systemc_rig_SOURCES = tests/gcunit/systemc_rig.cc
systemc_rig_CPPFLAGS = $(pjsim_systemc_CPPFLAGS)
systemc_rig_LDADD = $(pjsim_systemc_LDADD)
endif
