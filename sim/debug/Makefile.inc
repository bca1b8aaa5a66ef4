pjsim_SOURCES += sim/cli/debug.c sim/cli/prompt.c sim/cli/prompt.h
pjsim_LDADD = $(LDADD) $(EDIT_LIBS)

libpjsim_a_SOURCES += sim/debug/debugger.c sim/debug/debugger.h sim/debug/session.h
libpjsim_a_SOURCES += sim/debug/checkpoints.c sim/debug/checkpoints.h sim/debug/timeline.c sim/debug/timeline.h
libpjsim_a_SOURCES += sim/debug/code_map.c sim/debug/code_map.h sim/debug/frames.c sim/debug/frames.h
libpjsim_a_SOURCES += sim/debug/values.c sim/debug/values.h sim/debug/symbols.c sim/debug/symbols.h
libpjsim_a_SOURCES += sim/debug/expression.c sim/debug/expression.h sim/debug/locations.c
libpjsim_a_SOURCES += sim/debug/breakpoints.c sim/debug/breakpoints.h sim/debug/set_breakpoints.c
libpjsim_a_SOURCES += sim/debug/stepping.c sim/debug/stepping.h sim/debug/moves.c
libpjsim_a_SOURCES += sim/debug/commands.c sim/debug/commands.h sim/debug/interpreter.c sim/debug/help.c
libpjsim_a_SOURCES += sim/debug/views.h sim/debug/show_stop.c sim/debug/show_code.c sim/debug/show_data.c
libpjsim_a_SOURCES += sim/debug/show_assignment.c sim/debug/show_memory.c sim/debug/show_core.c
libpjsim_a_SOURCES += sim/debug/show_pipeline.c
