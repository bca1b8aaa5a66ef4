#include "traces/limits.h"

#include <string.h>

bool name_matches(const char *name, const char *wanted) {
    size_t length = strlen(wanted);
    for (const char *at = strstr(name, wanted); at && *at; at = strstr(at + 1, wanted)) {
        /* A '$' parts nested classes, and a '(' starts a descriptor. */
        if ((at == name || strchr(".$", at[-1])) && (!at[length] || strchr(".$(", at[length]))) {
            return true;
        }
    }
    return false;
}

bool limits_admit_event(TraceLimits *limits, const EventRecord *event) {
    limits->in_marked_part |= event->kind == EVENT_MEASURE_BEGIN;
    bool admitted = limits_admit_cycle(limits, event->cycle);
    limits->in_marked_part &= event->kind != EVENT_MEASURE_END;
    return admitted;
}
