/* Keeps an output from replacing a program, or a file that the run reads. A shell turns `--stats *.java` into just
 * that. */
#ifndef SIM_LOAD_OVERWRITES_H
#define SIM_LOAD_OVERWRITES_H

#include "sim/options/config.h"

/* Checks every output that the configuration names. `paths` are the program's. */
bool check_outputs(const PjsimConfig *config, const char *const *paths, GError **error);
/* An image may replace an older image. */
bool check_image_output(const char *image_path, const PjsimConfig *config, const char *const *paths, GError **error);

#endif
