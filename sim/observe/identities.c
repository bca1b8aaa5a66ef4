/* An object dies when the firmware says that its memory is free, or else when another takes its place. So a collector
 * that says nothing is followed too. */
#include "sim/observe/identities.h"

#include "firmware/collectors/inferred/pages.h"

enum { WORD = sizeof(uint32_t), HANDLE_BYTES = 2 * WORD };

static void tell(const Identities *identities, ObjectEvent event) {
    FOR_EACH_LISTENER(listener, identities->audience) {
        if (listener->object) {
            listener->object(listener->context, &event);
        }
    }
}

static ObjectIndex enter(Identities *identities, KnownObject object) {
    ObjectIndex index = identities->first_free;
    if (index) {
        identities->first_free = known_object(identities, index)->address;
        *known_object(identities, index) = object;
    } else {
        index = identities->table->len;
        g_array_append_val(identities->table, object);
    }
    word_map_set(identities->by_address, object.address, index);
    return index;
}

static void end_life(Identities *identities, ObjectIndex index, DeathCause cause) {
    tell(identities, (ObjectEvent){OBJECT_DYING, index, .cause = cause});
    KnownObject *object = known_object(identities, index);
    word_map_set(identities->by_address, object->address, 0);
    *object = (KnownObject){.address = identities->first_free};
    identities->first_free = index;
}

static void end_lives(Identities *identities, uint32_t start, uint32_t end, DeathCause cause) {
    end = MIN(end, MEMORY_END);
    for (uint32_t address = word_map_next(identities->by_address, address_of(start), end); address < end;
         address = word_map_next(identities->by_address, address + WORD, end)) {
        ObjectIndex index = identities_at(identities, address);
        if (index) {
            end_life(identities, index, cause);
        }
    }
}

static void end_pages(Identities *identities, uint32_t page, uint32_t last, uint32_t page_bytes, DeathCause cause) {
    _Static_assert(offsetof(PageHeader, next) == offsetof(InferredPage, next), "both kinds of page are chained alike");
    for (uint32_t count = 0; page && count < MEMORY_END / page_bytes; count++) {
        end_lives(identities, page, page + page_bytes, cause);
        page = page == last ? 0 : GUEST_FIELD(identities->guest, page, PageHeader, next);
    }
}

/* The entry at a body's address outlives an owner that dies first, so it counts only if the handle agrees. */
static void end_large_array(Identities *identities, uint32_t body) {
    ObjectIndex index = word_map_get(identities->by_address, body);
    const KnownObject *owner = known_object(identities, index);
    if (owner->identity && guest_body(identities->guest, owner->address | REF_HANDLE_BIT) == body) {
        word_map_set(identities->by_address, body, 0);
        end_life(identities, index, DEATH_FREED);
    }
}

/* After the header comes a length, or a handle's pointer. Large bodies lie high, and no length exceeds the heap's. */
static uint32_t body_of(const Identities *identities, const KnownObject *object, bool is_array) {
    uint32_t second = guest_word(identities->guest, object->address + WORD);
    bool is_handle =
        (is_array && second > identities->config->heap) ||
        (identities->config->handles && guest_region_number(identities->guest, object->address) == REGION_HEAP);
    return is_handle ? address_of(second) : object->address + WORD;
}

/* Returns the end of what lies with the header. */
static uint32_t measure(Identities *identities, ObjectIndex index) {
    const Guest *guest = identities->guest;
    KnownObject *object = known_object(identities, index);
    bool is_array = GUEST_FIELD(guest, object->type, Class, kind) != CLASS_INSTANCE;
    uint32_t body = body_of(identities, object, is_array);
    object->bytes = GUEST_FIELD(guest, object->type, Class, instance_bytes);
    if (is_array) {
        uint32_t shift = GUEST_FIELD(guest, object->type, Class, element_shift) % 4;
        object->bytes += ((guest_word(guest, body) << shift) + WORD - 1) / WORD * WORD;
    }
    if (is_array && body > object->address + HANDLE_BYTES) {
        word_map_set(identities->by_address, body, index);
    }
    bool is_apart = body != object->address + WORD && body != object->address + HANDLE_BYTES;
    return is_apart ? object->address + HANDLE_BYTES : body - WORD + object->bytes;
}

static ObjectIndex begin_life(Identities *identities, uint32_t address, uint32_t header) {
    uint32_t type = (header & HEADER_VECTOR_BITS) - sizeof(Class);
    ObjectIndex index = enter(identities, (KnownObject){++identities->count, address, type, 0, 0});
    tell(identities, (ObjectEvent){OBJECT_NEW, .index = index});
    return index;
}

ObjectIndex identities_adopt(Identities *identities, Ref reference) {
    if (!is_object(identities->guest, reference)) {
        return 0;
    }
    ObjectIndex index =
        begin_life(identities, address_of(reference), guest_word(identities->guest, address_of(reference)));
    measure(identities, index);
    return index;
}

void identities_size_newest(Identities *identities) {
    ObjectIndex index = identities->unsized;
    if (index) {
        identities->unsized = 0;
        uint32_t end = measure(identities, index);
        end_lives(identities, known_object(identities, index)->address + WORD, end, DEATH_OVERWRITTEN);
        tell(identities, (ObjectEvent){OBJECT_SIZED, .index = index});
    }
}

static void follow_birth(Identities *identities, uint32_t address, uint32_t header) {
    tell(identities, (ObjectEvent){.change = OBJECT_COMING});
    end_lives(identities, address, address + WORD, DEATH_OVERWRITTEN);
    identities->unsized = begin_life(identities, address, header);
}

static void follow_move(Identities *identities, uint32_t from, uint32_t to) {
    ObjectIndex index = identities_at(identities, from);
    if (!index || from == to) {
        return;
    }
    end_lives(identities, to, to + WORD, DEATH_OVERWRITTEN);
    KnownObject left = *known_object(identities, index);
    /* A second copy of an object that has moved already gets no identity, and so shows up where it is used. */
    if (left.original) {
        return;
    }
    left.original = index;
    ObjectIndex old_copy = enter(identities, left);
    known_object(identities, index)->address = to;
    word_map_set(identities->by_address, to, index);
    tell(identities, (ObjectEvent){OBJECT_MOVED, index, .old_copy = old_copy});
    end_lives(identities, to + WORD, measure(identities, index), DEATH_OVERWRITTEN);
}

void identities_follow(Identities *identities, const Probe *probe) {
    const Guest *guest = identities->guest;
    uint32_t first = probe->arguments[0], second = probe->arguments[1];
    switch (probe->kind) {
    case PROBE_NEW_OBJECT:
        follow_birth(identities, address_of(first), second);
        break;
    case PROBE_MOVE:
        follow_move(identities, address_of(first), address_of(second));
        break;
    case PROBE_HEAP_FREE_RUN:
        end_lives(identities, first, second, DEATH_FREED);
        break;
    case PROBE_PAGES_FREE:
        end_pages(identities, first, second, PAGE_BYTES, DEATH_FREED);
        break;
    case PROBE_LARGE_FREE:
        end_large_array(identities, first);
        break;
    case PROBE_REGION_RECLAIM:
        end_pages(identities, GUEST_FIELD(guest, first, Region, first_page),
                  GUEST_FIELD(guest, first, Region, last_page), PAGE_BYTES, DEATH_WITH_SCOPE);
        break;
    case PROBE_INFERRED_DESTROY:
        if (first != guest->inferred_permanent) {
            end_pages(identities, GUEST_FIELD(guest, first, InferredRegion, page_end) - INFERRED_PAGE_BYTES, first,
                      INFERRED_PAGE_BYTES, DEATH_WITH_INFERRED_REGION);
        }
        break;
    default:
        break;
    }
}

/* Such an object is red, and has an empty link before it. No table lists them, so none can leave one out. */
static void find_image_objects(Identities *identities, const ImageSegment *segment) {
    const Guest *guest = identities->guest;
    uint32_t end = MIN(segment->address + g_bytes_get_size(segment->bytes) + WORD - 1, guest->image_end);
    for (uint32_t address = address_of(segment->address); address < end; address += WORD) {
        if ((guest_word(guest, address) & ~HEADER_VECTOR_BITS) == IMAGE_OBJECT_COLOUR << HEADER_COLOUR_SHIFT &&
            !guest_word(guest, address - WORD) && !identities_at(identities, address)) {
            ObjectIndex index = identities_adopt(identities, address);
            address += index ? MIN(known_object(identities, index)->bytes, end - address) / WORD * WORD : 0;
        }
    }
}

Identities *identities_new(const Guest *guest, const PjsimConfig *config, const Audience *audience, bool sees_births) {
    Identities *identities = g_new(Identities, 1);
    *identities = (Identities){guest,       config,         audience,
                               sees_births, word_map_new(), .table = g_array_new(false, true, sizeof(KnownObject))};
    g_array_set_size(identities->table, 1);
    for (guint i = 0; i < guest->image->segments->len; i++) {
        find_image_objects(identities, &g_array_index(guest->image->segments, ImageSegment, i));
    }
    return identities;
}

Identities *identities_copy(const Identities *identities) {
    Identities *copy = g_memdup2(identities, sizeof *identities);
    copy->by_address = word_map_copy(identities->by_address);
    copy->table = g_array_copy(identities->table);
    return copy;
}

void identities_free(Identities *identities) {
    if (identities) {
        word_map_free(identities->by_address);
        g_array_unref(identities->table);
        g_free(identities);
    }
}

TrackedObject track_object(const Identities *identities, Ref reference) {
    if (!identities || !identities->sees_births) {
        return (TrackedObject){.reference = reference};
    }
    ObjectIndex index = identities_original(identities, identities_at(identities, reference));
    return (TrackedObject){known_object(identities, index)->identity, index, reference};
}

Ref tracked_reference(const Identities *identities, const TrackedObject *tracked) {
    if (!tracked->identity) {
        return tracked->reference;
    }
    const KnownObject *object = known_object(identities, tracked->index < identities->table->len ? tracked->index : 0);
    return object->identity == tracked->identity ? (tracked->reference & ~REF_ADDRESS_BITS) | object->address : 0;
}
