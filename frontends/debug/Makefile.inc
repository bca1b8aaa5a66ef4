pjsim_SOURCES += frontends/cli/debug.c frontends/cli/prompt.c frontends/cli/prompt.h
pjsim_LDADD = libfrontends.a $(LDADD) $(EDIT_LIBS)

libfrontends_a_SOURCES += frontends/debug/debugger.c frontends/debug/debugger.h frontends/debug/session.h
libfrontends_a_SOURCES += frontends/debug/checkpoints.c frontends/debug/checkpoints.h frontends/debug/timeline.c frontends/debug/timeline.h
libfrontends_a_SOURCES += frontends/debug/code_map.c frontends/debug/code_map.h frontends/debug/frames.c frontends/debug/frames.h
libfrontends_a_SOURCES += frontends/debug/values.c frontends/debug/values.h frontends/debug/symbols.c frontends/debug/symbols.h
libfrontends_a_SOURCES += frontends/debug/expression.c frontends/debug/expression.h frontends/debug/locations.c
libfrontends_a_SOURCES += frontends/debug/breakpoints.c frontends/debug/breakpoints.h frontends/debug/set_breakpoints.c
libfrontends_a_SOURCES += frontends/debug/stepping.c frontends/debug/stepping.h frontends/debug/moves.c
libfrontends_a_SOURCES += frontends/debug/commands.c frontends/debug/commands.h frontends/debug/interpreter.c frontends/debug/help.c
libfrontends_a_SOURCES += frontends/debug/views.h frontends/debug/show_stop.c frontends/debug/show_code.c frontends/debug/show_data.c
libfrontends_a_SOURCES += frontends/debug/show_assignment.c frontends/debug/show_memory.c frontends/debug/show_core.c
libfrontends_a_SOURCES += frontends/debug/show_pipeline.c
