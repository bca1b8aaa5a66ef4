#include "tests/barriers/programs.h"

#include "tests/support/classes.h"

const char *barrier_classes(void) { return compiled_classes("barriers", WITH_CLASS_LIBRARY " barriers/java/*.java"); }

Measured *run_barrier_program(const char *main_class, const char *options) {
    return run_measured("'%s' --main %s %s", barrier_classes(), main_class, options);
}
