/* Counts every assignment of a run, by its line of source and by its case: where its two ends lie, and what the
 * barrier made of it. */
#ifndef FRONTENDS_REPORT_CENSUS_H
#define FRONTENDS_REPORT_CENSUS_H

#include "frontends/report/tables.h"
#include "traces/sink.h"

typedef struct Census Census;

Census *census_new(const Image *image);
void census_free(Census *census);

const StoreSite *census_site(Census *census, uint32_t pc);
/* Equal for assignments of one case; less than 2^28. */
unsigned case_key(const StoreRecord *record);
/* Returns the number of its case; they are numbered from 0 as they are met. */
unsigned census_add(Census *census, const StoreRecord *record, const StoreSite *site);

/* Adds "sites" and "cases" to the run. */
void census_write(const Census *census, Tables *tables, json_t *run);
/* The site's number in TABLE_PLACES. */
json_t *site_place(const StoreSite *site, Tables *tables);

#endif
