/* The options that only the commands read. Each field has a row in table.c, which says what it means. */
#ifndef SIM_OPTIONS_COMMAND_FLAGS_H
#define SIM_OPTIONS_COMMAND_FLAGS_H

#include "sim/options/config.h"

typedef enum { ROWS_CSV, ROWS_JSON_LINES, ROWS_TABLE, ROWS_SVG } RowFormat;

enum { MOST_LAYOUTS = 256 };

struct CommandFlags {
    char *output;
    bool quiet;
    unsigned format; /* a RowFormat */

    /* compare */
    uint64_t layouts;
    char *suite;

    /* summarize */
    char *metric, *baseline;

    /* sweep */
    uint64_t jobs, tasks;
    bool retry, merge;
    char *slurm;
    NumberPair part;

    /* explain */
    char *policy;
    bool gce;

    /* debug */
    char *commands, *command_file, *input;
    bool batch;

    /* disasm */
    char *symbol;

    /* races */
    uint64_t schedules;

    /* analyze */
    bool json, only_warnings;
};

#endif
