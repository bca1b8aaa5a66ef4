/* The user's files that a run reads, found without compiling anything. A list may have a file too many, since a mention
 * in a comment counts, but lacks none. */
#ifndef SIM_LOAD_INPUTS_H
#define SIM_LOAD_INPUTS_H

#include "sim/options/config.h"

/* The files and folders that the program's paths and the options name. Both arrays own their strings. */
GPtrArray *inputs_named(const char *const *paths, const PjsimConfig *config);
/* The file, or the code in the folder, with all that it brings in: headers, Verilog modules, Java sources and classes
 * beside it, and the JARs of a manifest. Empty if there is nothing at `path`. */
GPtrArray *inputs_reached_from(const char *path);

/* The file in a value of --gcunit, or NULL. */
const char *verilog_file_in(const char *gcunit);

#endif
