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
