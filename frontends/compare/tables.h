/* What pjsim compare prints on standard output. */
#ifndef FRONTENDS_COMPARE_TABLES_H
#define FRONTENDS_COMPARE_TABLES_H

#include "frontends/compare/comparison.h"

/* program_table.c */
void print_program_findings(const Comparison *comparison, const json_t *findings);
/* suite_table.c */
void print_suite_findings(const ComparisonPlan *plan, const Comparison *first, const json_t *findings);

/* tables.c */
void print_heading(const char *subject, const char *const *arguments, const char *options);
/* The notes, the warnings and the verdict. */
void print_conclusions(const json_t *findings);

#endif
