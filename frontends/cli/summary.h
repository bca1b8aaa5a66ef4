/* Statistics in words, for people. */
#ifndef FRONTENDS_CLI_SUMMARY_H
#define FRONTENDS_CLI_SUMMARY_H

#include <stdio.h>

#include "sim/measure/statistics.h"
#include "sim/options/describe.h"

/* The few lines that follow a run. */
void print_summary(FILE *out, const PjsimConfig *config, const json_t *statistics);

/* 0 if `whole` is. */
double percent(double part, double whole);

#endif
