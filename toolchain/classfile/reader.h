/* Reads the big-endian items of a class file. The first fault sticks, and every later read gives zero. */
#ifndef TOOLCHAIN_CLASSFILE_READER_H
#define TOOLCHAIN_CLASSFILE_READER_H

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct {
    const char *origin; /* the file's name, for messages */
    const uint8_t *data;
    size_t offset, end;
    size_t item;       /* where the last read began, which is the offset that a fault names */
    const char *scope; /* what ends at `end`: "the file", "a Code attribute" */
    GError *error;
} JavaReader;

/* NULL after a fault. */
const uint8_t *java_read_bytes(JavaReader *reader, size_t size);
/* An unsigned number of 1 to 8 bytes. */
uint64_t java_read(JavaReader *reader, size_t size);
void java_read_fault(JavaReader *reader, const char *format, ...) G_GNUC_PRINTF(2, 3);

#endif
