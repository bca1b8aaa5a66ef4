/* What a run's part of a report refers to by number: each distinct place, name and step is written once. The tables
 * also keep count of the bytes that the run will take in the page. */
#ifndef FRONTENDS_REPORT_TABLES_H
#define FRONTENDS_REPORT_TABLES_H

#include "sim/guest/sources.h"
#include "sim/measure/statistics.h"

typedef enum { TABLE_PLACES, TABLE_NAMES, TABLE_STEPS, TABLE_DECISIONS, TABLE_COUNT } Table;

typedef struct Tables Tables;

Tables *tables_new(const char *const *paths, const PjsimConfig *config);
void tables_free(Tables *tables);

/* Each returns a row's number. The first takes the value. */
json_t *tables_add(Tables *tables, Table table, json_t *row);
json_t *tables_name(Tables *tables, const char *name);
/* Also quotes the place's line, with `context` more on each side. */
json_t *tables_place(Tables *tables, CodePlace place, uint32_t context);

/* Counts a value that is kept elsewhere. */
void tables_charge(Tables *tables, const json_t *value);
size_t tables_bytes(const Tables *tables);
void tables_write(const Tables *tables, json_t *run);

/* Any bytes as a string, cut short if they are many. */
json_t *json_text(const char *text);
static inline json_t *json_count(uint64_t count) { return json_integer((json_int_t)count); }
/* JSON that is safe inside an HTML script element. The caller frees it. */
char *json_for_page(const json_t *value);

#endif
