/* Makes the reports that the tests look at, each only once. */
#ifndef TESTS_REPORT_REPORTS_H
#define TESTS_REPORT_REPORTS_H

#include "sim/measure/statistics.h"
#include "tests/support/command.h"

typedef struct {
    const char *path;
    char *text;
    json_t *data; /* NULL if no report was written */
    int status;
} Report;

/* The formatted text follows `pjsim`, with the shell's quoting; --report is added. The result is never freed. */
const Report *report_of(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* Every barrier on a small program that meets every case. */
const Report *every_case_report(void);
const Report *shuffle_report(void);
const Report *inferred_report(void);

/* A folder of the classes of tests/report/java, with their sources. In Hostile's, names are as below. */
const char *report_classes(void);
#define HOSTILE_FILE "<img src=x onerror=boom()>&lt\".java"
#define HOSTILE_CLASS "<img src=x onerror=boom()>&lt'"
#define HOSTILE_FIELD "<svg onload=boom()><!--\"'&quot-"

#endif
