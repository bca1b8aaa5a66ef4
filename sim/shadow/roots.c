/* The roots, learnt from what the firmware is seen to do. A list that the collector reads could be wrong, and the
 * collector and the checker would then be wrong together. */
#include "sim/shadow/graph.h"

/* A method has at most 65,535 locals, and as many operands. */
enum { WORD = sizeof(uint32_t), LARGEST_FRAME_BYTES = (2 * UINT16_MAX + FRAME_CONTEXT_WORDS) * WORD };

#define FOR_EACH_MEMBER(member, set)                                                                                   \
    GHashTableIter member##_iterator;                                                                                  \
    g_hash_table_iter_init(&member##_iterator, set);                                                                   \
    for (void *(member); g_hash_table_iter_next(&member##_iterator, &(member), NULL);)

static void add(GHashTable *set, uint32_t member) { g_hash_table_add(set, GUINT_TO_POINTER(member)); }

static void drop(GHashTable *set, uint32_t member) { g_hash_table_remove(set, GUINT_TO_POINTER(member)); }

void roots_init(Roots *roots, const Shadow *shadow) {
    *roots = (Roots){g_hash_table_new(NULL, NULL), g_hash_table_new(NULL, NULL), g_hash_table_new(NULL, NULL),
                     shadow->identities->table->len - 1};
    add(roots->threads, guest_thread(shadow->guest));
}

void roots_clear(Roots *roots) {
    g_hash_table_unref(roots->threads);
    g_hash_table_unref(roots->regions);
    g_hash_table_unref(roots->finalizable);
}

static void owe_finalizer(Shadow *shadow, Ref object) {
    ObjectIndex index = identities_original(shadow->identities, shadow_meet(shadow, object));
    if (index && guest_region_number(shadow->guest, object) == REGION_HEAP && !guest_infers_regions(shadow->guest)) {
        node_of(shadow, index)->is_handle = object & REF_HANDLE_BIT;
        add(shadow->roots.finalizable, index);
    }
}

void roots_follow_probe(Shadow *shadow, const Probe *probe) {
    Roots *roots = &shadow->roots;
    uint32_t subject = probe->arguments[0];
    switch (probe->kind) {
    case PROBE_THREAD_BEGIN:
        add(roots->threads, subject);
        break;
    case PROBE_THREAD_SWITCH:
        add(roots->threads, probe->arguments[1]);
        break;
    case PROBE_THREAD_END:
        drop(roots->threads, subject);
        break;
    case PROBE_REGION_OPENED:
        add(roots->regions, subject);
        break;
    case PROBE_REGION_RECLAIM:
        drop(roots->regions, subject);
        break;
    case PROBE_FINALIZER_OWED:
        owe_finalizer(shadow, subject);
        break;
    case PROBE_FINALIZER_RUNS:
        drop(roots->finalizable, identities_original(shadow->identities, identities_at(shadow->identities, subject)));
        break;
    default:
        break;
    }
}

/* An object leads to its MemoryArea, and an immortal region opens with no probe. */
void roots_follow_object(Shadow *shadow, ObjectIndex sized) {
    uint32_t address = known_object(shadow->identities, sized)->address;
    uint32_t region = guest_colour(shadow->guest, address) == COLOUR_RED ? guest_region(shadow->guest, address) : 0;
    if (region) {
        add(shadow->roots.regions, region);
    }
}

static void reach_slot(Shadow *shadow, uint32_t slot, Holding holding, uint32_t source) {
    trace_reach(shadow, (Reached){guest_word(shadow->guest, slot), .holding = holding, .source = source});
}

static void note_unmapped(Shadow *shadow, GuestFrame at, uint32_t slot) {
    const Guest *guest = shadow->guest;
    Ref word = guest_word(guest, slot);
    bool is_context = slot <= at.frame && slot > at.frame + FRAME_FIRST_OPERAND;
    if (!is_context && address_of(word) >= guest->image_end &&
        (identities_at(shadow->identities, word) || (!shadow->identities->sees_births && is_object(guest, word)))) {
        g_array_append_vals(shadow->unmapped, &(UnmappedSlot){at, slot, word}, 1);
    }
}

static void reach_stack(Shadow *shadow, GuestFrame at, uint32_t frames) {
    const Guest *guest = shadow->guest;
    uint32_t known_pc = 0, known_map = 0; /* a deep stack repeats one pc */
    for (bool found = guest_first_java_frame(guest, &at); found && frames-- > 0;
         found = guest_next_java_frame(guest, &at)) {
        uint32_t size = at.vars > at.end ? MIN(at.vars - at.end, LARGEST_FRAME_BYTES) : 0;
        uint32_t map = known_map = at.pc == known_pc ? known_map : guest_stack_map(guest, at.pc);
        known_pc = at.pc;
        for (uint32_t distance = 0; distance < size; distance += WORD) {
            if (map && map < guest->image_end && guest_word(guest, map) == distance) {
                reach_slot(shadow, at.vars - distance, HELD_BY_STACK, at.pc);
                map += WORD;
            } else if (!at.is_native) {
                note_unmapped(shadow, at, at.vars - distance);
            }
        }
    }
}

void roots_reach_threads(Shadow *shadow, GuestFrame running, uint32_t most_frames) {
    const Guest *guest = shadow->guest;
    reach_stack(shadow, running, most_frames);
    FOR_EACH_MEMBER(member, shadow->roots.threads) {
        uint32_t thread = GPOINTER_TO_UINT(member);
        reach_slot(shadow, thread + offsetof(Thread, object), HELD_BY_FIRMWARE, 0);
        reach_slot(shadow, thread + offsetof(Thread, lock), HELD_BY_FIRMWARE, 0);
        if (thread != guest_thread(guest)) {
            reach_stack(shadow, (GuestFrame){.frame = GUEST_FIELD(guest, thread, Thread, frame)}, most_frames);
        }
    }
}

void roots_reach_others(Shadow *shadow) {
    for (ObjectIndex index = 1; !shadow->since && index <= shadow->roots.image_objects; index++) {
        trace_reach(shadow, (Reached){reference_to(shadow, index), .holding = HELD_BY_IMAGE});
    }
    FOR_EACH_MEMBER(member, shadow->roots.regions) {
        uint32_t region = GPOINTER_TO_UINT(member);
        if (!GUEST_FIELD(shadow->guest, region, Region, dying)) {
            reach_slot(shadow, region + offsetof(Region, area), HELD_BY_FIRMWARE, 0);
            reach_slot(shadow, region + offsetof(Region, portal), HELD_BY_FIRMWARE, 0);
        }
    }
    FOR_EACH_MEMBER(index, shadow->roots.finalizable) {
        trace_reach(shadow, (Reached){reference_to(shadow, GPOINTER_TO_UINT(index)), .holding = HELD_FOR_FINALIZER});
    }
}
