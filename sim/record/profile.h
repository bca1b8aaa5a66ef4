/* A profile in callgrind's format: cycles by Java method, C function and source line, with the calls between them. */
#ifndef SIM_RECORD_PROFILE_H
#define SIM_RECORD_PROFILE_H

#include <stdio.h>

#include "sim/guest/guest.h"

typedef struct Profile Profile;

Profile *profile_new(FILE *out, const Guest *guest, const char *command);
void profile_free(Profile *profile);

/* Says where the core is, before the first step and after any gap. */
void profile_resume(Profile *profile, uint64_t cycle, uint32_t vars);
/* Instructions that follow one another, and share their cycles equally. */
typedef struct {
    uint64_t cycle; /* when they are done */
    uint32_t pc, length;
    uint32_t vars;      /* after them */
    bool is_trap_entry; /* which is charged to the handler */
} ProfileStep;

/* A step that is not counted still shows where calls and returns are. */
void profile_add(Profile *profile, const ProfileStep *step, bool counted);
void profile_switch_thread(Profile *profile, uint32_t from, uint32_t to);

void profile_write(Profile *profile);

#endif
