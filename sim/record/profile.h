/* A profile in callgrind's format: cycles by Java method, C function and source line, with the calls between them. */
#ifndef SIM_RECORD_PROFILE_H
#define SIM_RECORD_PROFILE_H

#include <stdio.h>

#include "cpu/events.h"
#include "toolchain/image.h"

typedef struct Profile Profile;

Profile *profile_new(FILE *out, const Image *image, const char *command);
void profile_free(Profile *profile);

/* Says where the core is, before the first group and after any gap. */
void profile_resume(Profile *profile, uint64_t cycle, uint32_t vars);
/* A group that is not counted still shows where calls and returns are. */
void profile_add(Profile *profile, const CpuRetire *group, bool counted);
void profile_switch_thread(Profile *profile, uint32_t from, uint32_t to);

void profile_write(Profile *profile);

#endif
