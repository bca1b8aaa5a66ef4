#include "sim/load/flat_image.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "mmu/memory.h"
#include "sim/util/error.h"

enum { CHUNK_BYTES = 1 << 20 };

#define TOO_LARGE "larger than the 1 GB of memory"

static const char *mistaken_format(const uint8_t *bytes, size_t count) {
    if (count > 4 && memcmp(bytes, "\177ELF", 4) == 0) {
        return "an ELF image, not a flat one: leave out --raw";
    }
    return count > 3 && memcmp(bytes, "\037\213\010", 3) == 0 ? "compressed with gzip: unpack it first" : NULL;
}

static void end_segment(Image *image, GByteArray **bytes, size_t end) {
    if (*bytes) {
        ImageSegment segment = {.address = end - (*bytes)->len};
        segment.bytes = g_byte_array_free_to_bytes(g_steal_pointer(bytes));
        g_array_append_val(image->segments, segment);
    }
}

/* Returns what is wrong, or NULL. Memory starts as zeros, so long runs of them are left out. */
static const char *read_segments(FILE *in, Image *image) {
    g_autofree uint8_t *chunk = g_malloc(CHUNK_BYTES);
    g_autoptr(GByteArray) bytes = NULL;
    size_t address = 0;
    for (size_t count; (count = fread(chunk, 1, CHUNK_BYTES, in)) > 0; address += count) {
        const char *problem = address == 0 ? mistaken_format(chunk, count) : address == MEMORY_BYTES ? TOO_LARGE : NULL;
        if (problem) {
            return problem;
        }
        if (address > 0 && chunk[0] == 0 && memcmp(chunk, chunk + 1, count - 1) == 0) {
            end_segment(image, &bytes, address);
        } else {
            bytes = g_byte_array_append(bytes ? bytes : g_byte_array_new(), chunk, count);
        }
    }
    const char *problem = ferror(in) ? g_strerror(errno) : address == 0 ? "the image is empty" : NULL;
    end_segment(image, &bytes, address);
    return problem;
}

Image *flat_image_read(const char *path, GError **error) {
    FILE *in = fopen(path, "rbe");
    if (!in) {
        refuse(error, "%s: %s", path, g_strerror(errno));
        return NULL;
    }
    struct stat status;
    g_autoptr(Image) image = image_new();
    const char *problem =
        fstat(fileno(in), &status) == 0 && status.st_size > MEMORY_BYTES ? TOO_LARGE : read_segments(in, image);
    fclose(in);
    if (problem) {
        refuse(error, "%s: %s", path, problem);
        return NULL;
    }
    return g_steal_pointer(&image);
}
