/* Reads the big-endian items of a class file. */
#include "toolchain/classfile/reader.h"

#include "toolchain/classfile/error.h"

void java_read_fault(JavaReader *reader, const char *format, ...) {
    if (reader->error) {
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    java_refuse(&reader->error, "%s: offset %zu: %s", reader->origin, reader->item, cause);
}

const uint8_t *java_read_bytes(JavaReader *reader, size_t size) {
    reader->item = reader->offset;
    if (size > reader->end - reader->offset) {
        java_read_fault(reader, "truncated: %s ends at offset %zu, inside an item of %zu bytes", reader->scope,
                        reader->end, size);
    }
    if (reader->error) {
        return NULL;
    }
    reader->offset += size;
    return reader->data + reader->item;
}

uint64_t java_read(JavaReader *reader, size_t size) {
    const uint8_t *bytes = java_read_bytes(reader, size);
    uint64_t value = 0;
    for (size_t i = 0; bytes && i < size; i++) {
        value = value << 8 | bytes[i];
    }
    return value;
}
