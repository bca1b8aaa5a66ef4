library_sources += sim/shadow/census.c sim/shadow/census.h sim/shadow/graph.h sim/shadow/roots.c sim/shadow/shadow.c
library_sources += sim/shadow/shadow.h sim/shadow/trace.c
