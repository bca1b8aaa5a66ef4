/* The part of <math.h> that the core's C library has: the functions whose results are exact or correctly rounded. */
#ifndef PJ_MATH_H
#define PJ_MATH_H

#define INFINITY __builtin_inff()
#define HUGE_VAL __builtin_inf()
#define NAN __builtin_nanf("")
#define M_PI 3.14159265358979323846

#define isnan(x) __builtin_isnan(x)
#define isinf(x) __builtin_isinf(x)
#define isfinite(x) __builtin_isfinite(x)
#define signbit(x) __builtin_signbit(x)

double fabs(double x);
double copysign(double magnitude, double sign);
double fmin(double x, double y);
double fmax(double x, double y);
double fmod(double x, double y);
double trunc(double x);
double floor(double x);
double ceil(double x);
double round(double x);
double modf(double x, double *whole);
double frexp(double x, int *exponent);
double ldexp(double x, int exponent);
double sqrt(double x);

float fabsf(float x);
float floorf(float x);
float ceilf(float x);
float sqrtf(float x);

#endif
