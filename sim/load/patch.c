#include "sim/load/patch.h"

#include <string.h>

static uint64_t end_of(const ImageSegment *segment) { return segment->address + g_bytes_get_size(segment->bytes); }

/* The segments that the new bytes overlap become one. */
void patch_image(Image *image, uint32_t address, const void *bytes, size_t count) {
    const ImageSegment *segments = (ImageSegment *)image->segments->data;
    guint first = 0;
    while (first < image->segments->len && end_of(&segments[first]) <= address) {
        first++;
    }
    uint64_t start = address, end = start + count;
    guint after = first;
    for (; after < image->segments->len && segments[after].address < address + count; after++) {
        start = MIN(start, segments[after].address);
        end = MAX(end, end_of(&segments[after]));
    }
    uint8_t *merged = g_malloc0(end - start);
    for (guint i = first; i < after; i++) {
        size_t size;
        const void *old = g_bytes_get_data(segments[i].bytes, &size);
        memcpy(merged + (segments[i].address - start), old, size);
    }
    memcpy(merged + (address - start), bytes, count);
    g_array_remove_range(image->segments, first, after - first);
    g_array_insert_vals(image->segments, first, &(ImageSegment){start, g_bytes_new_take(merged, end - start)}, 1);
}
