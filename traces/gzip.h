/* A stream that compresses what is written to it. */
#ifndef TRACES_GZIP_H
#define TRACES_GZIP_H

#include <stdio.h>

/* Closing the result ends the gzip data and leaves `out` open. NULL if there is no memory. */
FILE *gzip_stream(FILE *out);

#endif
