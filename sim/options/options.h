/* The table of options: the one source for parsing, help, the manual, statistics and an image's configuration. */
#ifndef SIM_OPTIONS_OPTIONS_H
#define SIM_OPTIONS_OPTIONS_H

#include <jansson.h>

#include "sim/options/config.h"

/* A command accepts a set of groups. */
typedef enum {
    OPTIONS_PROGRAM = 1 << 0,  /* where the program is */
    OPTIONS_LINK = 1 << 1,     /* fixed when an image is linked, and stored in it */
    OPTIONS_SETTINGS = 1 << 2, /* read by the firmware as it runs; an image stores them, and a run may change them */
    OPTIONS_MACHINE = 1 << 3,  /* the hardware */
    OPTIONS_RUN = 1 << 4,      /* how a run is watched and ended */
    OPTIONS_RESULTS = 1 << 5,
    OPTIONS_TRACE = 1 << 6,
    OPTIONS_OUTPUT = 1 << 7,
    OPTIONS_LISTING = 1 << 8,
    OPTIONS_EXPORT = 1 << 9, /* made from store and event records */
    OPTIONS_LIMITS = 1 << 10,
    OPTIONS_RACES = 1 << 11,
    OPTIONS_ANALYSIS = 1 << 12,
    OPTIONS_SAVING = 1 << 13,
    OPTIONS_COMPARE = 1 << 16,
    OPTIONS_SUMMARY = 1 << 17,
    OPTIONS_FORMAT = 1 << 18,
    OPTIONS_SWEEP = 1 << 20,
    OPTIONS_REPORT = 1 << 22,
    OPTIONS_EXPLAIN = 1 << 24,
    OPTIONS_DEBUG = 1 << 25,
} OptionGroup;

/* The groups that describe an experiment, as opposed to where its results go. */
enum { OPTIONS_EXPERIMENT = OPTIONS_PROGRAM | OPTIONS_LINK | OPTIONS_SETTINGS | OPTIONS_MACHINE | OPTIONS_RUN };

/* The comments give the type of the field. */
typedef enum {
    OPTION_FLAG,   /* bool */
    OPTION_CHOICE, /* unsigned: an index into `choices` */
    OPTION_NUMBER, /* uint64_t */
    OPTION_HEX,    /* uint64_t, shown in hexadecimal */
    OPTION_SIZE,   /* uint64_t */
    OPTION_PAIR,   /* NumberPair */
    OPTION_TEXT,   /* char * */
    OPTION_INPUT,  /* char *: a file to read */
    OPTION_OUTPUT, /* char *: a file to write */
    OPTION_COLLECTOR,
    OPTION_BARRIER,
} OptionKind;

typedef struct {
    const char *name;
    const char *help;
} Choice;

typedef struct {
    const char *name;
    char letter;
    OptionGroup group;
    OptionKind kind;
    size_t field; /* an offset in PjsimConfig, or in its CommandFlags */
    bool is_command_flag;
    const char *placeholder; /* in help; each kind has a default */
    const char *initial;     /* as typed; a choice starts as its first, a flag as "no", and the rest as no value */
    const char *implied;     /* the value of an option that may be given without one */
    const Choice *choices;   /* ends with a NULL name */
    uint64_t least, most;    /* `most` of 0 is no limit */
    bool power_of_two;       /* or zero */
    bool takes_multiple;     /* such as 3x, which goes to heap_multiple */
    bool repeats;            /* a text given again is added, on a line of its own */
    const char *follows;     /* an option whose value this one takes unless it is given */
    const char *help;
} Option;

typedef struct {
    OptionGroup group;
    const char *title;
} OptionHeading;

/* Both end with a row of zeros. */
extern const Option option_table[];
extern const OptionHeading option_headings[];

const Option *option_named(const char *name);
/* Sets the error for a name that is not in the table, suggesting one that is. Returns false. */
bool option_refuse_unknown(const char *name, GError **error);

void *option_field(const Option *option, const PjsimConfig *config);
/* NULL unless the value is one of a list. Those of --collector and --barrier come from the shipped descriptors. */
const Choice *option_choices(const Option *option);
bool read_choice(const Choice *choices, const char *text, unsigned *index, GError **error);

bool option_set(const Option *option, PjsimConfig *config, const char *text, GError **error);
bool option_given(const Option *option, const PjsimConfig *config);
bool option_has_value(const Option *option, const PjsimConfig *config);
/* The value as it would be typed, or NULL if there is none. The caller frees it. */
char *option_text(const Option *option, const PjsimConfig *config);
/* "3x". The caller frees it. */
char *multiple_text(double multiple);
/* The value of a flag, choice, number or size. */
uint64_t option_number(const Option *option, const PjsimConfig *config);

bool config_given(const PjsimConfig *config, const char *name);
/* Whether some output goes to standard output, which then has no room for a table. */
bool config_writes_to_stdout(const PjsimConfig *config);

/* The key is the option's name with '_' for '-'. */
void option_put_json(const Option *option, const PjsimConfig *config, json_t *object);
json_t *config_to_json(const PjsimConfig *config, unsigned groups);

#endif
