/* Writes what a program has made, changed or moved to a folder of the host. */
#ifndef SIM_FILES_SAVING_H
#define SIM_FILES_SAVING_H

#include "sim/files/volume.h"

/* Refuses, before a run, a folder that could not be saved to after it. */
bool check_saving_folder(const Volume *volume, const char *folder, GError **error);
/* Nothing is written outside the folder, in the volume's own, or over `inputs`, which are paths. One file's failure
 * does not stop the others. */
bool volume_save(Volume *volume, const char *folder, const GPtrArray *inputs, GError **error);

#endif
