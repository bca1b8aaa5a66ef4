libpjsim_a_SOURCES += traces/records.c traces/records.h
