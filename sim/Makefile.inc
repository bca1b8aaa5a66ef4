bin_PROGRAMS += pjsim
pjsim_SOURCES = sim/main.c
pjsim_SOURCES += sim/cli/command.c sim/cli/command.h
pjsim_SOURCES += sim/cli/help.c sim/cli/help.h sim/cli/reference.c
pjsim_SOURCES += sim/cli/manual.c sim/cli/completion.c
pjsim_SOURCES += sim/cli/terminal.c sim/cli/terminal.h
pjsim_SOURCES += sim/cli/run.c sim/cli/summary.c sim/cli/summary.h
pjsim_SOURCES += sim/cli/compare.c sim/cli/comparison.c sim/cli/comparison.h sim/cli/variants.c sim/cli/variants.h
pjsim_SOURCES += sim/cli/link.c
pjsim_SOURCES += sim/cli/replay.c
pjsim_SOURCES += sim/cli/sweep.c sim/cli/lists.c sim/cli/lists.h
pjsim_SOURCES += sim/sweep/plan.c sim/sweep/plan.h sim/sweep/inputs.c sim/sweep/inputs.h
pjsim_SOURCES += sim/sweep/row.c sim/sweep/row.h sim/sweep/rows.c sim/sweep/rows.h sim/sweep/cells.c sim/sweep/cells.h
pjsim_SOURCES += sim/sweep/results.c sim/sweep/results.h sim/sweep/parts.c sim/sweep/parts.h
pjsim_SOURCES += sim/sweep/workers.c sim/sweep/workers.h
pjsim_SOURCES += sim/sweep/slurm.c sim/sweep/slurm.h sim/sweep/shell.c sim/sweep/shell.h
pjsim_SOURCES += sim/cli/disasm.c
pjsim_SOURCES += sim/cli/analyze.c

# pjsim describes itself, so that no option is listed twice.
nodist_man1_MANS = pjsim.1
bash_completiondir = $(datadir)/bash-completion/completions
nodist_bash_completion_DATA = completion/pjsim
CLEANFILES += $(nodist_man1_MANS) $(nodist_bash_completion_DATA)

pjsim.1: pjsim$(EXEEXT)
	$(AM_V_GEN)./pjsim help man >$@.new && mv $@.new $@

completion/pjsim: pjsim$(EXEEXT) $(share)/workloads/catalogue.ini
	$(AM_V_GEN)$(MKDIR_P) $(@D) && ./pjsim help completion >$@.new && mv $@.new $@

options-page: pjsim$(EXEEXT)
	./pjsim help options >$(top_srcdir)/docs/options.md

.PHONY: options-page

libpjsim_a_SOURCES += sim/pjsim.h sim/version.c sim/error.c sim/error.h
libpjsim_a_SOURCES += sim/output_file.c sim/output_file.h
libpjsim_a_SOURCES += sim/options/config.c sim/options/config.h sim/options/options.h
libpjsim_a_SOURCES += sim/options/table.c sim/options/values.c
libpjsim_a_SOURCES += sim/options/numbers.c sim/options/numbers.h sim/options/suggest.c sim/options/suggest.h
libpjsim_a_SOURCES += sim/machine.c sim/machine.h
libpjsim_a_SOURCES += sim/load/program.c sim/load/program.h sim/load/settings.c sim/load/settings.h
libpjsim_a_SOURCES += sim/load/workloads.c sim/load/workloads.h sim/load/patch.c sim/load/patch.h
libpjsim_a_SOURCES += sim/guest/guest.c sim/guest/guest.h sim/guest/places.c sim/guest/places.h
libpjsim_a_SOURCES += sim/guest/stack.c sim/guest/stack.h
include sim/guest/Makefile.inc
include sim/report/Makefile.inc
libpjsim_a_SOURCES += sim/measure/figures.c sim/measure/figures.h sim/options/describe.c sim/options/describe.h
libpjsim_a_SOURCES += sim/observe/probes.h sim/observe/watcher.c sim/observe/watcher.h sim/observe/user.c
libpjsim_a_SOURCES += sim/record/recorders.c sim/record/recorders.h sim/record/exports.c sim/record/exports.h
libpjsim_a_SOURCES += sim/record/profile.c sim/record/profile.h
libpjsim_a_SOURCES += sim/record/kanata.c sim/record/kanata.h
libpjsim_a_SOURCES += sim/measure/accounts.c sim/measure/accounts.h sim/measure/tally.c sim/measure/tally.h
libpjsim_a_SOURCES += sim/measure/statistics.c sim/measure/statistics.h
libpjsim_a_SOURCES += sim/check/rules.c sim/check/rules.h sim/check/checker.c sim/check/checker.h
libpjsim_a_SOURCES += sim/check/debts.c sim/check/debts.h
libpjsim_a_SOURCES += sim/check/reach.c sim/check/reach.h sim/check/misses.c sim/check/misses.h sim/check/word_map.h
libpjsim_a_SOURCES += sim/check/inferred.c sim/check/inferred.h

libpjsim_a_SOURCES += sim/gcunit/unit.c sim/gcunit/unit.h sim/gcunit/socket.c sim/gcunit/socket.h
libpjsim_a_SOURCES += sim/gcunit/verilog.c sim/gcunit/verilog.h sim/gcunit/port_check.c sim/gcunit/port_check.h

libpjsim_a_SOURCES += sim/share.c sim/share.h

libpjsim_a_SOURCES += sim/retire_trace.c sim/retire_trace.h
libpjsim_a_SOURCES += sim/board/board.c sim/board/board.h sim/board/devices.h sim/board/console.c sim/board/input.c
libpjsim_a_SOURCES += sim/board/cycle_counter.c sim/board/exit_port.c sim/board/timer.c
pjsim_SOURCES += sim/cli/races.c

pjsim_SOURCES += sim/cli/explain.c
libpjsim_a_SOURCES += sim/explain/store.c sim/explain/store.h sim/explain/policy.c sim/explain/policy.h
libpjsim_a_SOURCES += sim/explain/drawing.c sim/explain/drawing.h
include sim/debug/Makefile.inc
