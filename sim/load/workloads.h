/* The programs that ship with pjsim, as workloads/catalogue.ini lists them. */
#ifndef SIM_LOAD_WORKLOADS_H
#define SIM_LOAD_WORKLOADS_H

#include "sim/options/config.h"

/* The caller frees each result. */
GStrv workload_names(void);
/* Those with the key `suite = SUITE`, in the catalogue's order. */
GStrv workload_suite_names(const char *suite);
char *workload_summary(const char *name);
/* The workload's classes or source, or NULL if there is no such workload. */
char *workload_path(const char *name);

/* Sets the options that the catalogue gives for the workload and these arguments, except those already given. */
bool workload_configure(const char *name, const char *const *arguments, PjsimConfig *config, GError **error);

#endif
