/* The errors of sim/. */
#ifndef SIM_UTIL_ERROR_H
#define SIM_UTIL_ERROR_H

#include <glib.h>
#include <stdbool.h>

/* Sets *error and returns false, so that a function can `return refuse(...)`. */
bool refuse(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);

#endif
