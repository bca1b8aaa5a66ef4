/* Statistics in words, for people. */
#ifndef SIM_CLI_SUMMARY_H
#define SIM_CLI_SUMMARY_H

#include <stdio.h>

#include "sim/measure/statistics.h"
#include "sim/options/config.h"

/* "heap 8M, tags reference, cars chip, memory-latency 12,4", and each other option that is not at its default,
 * --barrier aside. The caller frees it. */
char *describe_config(const PjsimConfig *config);

/* The few lines that follow a run. */
void print_summary(FILE *out, const PjsimConfig *config, const json_t *statistics);

/* 0 if `whole` is. */
double percent(double part, double whole);

#endif
