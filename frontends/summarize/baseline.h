/* Which setting each setting of a sweep is set against. */
#ifndef FRONTENDS_SUMMARIZE_BASELINE_H
#define FRONTENDS_SUMMARIZE_BASELINE_H

#include "frontends/summarize/groups.h"

/* With a value, the same setting but for that value of one axis. Without one, the first setting. */
typedef struct {
    guint axis;
    char *value;
} BaselineRule;

/* `wanted` is OPTION=VALUE, or NULL for the runs with no barrier if there are any. The caller frees the value. */
bool choose_baseline(const Groups *groups, const char *wanted, BaselineRule *rule, GError **error);
/* NULL if that was not run. */
const Group *baseline_group(const Groups *groups, const BaselineRule *rule, const Group *group);

#endif
