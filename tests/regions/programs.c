#include "tests/regions/programs.h"

#include "tests/support/classes.h"

const char *region_classes(void) { return compiled_classes("region", "-g regions/java/*.java"); }
