#include "sim/measure/interval.h"

#include <glib.h>
#include <math.h>

#define CONFIDENCE 0.95
enum { HALVINGS = 60 };

/* The chance that Student's |t| is below sqrt(freedom) * tan(angle). For whole degrees of freedom it is a finite sum.
 */
static double chance_within(double angle, size_t freedom) {
    size_t odd = freedom % 2;
    double sum = 0, term = odd ? cos(angle) : 1;
    for (size_t power = odd; power + 2 <= freedom; power += 2) {
        sum += term;
        term *= cos(angle) * cos(angle) * (double)(power + 1) / (double)(power + 2);
    }
    return odd ? (angle + sin(angle) * sum) / G_PI_2 : sin(angle) * sum;
}

static double student_factor(size_t freedom) {
    double low = 0, high = G_PI_2;
    for (int i = 0; i < HALVINGS; i++) {
        double middle = (low + high) / 2;
        *(chance_within(middle, freedom) < CONFIDENCE ? &low : &high) = middle;
    }
    return sqrt((double)freedom) * tan(low);
}

Interval interval_of(const double *samples, size_t count) {
    /* Summing differences from one sample keeps equal samples exact. */
    double offsets = 0, squares = 0;
    for (size_t i = 0; i < count; i++) {
        offsets += samples[i] - samples[0];
    }
    double mean = samples[0] + offsets / (double)count;
    for (size_t i = 0; i < count; i++) {
        squares += (samples[i] - mean) * (samples[i] - mean);
    }
    double margin = count > 1 ? student_factor(count - 1) * sqrt(squares / (double)(count - 1) / (double)count) : 0;
    return (Interval){mean, mean - margin, mean + margin, count};
}

Interval geometric_interval_of(const double *samples, size_t count) {
    g_autofree double *logarithms = g_new0(double, count);
    for (size_t i = 0; i < count; i++) {
        logarithms[i] = log(samples[i]);
    }
    Interval of_logarithms = interval_of(logarithms, count);
    return (Interval){exp(of_logarithms.mean), exp(of_logarithms.low), exp(of_logarithms.high), count};
}
