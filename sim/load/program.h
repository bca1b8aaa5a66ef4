/* Turns whatever the user calls a program into an image. */
#ifndef SIM_LOAD_PROGRAM_H
#define SIM_LOAD_PROGRAM_H

#include <jansson.h>

#include "sim/options/config.h"
#include "toolchain/image.h"

typedef enum { PROGRAM_JAVA, PROGRAM_WORKLOAD, PROGRAM_C, PROGRAM_IMAGE, PROGRAM_RAW } ProgramKind;

bool program_kind(const PjsimProgram *program, const PjsimConfig *config, ProgramKind *kind, GError **error);

/* Compiles and links, or reads. `config` gains what the workload, the image or the heap's size decides.
 * `warnings`, unless NULL, gets the C compiler's, and those about options. */
Image *program_image(const PjsimProgram *program, PjsimConfig *config, GString *warnings, GError **error);
/* pjsim_link, with warnings. */
bool program_link(const PjsimConfig *config, const PjsimProgram *program, const char *image_path, GString *warnings,
                  GError **error);
/* Links a Java program with inferred regions, and returns the analysis: see docs/regions.md. */
json_t *program_regions(const PjsimProgram *program, const PjsimConfig *config, GError **error);

#endif
