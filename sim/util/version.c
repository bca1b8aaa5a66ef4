#include "config.h"
#include "sim/pjsim.h"

const char *pjsim_version(void) { return PACKAGE_VERSION; }
