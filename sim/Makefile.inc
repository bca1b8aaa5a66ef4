bin_PROGRAMS += pjsim
pjsim_SOURCES = sim/main.c
pjsim_SOURCES += sim/cli/command.c sim/cli/command.h
pjsim_SOURCES += sim/cli/help.c sim/cli/help.h sim/cli/reference.c

libpjsim_a_SOURCES += sim/pjsim.h sim/version.c sim/error.c sim/error.h
libpjsim_a_SOURCES += sim/output_file.c sim/output_file.h
libpjsim_a_SOURCES += sim/options/config.c sim/options/config.h sim/options/options.h
libpjsim_a_SOURCES += sim/options/table.c sim/options/values.c
libpjsim_a_SOURCES += sim/options/numbers.c sim/options/numbers.h sim/options/suggest.c sim/options/suggest.h

libpjsim_a_SOURCES += sim/share.c sim/share.h

libpjsim_a_SOURCES += sim/retire_trace.c sim/retire_trace.h
libpjsim_a_SOURCES += sim/board/board.c sim/board/board.h sim/board/devices.h sim/board/console.c sim/board/input.c
libpjsim_a_SOURCES += sim/board/cycle_counter.c sim/board/exit_port.c sim/board/timer.c
