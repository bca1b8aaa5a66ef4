/* Writes a report: one HTML file that holds its style, its code and its data. See docs/report.md. */
#ifndef FRONTENDS_REPORT_PAGE_H
#define FRONTENDS_REPORT_PAGE_H

#include <jansson.h>

#include "sim/options/config.h"

typedef struct ReportPage ReportPage;

/* Fails before any run if the file cannot be written or the page's shipped parts are missing. */
ReportPage *report_page_open(const char *path, GError **error);
/* Discards the file unless it was written. */
void report_page_free(ReportPage *page);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReportPage, report_page_free)

/* For a machine that has a chronicle and has finished. Without a name, the run is called after its barrier. */
void report_page_add(ReportPage *page, const char *name, PjsimMachine *machine, json_t *statistics);
/* For a comparison, once its runs are added: the options that they share, and its notes, warnings and verdict. */
void report_page_conclude(ReportPage *page, const char *options, const json_t *findings);
bool report_page_write(ReportPage *page, GError **error);

#endif
