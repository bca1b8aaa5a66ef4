#include "traces/gzip.h"

#include <glib.h>
#include <zlib.h>

enum { CHUNK_BYTES = 1 << 16, WITH_GZIP_HEADER = 16, MEMORY_LEVEL = 8 };

/* Data that hardly shrinks is the slowest to pack and unpack, so after such a chunk the next few are only copied. */
enum { WORTHWHILE_PERCENT = 50, COPIED_CHUNKS = 31 };

typedef struct {
    FILE *out;
    z_stream deflater;
    unsigned chunks_to_copy;
    char buffer[CHUNK_BYTES];
} Compressor;

static void pump(Compressor *compressor, int flush) {
    z_stream *deflater = &compressor->deflater;
    do {
        Bytef chunk[CHUNK_BYTES];
        deflater->next_out = chunk;
        deflater->avail_out = sizeof chunk;
        deflate(deflater, flush);
        fwrite(chunk, 1, sizeof chunk - deflater->avail_out, compressor->out);
    } while (deflater->avail_out == 0);
}

/* The last block is out, so zlib has nothing to write. */
static void set_level(z_stream *deflater, int level) {
    Bytef room;
    deflater->next_out = &room;
    deflater->avail_out = 0;
    deflateParams(deflater, level, Z_DEFAULT_STRATEGY);
    deflater->next_out = NULL;
}

static ssize_t compress_bytes(void *cookie, const char *bytes, size_t size) {
    Compressor *compressor = cookie;
    z_stream *deflater = &compressor->deflater;
    uLong written_before = deflater->total_out;
    deflater->next_in = (Bytef *)bytes;
    deflater->avail_in = size;
    pump(compressor, Z_BLOCK);
    if (compressor->chunks_to_copy > 0) {
        compressor->chunks_to_copy--;
    } else if ((deflater->total_out - written_before) * 100 > size * WORTHWHILE_PERCENT) {
        compressor->chunks_to_copy = COPIED_CHUNKS;
    }
    set_level(deflater, compressor->chunks_to_copy ? Z_NO_COMPRESSION : Z_BEST_SPEED);
    return (ssize_t)size;
}

static int finish(void *cookie) {
    Compressor *compressor = cookie;
    pump(compressor, Z_FINISH);
    deflateEnd(&compressor->deflater);
    g_free(compressor);
    return 0;
}

FILE *gzip_stream(FILE *out) {
    Compressor *compressor = g_new0(Compressor, 1);
    compressor->out = out;
    FILE *stream = NULL;
    if (deflateInit2(&compressor->deflater, Z_BEST_SPEED, Z_DEFLATED, MAX_WBITS + WITH_GZIP_HEADER, MEMORY_LEVEL,
                     Z_DEFAULT_STRATEGY) == Z_OK) {
        stream = fopencookie(compressor, "w", (cookie_io_functions_t){.write = compress_bytes, .close = finish});
    }
    if (!stream) {
        deflateEnd(&compressor->deflater);
        g_free(compressor);
        return NULL;
    }
    setvbuf(stream, compressor->buffer, _IOFBF, sizeof compressor->buffer);
    return stream;
}
