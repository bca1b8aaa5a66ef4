/* The means, intervals and ratios of one statistic over a sweep's groups. */
#ifndef FRONTENDS_SUMMARIZE_SUMMARY_H
#define FRONTENDS_SUMMARIZE_SUMMARY_H

#include "frontends/summarize/groups.h"
#include "sim/measure/interval.h"

/* An interval whose count is 0 is not known. */
typedef struct {
    const char *program; /* or the kind of mean over all programs */
    bool is_overall;
    const char *const *setting;
    guint runs, failures;
    Interval value;
    Interval ratio; /* to the baseline */
} SummaryLine;

typedef struct {
    char *metric;
    char *baseline;  /* in words; NULL if there is only one setting */
    bool has_ratios; /* the metric `added` has none, being a difference already */
    GArray *lines;   /* SummaryLine, which borrows its texts from the groups */
    guint left_out;  /* programs that lack a figure under some setting, and so are in no overall mean */
} Summary;

/* `baseline` is OPTION=VALUE, or NULL. */
Summary *summarize(const Groups *groups, const char *metric, const char *baseline, GError **error);
void summary_free(Summary *summary);

/* "barrier trap, heap 2M". The caller frees it. */
char *setting_text(const Groups *groups, const char *const *setting);

#endif
