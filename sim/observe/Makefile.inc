library_sources += sim/observe/accounts.c sim/observe/accounts.h sim/observe/identities.c sim/observe/identities.h
library_sources += sim/observe/listener.h sim/observe/needs.c sim/observe/needs.h sim/observe/probes.c
library_sources += sim/observe/probes.h sim/observe/stores.c sim/observe/stores.h sim/observe/watcher.c
library_sources += sim/observe/watcher.h
