/* What the checker must find in an image. Without it a run would pass for want of anything to see. */
#ifndef SIM_CHECK_REQUIREMENTS_H
#define SIM_CHECK_REQUIREMENTS_H

#include "sim/observe/watcher.h"

/* The error names each probe, symbol or table that is missing. Call it once the watcher follows objects. */
bool image_can_be_checked(const Guest *guest, const Watcher *watcher, const PjsimConfig *config, GError **error);

#endif
