/* A sweep's results file, which is also all its state: each row is on disk as soon as its run ends. */
#ifndef FRONTENDS_SWEEP_RESULTS_H
#define FRONTENDS_SWEEP_RESULTS_H

#include "frontends/sweep/rows.h"

typedef struct {
    char *path;
    Rows rows;
    int descriptor;       /* holds the lock; -1 for a stream, or if the file was only read */
    bool can_be_added_to; /* the file is known to hold just `rows` */
} Results;

/* Reads the rows that are there. Neither takes a file that is not a sweep's. The first also keeps other sweeps out. */
Results *results_open(const char *path, RowFormat format, GError **error);
Results *results_read(const char *path, RowFormat format, GError **error);
void results_free(Results *results);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Results, results_free)

/* The rows of a file in either format, or of standard input for "-": an array with an object for each run, nested and
 * typed as in JSON Lines. An empty cell is null. */
json_t *results_load(const char *path, GError **error);

/* Standard output, a pipe or a device: it gets its rows only from results_save, and cannot be resumed. */
bool is_stream(const char *path);

bool results_record(Results *results, const json_t *row, GError **error);
/* Replaces the file by all of `rows`. */
bool results_save(Results *results, GError **error);

#endif
