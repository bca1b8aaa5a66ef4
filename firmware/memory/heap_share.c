/* Holds a collector to --heap. */
#include <pj/space.h>

static word grace_bytes;

bool heap_has_room(word bytes) { return memory_usage.heap_bytes + bytes <= settings.heap_bytes + grace_bytes; }

void heap_hold(word bytes) {
    memory_usage.heap_bytes += bytes;
    space_note_peak();
}

void heap_let_go(word bytes) {
    memory_usage.heap_bytes -= bytes;
    if (memory_usage.heap_bytes + HEAP_GRACE_BYTES <= settings.heap_bytes) {
        grace_bytes = 0;
    }
}

void heap_grant_grace(void) { grace_bytes = HEAP_GRACE_BYTES; }

void heap_withdraw_grace(void) { grace_bytes = 0; }
