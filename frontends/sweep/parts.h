/* The parts of a sweep that run apart, as the tasks of a job array do. Each has a file of its own, in a folder beside
 * the results, so that no two machines write to one file. */
#ifndef FRONTENDS_SWEEP_PARTS_H
#define FRONTENDS_SWEEP_PARTS_H

#include "frontends/sweep/results.h"

/* Part `number` of `count`, from 1. */
Results *part_open(const char *results_path, uint64_t number, uint64_t count, GError **error);

/* Saves the rows of every part in `results`. A row that passed is never replaced. */
bool parts_merge(Results *results, GError **error);
/* Removes the parts that no sweep is writing and whose every run has a row in `results`. */
void parts_remove(const Results *results);

#endif
