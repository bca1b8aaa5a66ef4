/* Finds the source text of a place: the user's Java and C, and the shipped workloads, class library and firmware. */
#ifndef SIM_GUEST_SOURCES_H
#define SIM_GUEST_SOURCES_H

#include "sim/guest/places.h"
#include "sim/options/config.h"

typedef struct {
    char *name;     /* "java/util/ArrayList.java", "firmware/runtime/arrays.c" */
    GStrv lines;    /* valid UTF-8, without line ends; line 1 comes first */
    uint32_t count; /* 0 if the file was not found */
} SourceFile;

typedef struct Sources Sources;

/* `paths` are the program's, as given to pjsim_load. */
Sources *sources_new(const char *const *paths, const PjsimConfig *config);
void sources_free(Sources *sources);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Sources, sources_free)

/* NULL only if the place names no file. The result lasts as long as `sources`. */
const SourceFile *sources_file(Sources *sources, CodePlace place);
/* NULL if the line is not to be had. */
const char *sources_line(Sources *sources, CodePlace place);

#endif
