libpjsim_a_SOURCES += traces/records.c traces/records.h traces/sink.h traces/limits.c traces/limits.h
libpjsim_a_SOURCES += traces/format.h traces/writer.c traces/reader.c traces/reader.h traces/gzip.c traces/gzip.h
libpjsim_a_SOURCES += traces/csv.c traces/csv.h traces/timeline.c traces/sites.c traces/sites.h
libpjsim_a_SOURCES += traces/replay.c traces/replay.h
