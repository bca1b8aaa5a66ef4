/* The pipeline's units as one translation unit, so that run_cycle can have them all in line. It saves about a tenth
 * of the time of a large program. Each file still compiles alone. */
#include "cpu/timing/accounting.c"
#include "cpu/timing/data_port.c"
#include "cpu/timing/dribbler.c"
#include "cpu/timing/execute.c"
#include "cpu/timing/fetch.c"
#include "cpu/timing/groups.c"
#include "cpu/timing/stages.c"
#include "cpu/timing/tags.c"
