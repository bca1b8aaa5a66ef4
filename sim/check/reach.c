#include "sim/check/reach.h"

#include "firmware/map.h"

/* Bounds a walk of a list that faulty firmware has tied in a loop. */
enum { LONGEST_LIST = 1 << 24, WORD = sizeof(uint32_t) };

#define FOR_EACH_LINKED(node, guest, head_variable, Type)                                                              \
    for (uint32_t node = guest_member(guest, head_variable, 0), steps_ = 0; (node) && steps_ < LONGEST_LIST;           \
         (node) = GUEST_FIELD(guest, node, Type, next), steps_++)

void reach_init(Reach *reach, const Guest *guest) {
    *reach = (Reach){.guest = guest, .found = g_array_new(false, false, sizeof(Reached)), .marks = word_map_new()};
}

void reach_clear(Reach *reach) {
    g_array_unref(reach->found);
    word_map_free(reach->marks);
}

bool is_object(const Guest *guest, Ref reference) {
    uint32_t type = guest_class(guest, reference);
    return type < guest->image_end && type && GUEST_FIELD(guest, type, Class, id) == type;
}

static void follow(Reach *reach, uint32_t slot, Origin origin, uint32_t source) {
    Ref object = guest_word(reach->guest, slot);
    if (address_of(object) && word_map_get(reach->marks, object) != reach->number) {
        word_map_set(reach->marks, object, reach->number);
        g_array_append_vals(reach->found, &(Reached){object, origin, source, slot}, 1);
    }
}

static void follow_stack(Reach *reach, GuestFrame at, uint32_t frames) {
    const Guest *guest = reach->guest;
    uint32_t known_pc = 0, known_map = 0; /* a deep stack repeats one pc */
    for (bool found = guest_first_java_frame(guest, &at); found && frames-- > 0;
         found = guest_next_java_frame(guest, &at)) {
        uint32_t size = MIN(at.vars - at.end, STACK_MAP_END);
        uint32_t map = known_map = at.pc == known_pc ? known_map : guest_stack_map(guest, at.pc);
        known_pc = at.pc;
        for (; map && map < guest->image_end && guest_word(guest, map) < size; map += WORD) {
            follow(reach, at.vars - guest_word(guest, map), FROM_STACK, at.pc);
        }
    }
}

void reach_trace_stacks(Reach *reach, GuestFrame running, uint32_t most_frames) {
    const Guest *guest = reach->guest;
    reach->number++;
    g_array_set_size(reach->found, 0);
    follow_stack(reach, running, most_frames);
    FOR_EACH_LINKED(thread, guest, guest->all_threads, Thread) {
        follow(reach, thread + offsetof(Thread, object), FROM_FIRMWARE, 0);
        follow(reach, thread + offsetof(Thread, lock), FROM_FIRMWARE, 0);
        if (thread != guest_thread(guest)) {
            follow_stack(reach, (GuestFrame){.frame = GUEST_FIELD(guest, thread, Thread, frame)}, most_frames);
        }
    }
}

static void follow_roots(Reach *reach, uint32_t dying_region) {
    const Guest *guest = reach->guest;
    CpuRegisters registers = cpu_registers(guest->cpu);
    reach_trace_stacks(
        reach,
        (GuestFrame){.pc = registers.pc, .vars = registers.vars, .frame = registers.frame, .end = registers.optop},
        UINT32_MAX);
    for (uint32_t slot = guest->image_roots; slot && slot < guest->image_end && guest_word(guest, slot); slot += WORD) {
        follow(reach, slot, FROM_IMAGE, 0);
    }
    FOR_EACH_LINKED(region, guest, guest->all_regions, Region) {
        if (region != dying_region && !GUEST_FIELD(guest, region, Region, dying)) {
            follow(reach, region + offsetof(Region, area), FROM_FIRMWARE, 0);
            follow(reach, region + offsetof(Region, portal), FROM_FIRMWARE, 0);
        }
    }
    FOR_EACH_LINKED(entry, guest, guest->ready_to_finalize, Finalizable) {
        follow(reach, entry + offsetof(Finalizable, object), FROM_FIRMWARE, 0);
    }
}

static void follow_words(Reach *reach, uint32_t first, uint32_t count, uint32_t holder_index) {
    for (uint64_t slot = first; slot < MIN(first + (uint64_t)count * WORD, MEMORY_END); slot += WORD) {
        follow(reach, slot, FROM_OBJECT, holder_index);
    }
}

static void follow_fields(Reach *reach, Ref object, uint32_t index) {
    const Guest *guest = reach->guest;
    uint32_t type = guest_class(guest, object), body = guest_body(guest, object);
    ClassKind kind = GUEST_FIELD(guest, type, Class, kind);
    if (kind == CLASS_REFERENCE_ARRAY) {
        follow_words(reach, body + WORD, guest_word(guest, body), index);
    }
    uint32_t run = kind == CLASS_INSTANCE ? type + offsetof(Class, references) : 0;
    for (uint32_t runs = 0; run && runs < PAGE_BYTES; runs++, run = GUEST_FIELD(guest, run, ReferenceRun, next)) {
        follow_words(reach, body + WORD * GUEST_FIELD(guest, run, ReferenceRun, first),
                     GUEST_FIELD(guest, run, ReferenceRun, count), index);
    }
}

void reach_trace(Reach *reach, uint32_t dying_region) {
    follow_roots(reach, dying_region);
    for (guint index = 0; index < reach->found->len; index++) {
        Ref object = g_array_index(reach->found, Reached, index).object;
        if (is_object(reach->guest, object)) {
            follow_fields(reach, object, index);
        }
    }
}
