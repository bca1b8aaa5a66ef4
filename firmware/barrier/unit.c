#include "firmware/barrier/unit.h"

#include <pj/chip.h>

#include "firmware/barrier/log.h"
#include "firmware/barrier/traps.h"
#include "firmware/collectors/incremental/mark.h"
#include "firmware/memory/memory.h"

word critical_task_running;
word barrier_is_overridden;

/* The bit of WB_VECTOR for one pair of tags, and the bits for a value in any holder. */
#define PAIR(holder, value) (1U << ((holder) << 2 | (value)))
#define ANY_HOLDER(value) (0x1111U << (value))

static bool cars_are_shared(void) { return memory_usage.sharing_scopes > 1; }

/* This sends A.2 to gc_notify_1_0. The logging unit needs no such hint, and would take it for a call to grey. */
static bool vector_marks_roots(void) { return config_roots == ROOTS_RED && !barrier_logs(); }

static word vector_for_tags(void) {
    word vector = cars_are_shared() ? PAIR(TAG_SHARED, TAG_SHARED) : 0;
    if (critical_task_running) {
        return vector | ANY_HOLDER(TAG_HEAP_A) | ANY_HOLDER(TAG_HEAP_B);
    }
    word marked = collector_status.marked_tag >> REF_TAG_SHIFT;
    if (vector_marks_roots()) {
        vector |= PAIR(TAG_RED, marked) | PAIR(TAG_SHARED, marked);
    }
    return vector | ANY_HOLDER(stale_tag);
}

/* The papers' vectors, corrected: 0xDDDD for a critical task, and 0x10D0 for the others while marking. */
static word vector_for_colours(void) {
    word vector = cars_are_shared() ? PAIR(COLOUR_RED, COLOUR_RED) : 0;
    if (critical_task_running) {
        return vector | ANY_HOLDER(COLOUR_WHITE) | ANY_HOLDER(COLOUR_GREY) | ANY_HOLDER(COLOUR_BLACK);
    }
    if (vector_marks_roots()) {
        vector |= PAIR(COLOUR_RED, COLOUR_WHITE) | PAIR(COLOUR_RED, COLOUR_GREY) | PAIR(COLOUR_RED, COLOUR_BLACK);
    }
    if (collector_is_marking()) {
        vector |= PAIR(COLOUR_BLACK, COLOUR_WHITE) | PAIR(COLOUR_RED, COLOUR_WHITE);
    }
    return vector;
}

static word wanted_gc_config(void) {
    word car_mask = CAR_BITS >> map_smallest_car_shift(config_map);
    word chosen = gc_config(0, car_mask, tags_swap() ? vector_for_tags() : vector_for_colours());
    const ConfigOverride *user = &settings.gc_config[critical_task_running ? TASK_CRITICAL : TASK_ORDINARY];
    return (chosen & ~user->mask) | (user->value & user->mask);
}

/* The inline test leaves for barrier_software when the cars differ, or the value's tag has one of these bits. */
static word software_mask(void) {
    if (tags_swap()) {
        return CAR_BITS | (critical_task_running ? REF_TAG_BITS : TAG_FIELD(stale_tag));
    }
    bool heap_matters = critical_task_running || collector_is_marking();
    return CAR_BITS | TAG_FIELD(FIXED_TAG_SHARED) | (heap_matters ? TAG_FIELD(FIXED_TAG_HEAP) : 0);
}

void barrier_configure(void) {
    if (config_tests_inline) {
        pj_write_global3(software_mask());
    } else if (barrier_is_hardware()) {
        pj_write_gc_config(wanted_gc_config());
        barrier_install_traps(cars_are_shared());
    }
    if (barrier_logs()) {
        barrier_log_allow(!critical_task_running);
    }
}

void barrier_boot(void) {
    barrier_is_overridden = settings.gc_config[TASK_ORDINARY].mask | settings.gc_config[TASK_CRITICAL].mask;
    pj_write_gc_config(0);
    if (barrier_logs()) {
        barrier_log_boot();
    }
    barrier_configure();
    if (barrier_is_hardware()) {
        pj_write_psr(pj_read_psr() | PSR_GCE);
    }
}
