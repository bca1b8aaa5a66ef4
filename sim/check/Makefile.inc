library_sources += sim/check/checker.c sim/check/checker.h sim/check/coverage.c sim/check/coverage.h sim/check/debts.c
library_sources += sim/check/debts.h sim/check/inferred.c sim/check/inferred.h sim/check/invariant.c
library_sources += sim/check/invariant.h sim/check/misses.c sim/check/misses.h sim/check/requirements.c
library_sources += sim/check/requirements.h sim/check/stack_maps.c sim/check/stack_maps.h sim/check/strong.c
library_sources += sim/check/uses.c sim/check/uses.h sim/check/weak.c
