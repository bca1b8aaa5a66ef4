/* Output files that appear whole or not at all: a failed write leaves what was there before. */
#ifndef SIM_UTIL_OUTPUT_FILE_H
#define SIM_UTIL_OUTPUT_FILE_H

#include <glib.h>
#include <stdbool.h>
#include <stdio.h>

typedef struct OutputFile OutputFile;

/* "-" is standard output. That, a pipe or a device is written directly, since it cannot be renamed over. */
OutputFile *output_file_open(const char *path, GError **error);
/* Writes need no checking: a failure is kept, and reported by output_file_commit. */
FILE *output_file_stream(OutputFile *file);
/* Whether a write has failed, so that a long job can stop early. */
bool output_file_failed(const OutputFile *file);
/* Puts the file in its place. Nothing may be written afterwards. */
bool output_file_commit(OutputFile *file, GError **error);
/* Drops whatever is written from now on, so that not even a pipe gets what looks like a proper end. */
void output_file_abandon(OutputFile *file);
/* Discards the file unless it was committed. */
void output_file_free(OutputFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OutputFile, output_file_free)

bool is_standard_output(const char *path);
/* Such as "-" or /dev/stderr, which are added to and never replaced. */
bool is_inherited_stream(const char *path);
bool output_file_write(const char *path, const void *bytes, size_t size, GError **error);

#endif
