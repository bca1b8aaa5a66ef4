/* A story is a short program of the battery, for a fault that shows only after a certain history. */
#ifndef FRONTENDS_VERIFY_STORIES_H
#define FRONTENDS_VERIFY_STORIES_H

#include "frontends/verify/design.h"

typedef enum { NEEDS_NOTHING, NEEDS_AREAS, NEEDS_REFUSALS, NEEDS_ORDERED_PAGES } StoryNeed;

typedef struct {
    const char *name; /* as in workloads/battery/Stories.java and AreaStories.java */
    StoryNeed need;
    const char *in_words;
} Story;

/* The shortest come first. Ends with a NULL name. */
extern const Story stories[];

const Story *story_named(const char *name);
bool story_is_required(const Story *story, const Claims *claims);

#endif
