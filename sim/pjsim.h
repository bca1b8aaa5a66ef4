/* libpjsim: configure, load, run and observe simulated picoJava-II machines.
 *
 * Nothing here is global: any number of machines may exist, each used by one thread at a time.
 * A function that can fail returns false or NULL and sets *error, unless `error` is NULL. */
#ifndef PJSIM_H
#define PJSIM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

const char *pjsim_version(void);

/* The exit statuses that are not the program's own. */
enum {
    PJSIM_EXIT_FAULT = 1,
    PJSIM_EXIT_REFUSED = 2,
    PJSIM_EXIT_CHECK_FAILED = 3,
    PJSIM_EXIT_CYCLE_LIMIT = 4,
    PJSIM_EXIT_INTERRUPTED = 130,
};

/* An error is GLib's GError, but using one needs nothing of GLib. */
typedef struct _GError PjsimError;
const char *pjsim_error_message(const PjsimError *error);
void pjsim_error_free(PjsimError *error);

/* A configuration holds a value for each option of the command line, at first its default. */
typedef struct PjsimConfig PjsimConfig;
PjsimConfig *pjsim_config_new(void);
PjsimConfig *pjsim_config_copy(const PjsimConfig *config);
void pjsim_config_free(PjsimConfig *config);
/* Names and values are as typed, less the dashes: ("heap", "8M"), ("check", "yes"). */
bool pjsim_config_set(PjsimConfig *config, const char *name, const char *value, PjsimError **error);
/* The value as text, to be released with free(); NULL if there is no such option or it has no value. */
char *pjsim_config_get(const PjsimConfig *config, const char *name);

#ifdef __cplusplus
}
#endif

#endif
