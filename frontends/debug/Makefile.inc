pjsim_SOURCES += frontends/cli/debug.c frontends/cli/prompt.c frontends/cli/prompt.h
pjsim_LDADD = libdebugger.a $(LDADD) $(EDIT_LIBS)

noinst_LIBRARIES += libdebugger.a
libdebugger_a_SOURCES = frontends/debug/debugger.c frontends/debug/debugger.h frontends/debug/session.h
libdebugger_a_SOURCES += frontends/debug/checkpoints.c frontends/debug/checkpoints.h frontends/debug/timeline.c frontends/debug/timeline.h
libdebugger_a_SOURCES += frontends/debug/code_map.c frontends/debug/code_map.h frontends/debug/frames.c frontends/debug/frames.h
libdebugger_a_SOURCES += frontends/debug/values.c frontends/debug/values.h frontends/debug/symbols.c frontends/debug/symbols.h
libdebugger_a_SOURCES += frontends/debug/expression.c frontends/debug/expression.h frontends/debug/locations.c
libdebugger_a_SOURCES += frontends/debug/breakpoints.c frontends/debug/breakpoints.h frontends/debug/set_breakpoints.c
libdebugger_a_SOURCES += frontends/debug/stepping.c frontends/debug/stepping.h frontends/debug/moves.c
libdebugger_a_SOURCES += frontends/debug/commands.c frontends/debug/commands.h frontends/debug/interpreter.c frontends/debug/help.c
libdebugger_a_SOURCES += frontends/debug/views.h frontends/debug/show_stop.c frontends/debug/show_code.c frontends/debug/show_data.c
libdebugger_a_SOURCES += frontends/debug/show_assignment.c frontends/debug/show_memory.c frontends/debug/show_core.c
libdebugger_a_SOURCES += frontends/debug/show_pipeline.c
