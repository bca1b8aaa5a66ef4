# What the command and the tests share, and a library client does not get.
noinst_LIBRARIES += libfrontends.a
libfrontends_a_SOURCES =

bin_PROGRAMS += pjsim
pjsim_SOURCES = frontends/main.c
pjsim_SOURCES += frontends/cli/command.c frontends/cli/command.h
pjsim_SOURCES += frontends/cli/help.c frontends/cli/help.h frontends/cli/reference.c
pjsim_SOURCES += frontends/cli/collectors.c frontends/cli/manual.c frontends/cli/completion.c
libfrontends_a_SOURCES += frontends/common/terminal.c frontends/common/terminal.h frontends/common/invocation.h
libfrontends_a_SOURCES += frontends/common/standard_input.c frontends/common/standard_input.h
pjsim_SOURCES += frontends/cli/run.c frontends/cli/summary.c frontends/cli/summary.h
pjsim_SOURCES += frontends/cli/compare.c
include frontends/compare/Makefile.inc
libfrontends_a_SOURCES += frontends/common/capture.c frontends/common/capture.h frontends/common/jobs.c frontends/common/jobs.h
libfrontends_a_SOURCES += frontends/common/shared_input.c frontends/common/shared_input.h frontends/common/grid.c frontends/common/grid.h
pjsim_SOURCES += frontends/cli/link.c
pjsim_SOURCES += frontends/cli/replay.c
pjsim_SOURCES += frontends/cli/sweep.c
libfrontends_a_SOURCES += frontends/common/lists.c frontends/common/lists.h
libfrontends_a_SOURCES += frontends/sweep/plan.c frontends/sweep/plan.h frontends/sweep/inputs.c frontends/sweep/inputs.h
libfrontends_a_SOURCES += frontends/sweep/row.c frontends/sweep/row.h frontends/sweep/rows.c frontends/sweep/rows.h frontends/sweep/cells.c frontends/sweep/cells.h
libfrontends_a_SOURCES += frontends/sweep/results.c frontends/sweep/results.h frontends/sweep/parts.c frontends/sweep/parts.h
libfrontends_a_SOURCES += frontends/sweep/dialect.c frontends/sweep/dialect.h frontends/sweep/reader.c frontends/sweep/reader.h
libfrontends_a_SOURCES += frontends/sweep/workers.c frontends/sweep/workers.h
libfrontends_a_SOURCES += frontends/sweep/slurm.c frontends/sweep/slurm.h frontends/sweep/shell.c frontends/sweep/shell.h
pjsim_SOURCES += frontends/cli/summarize.c
include frontends/summarize/Makefile.inc
pjsim_SOURCES += frontends/cli/disasm.c
pjsim_SOURCES += frontends/cli/analyze.c

# pjsim describes itself, so that no option is listed twice.
nodist_man1_MANS = pjsim.1
bash_completiondir = $(datadir)/bash-completion/completions
nodist_bash_completion_DATA = completion/pjsim
CLEANFILES += $(nodist_man1_MANS) $(nodist_bash_completion_DATA)

pjsim.1: pjsim$(EXEEXT) $(shared_descriptors)
	$(AM_V_GEN)./pjsim help man >$@.new && mv $@.new $@

completion/pjsim: pjsim$(EXEEXT) $(shared_descriptors) $(share)/workloads/catalogue.ini
	$(AM_V_GEN)$(MKDIR_P) $(@D) && ./pjsim help completion >$@.new && mv $@.new $@

options-page: pjsim$(EXEEXT) $(shared_descriptors)
	./pjsim help options >$(top_srcdir)/docs/options.md

.PHONY: options-page

include frontends/report/Makefile.inc
include frontends/library/Makefile.inc
pjsim_SOURCES += frontends/cli/races.c
pjsim_SOURCES += frontends/cli/explain.c
library_sources += frontends/explain/store.c frontends/explain/store.h frontends/explain/policy.c frontends/explain/policy.h
library_sources += frontends/explain/drawing.c frontends/explain/drawing.h
include frontends/debug/Makefile.inc
include frontends/verify/Makefile.inc
