library_sources += traces/records.c traces/records.h traces/sink.h traces/limits.c traces/limits.h
library_sources += traces/format.h traces/writer.c traces/reader.c traces/reader.h traces/gzip.c traces/gzip.h
library_sources += traces/csv.c traces/csv.h traces/timeline.c traces/sites.c traces/sites.h
library_sources += traces/replay.c traces/replay.h
