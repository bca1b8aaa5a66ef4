/* Turns a source file into UTF-8, whichever way an editor saved it. */
#ifndef TOOLCHAIN_ENCODING_H
#define TOOLCHAIN_ENCODING_H

#include <glib.h>

/* Refuses anything but a regular file of at most 16 MB. */
GBytes *read_source_bytes(const char *path, GError **error);

/* Takes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and anything else as Windows-1252, which
 * includes Latin-1. `path` is for messages. */
char *decode_source_text(const char *path, GBytes *bytes, GError **error);

#endif
