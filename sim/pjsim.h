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

/* A program is one or more files, or the name of a shipped workload, with its arguments. Both lists end with NULL;
 * `arguments` may itself be NULL. */
typedef struct {
    const char *const *paths;
    const char *const *arguments;
} PjsimProgram;

/* Writes an image that later runs without compiling: ELF, or flat memory if the option "raw" is set. */
bool pjsim_link(const PjsimConfig *config, const PjsimProgram *program, const char *image_path, PjsimError **error);

/* A machine keeps its own copy of the configuration. Files that it names, such as statistics and traces, are
 * opened now and put in place by pjsim_finish. */
typedef struct PjsimMachine PjsimMachine;
PjsimMachine *pjsim_load(const PjsimConfig *config, const PjsimProgram *program, PjsimError **error);
void pjsim_free(PjsimMachine *machine);
/* The configuration in effect, with what a workload or an image has added. */
const PjsimConfig *pjsim_config_of(const PjsimMachine *machine);
/* What the C compiler warned of while loading; usually "". */
const char *pjsim_warnings(const PjsimMachine *machine);

/* The program's standard streams. Until this is set, output is dropped and input is empty. */
typedef struct {
    void *context;
    void (*write)(void *context, bool is_error_stream, unsigned char byte);
    int (*read)(void *context); /* the next byte, or -1 at the end; may be NULL */
} PjsimConsole;
void pjsim_set_console(PjsimMachine *machine, const PjsimConsole *console);
/* `available` gives how many bytes the console's `read` has at hand, 0 if it would wait, or -1 at the end. Without it
 * System.in.available() is 0, and a thread that waits for input stops the others. */
void pjsim_set_input_available(PjsimMachine *machine, int (*available)(void *context), void *context);

typedef enum {
    PJSIM_PAUSED, /* can go on; the rest are final */
    PJSIM_EXITED,
    PJSIM_FAULTED, /* the core can never go on: it sleeps for good, or its traps loop */
    PJSIM_CHECK_FAILED,
    PJSIM_CYCLE_LIMIT,
    PJSIM_OUTPUT_FAILED, /* a trace cannot be written; pjsim_finish says why */
} PjsimState;

#define PJSIM_TO_THE_END UINT64_MAX

/* Runs for about `cycles` more cycles. How a run is cut up never changes its counts. */
PjsimState pjsim_run(PjsimMachine *machine, uint64_t cycles);
/* Runs one group of folded instructions, or one trap entry. */
PjsimState pjsim_step(PjsimMachine *machine);
/* From a callback: makes pjsim_run return soon. */
void pjsim_pause(PjsimMachine *machine);
/* Ends the run, wherever it is, and writes the statistics and traces. */
bool pjsim_finish(PjsimMachine *machine, PjsimError **error);

uint64_t pjsim_cycles(const PjsimMachine *machine);
PjsimState pjsim_state(const PjsimMachine *machine);
/* What the command line would exit with. */
int pjsim_exit_status(const PjsimMachine *machine);
/* Why the run ended, unless the program exited; otherwise NULL. */
const char *pjsim_end_reason(const PjsimMachine *machine);
/* The word at an address, as the program would see it. */
uint32_t pjsim_peek(const PjsimMachine *machine, uint32_t address);

/* The statistics so far as JSON, to be released with free(). */
char *pjsim_statistics(const PjsimMachine *machine);
/* One number of them, such as "barrier.cycles"; false if there is none. */
bool pjsim_statistic(const PjsimMachine *machine, const char *key, double *value);

/* The strings last for the call. */
typedef struct {
    uint64_t cycle;
    unsigned thread;
    const char *file; /* NULL if unknown, as is `method` */
    unsigned line;
    const char *method;
    uint32_t holder, value;
    const char *holder_region, *value_region; /* "null", "heap", "immortal", "scope 1"... */
    const char *trap;                         /* "none", "gc_notify"... */
    const char *actions;                      /* "none", "grey", "grey+root", "nesting", "refuse"... */
    unsigned cost;                            /* barrier cycles */
} PjsimAssignment;

/* Observers change nothing in the machine. Any callback may be NULL. */
typedef struct {
    void *context;
    /* Called once the assignment's barrier has finished, which may be as late as the next assignment. */
    void (*assignment)(void *context, const PjsimAssignment *assignment);
    /* The events of the store trace, such as "marking" and "region_freed". */
    void (*event)(void *context, uint64_t cycle, const char *name, uint32_t subject);
    /* Each group that completes. This one slows the simulation. */
    void (*retire)(void *context, uint64_t cycle, uint32_t pc, unsigned instructions);
} PjsimObserver;
bool pjsim_observe(PjsimMachine *machine, const PjsimObserver *observer, PjsimError **error);

#ifdef __cplusplus
}
#endif

#endif
