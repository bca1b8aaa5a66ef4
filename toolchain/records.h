/* Big-endian words and strings, of which stored objects and the image's own sections are made. */
#ifndef TOOLCHAIN_RECORDS_H
#define TOOLCHAIN_RECORDS_H

#include "toolchain/places.h"

#include <stdbool.h>

/* A string or place is written in full the first time, and by its number after that. */
typedef struct {
    GByteArray *bytes;
    GHashTable *strings;
    GHashTable *places;
} RecordWriter;

RecordWriter records_begin(void);
GBytes *records_end(RecordWriter *writer);
void records_put_word(RecordWriter *writer, uint32_t value);
void records_put_bytes(RecordWriter *writer, const void *bytes, uint32_t size);
void records_put_string(RecordWriter *writer, const char *text); /* which must outlive the writer */
void records_put_place(RecordWriter *writer, const SourcePlace *place);

/* Once a read has failed, every later one gives 0 or NULL. */
typedef struct {
    const uint8_t *next;
    size_t left;
    bool failed;
    uint64_t text_left; /* how much more text its strings may stand for, repeats included */
    Places *owner;      /* of the strings and places read */
    GPtrArray *strings;
    GPtrArray *places;
} RecordReader;

RecordReader records_open(const void *bytes, size_t size, Places *owner);
/* Returns whether every read succeeded and nothing is left over. */
bool records_close(RecordReader *reader);
bool records_more(const RecordReader *reader);
/* Fails the reader unless `holds`; returns whether the reader is still good. */
bool records_check(RecordReader *reader, bool holds);
uint32_t records_get_word(RecordReader *reader);
const uint8_t *records_get_bytes(RecordReader *reader, uint32_t *size);
const char *records_get_string(RecordReader *reader);
const SourcePlace *records_get_place(RecordReader *reader);

#endif
