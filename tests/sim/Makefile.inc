pjsim_tests_SOURCES += tests/sim/support.c tests/sim/support.h tests/sim/command_line_test.c tests/sim/sweep_test.c
pjsim_tests_SOURCES += tests/sim/layers_test.c tests/sim/results_test.c tests/sim/files_test.c
pjsim_tests_SOURCES += tests/sim/measurement_test.c tests/sim/checker_test.c tests/sim/rules_test.c
pjsim_tests_SOURCES += tests/sim/trace_test.c tests/sim/trace_format_test.c
EXTRA_DIST += tests/sim/java tests/sim/guest tests/sim/slurm.sh tests/sim/workloads.sh

check-slurm: all
	$(top_srcdir)/tests/sim/slurm.sh ./pjsim

check-workloads: all
	$(top_srcdir)/tests/sim/workloads.sh ./pjsim $(share)/workloads/classes

.PHONY: check-slurm check-workloads
