/* The mean of repeated measurements, and how far it can be trusted. */
#ifndef SIM_MEASURE_INTERVAL_H
#define SIM_MEASURE_INTERVAL_H

#include <stddef.h>

/* Student's 95% confidence interval. For one sample `low` and `high` are the mean, and say nothing. */
typedef struct {
    double mean, low, high;
    size_t count;
} Interval;

/* `count` is at least 1. */
Interval interval_of(const double *samples, size_t count);
/* The same for the geometric mean of positive samples. */
Interval geometric_interval_of(const double *samples, size_t count);

#endif
