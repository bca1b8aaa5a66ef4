bin_PROGRAMS += pjsim
pjsim_SOURCES = sim/main.c

libpjsim_a_SOURCES += sim/share.c sim/share.h
