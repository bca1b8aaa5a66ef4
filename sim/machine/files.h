/* Gives a machine the files of --files, and carries out --save-files. */
#ifndef SIM_MACHINE_FILES_H
#define SIM_MACHINE_FILES_H

#include "sim/machine/machine.h"

bool machine_open_files(PjsimMachine *machine, GError **error);
bool machine_save_files(PjsimMachine *machine, GError **error);

#endif
