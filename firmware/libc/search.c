/* Sorting and searching. The sort is a heap sort, which needs no memory and has no bad case. */
#include <stdlib.h>

typedef int (*Comparison)(const void *, const void *);

static void exchange(char *a, char *b, size_t size) {
    for (size_t i = 0; i < size; i++) {
        char kept = a[i];
        a[i] = b[i];
        b[i] = kept;
    }
}

/* `parent` and `end` are offsets in bytes. */
static void sift_down(char *items, size_t parent, size_t end, size_t size, Comparison compare) {
    for (size_t child; (child = 2 * parent + size) < end; parent = child) {
        if (child + size < end && compare(items + child, items + child + size) < 0) {
            child += size;
        }
        if (compare(items + parent, items + child) >= 0) {
            return;
        }
        exchange(items + parent, items + child, size);
    }
}

void qsort(void *items, size_t count, size_t size, Comparison compare) {
    size_t end = count * size;
    for (size_t parent = count / 2; parent-- > 0;) {
        sift_down(items, parent * size, end, size, compare);
    }
    while (end > size) {
        end -= size;
        exchange(items, (char *)items + end, size);
        sift_down(items, 0, end, size, compare);
    }
}

void *bsearch(const void *key, const void *items, size_t count, size_t size, Comparison compare) {
    for (const char *first = items; count > 0; count /= 2) {
        const char *middle = first + count / 2 * size;
        int order = compare(key, middle);
        if (order == 0) {
            return (void *)middle;
        }
        if (order > 0) {
            first = middle + size;
            count--;
        }
    }
    return NULL;
}
