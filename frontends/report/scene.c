#include "frontends/report/scene.h"

#include <string.h>

/* No more than can be read from the back of a room. */
enum { MOST_IN_COLUMN = 4, MOST_REFERRERS = 2, MOST_FURTHER = 3, SLOTS_LOOKED_AT = 512, MOST_EDGES_OF_ONE = 5 };
enum { SHOWN_CHARACTERS = 24, ABSENT = -1 };

typedef enum { REFERRERS, HOLDER, TARGETS, FURTHER, COLUMN_COUNT } Column;

typedef struct {
    const Guest *guest;
    Names *names;
    Tables *tables;
    const WatchedStore *assignment;
    const Identities *identities;
    Ref objects[COLUMN_COUNT * MOST_IN_COLUMN];
    Column columns[COLUMN_COUNT * MOST_IN_COLUMN];
    int count, in_column[COLUMN_COUNT];
} Scene;

typedef struct {
    uint32_t addresses[SLOTS_LOOKED_AT];
    uint32_t count;
} Slots;

/* A reference may still lead to where its object was before a move. */
static Ref present(const Scene *scene, Ref reference) {
    TrackedObject tracked = track_object(scene->identities, reference);
    return tracked_reference(scene->identities, &tracked);
}

static int index_of(const Scene *scene, Ref object) {
    for (int i = 0; i < scene->count; i++) {
        if (address_of(scene->objects[i]) == address_of(present(scene, object))) {
            return i;
        }
    }
    return ABSENT;
}

/* After an unsound barrier has lost an object, a reference may lead to anything. */
static Slots slots_of(const Scene *scene, Ref object) {
    Slots slots = {.count = 0};
    if (is_object(scene->guest, object)) {
        uint32_t all = guest_reference_slots(scene->guest, object, slots.addresses, SLOTS_LOOKED_AT);
        slots.count = MIN(all, SLOTS_LOOKED_AT);
    }
    return slots;
}

static void add_object(Scene *scene, Ref object, Column column, int most) {
    if (address_of(object) && index_of(scene, object) == ABSENT && scene->in_column[column] < most) {
        scene->objects[scene->count] = present(scene, object);
        scene->columns[scene->count++] = column;
        scene->in_column[column]++;
    }
}

static void add_targets(Scene *scene, Ref holder, Column column, int most) {
    Slots slots = slots_of(scene, holder);
    for (uint32_t i = 0; i < slots.count; i++) {
        add_object(scene, guest_word(scene->guest, slots.addresses[i]), column, most);
    }
}

static bool refers_to(const Scene *scene, Ref holder, Ref object) {
    Slots slots = slots_of(scene, holder);
    for (uint32_t i = 0; i < slots.count; i++) {
        if (address_of(present(scene, guest_word(scene->guest, slots.addresses[i]))) == address_of(object)) {
            return true;
        }
    }
    return false;
}

static void choose_objects(Scene *scene, const RecentHolders *recent) {
    const StoreRecord *record = &scene->assignment->record;
    Ref holder = holder_object(record), value = record->value.reference, old = scene->assignment->record.old_value;
    add_object(scene, holder, HOLDER, 1);
    add_object(scene, value, TARGETS, MOST_IN_COLUMN);
    add_object(scene, old, TARGETS, MOST_IN_COLUMN);
    for (int i = 0; i < SCENE_MEMORY; i++) {
        Ref referrer = tracked_reference(scene->identities, &recent->holders[i]);
        if (referrer && refers_to(scene, referrer, holder)) {
            add_object(scene, referrer, REFERRERS, MOST_REFERRERS);
        }
    }
    add_targets(scene, holder, TARGETS, MOST_IN_COLUMN - 1);
    if (address_of(value) && address_of(value) != address_of(holder)) {
        add_targets(scene, value, FURTHER, MOST_FURTHER);
    }
}

static json_t *describe_object(const Scene *scene, int index) {
    const Guest *guest = scene->guest;
    Ref object = scene->objects[index];
    bool is_whole = is_object(guest, object);
    g_autofree char *name = is_whole ? names_object(scene->names, object) : g_strdup("(freed)");
    g_autofree char *text = is_whole ? names_string(scene->names, object, SHOWN_CHARACTERS) : NULL;
    uint32_t region = guest_region_number(guest, object);
    json_t *out = json_pack("{s:o, s:o, s:o, s:i, s:i}", "address", json_count(address_of(object)), "name",
                            tables_name(scene->tables, name), "region", json_count(region), "colour",
                            guest_colour(guest, object), "column", scene->columns[index]);
    if (guest->orders_pages && *guest_object_state(guest, object).text) {
        json_object_set_new(out, "place", json_string(guest_object_state(guest, object).text));
    }
    uint64_t identity = track_object(scene->identities, object).identity;
    if (identity) {
        json_object_set_new(out, "identity", json_count(identity));
    }
    if (text) {
        json_object_set_new(out, "text", json_text(text));
    }
    if (region > REGION_HEAP && guest_is_in_root_set(guest, object)) {
        json_object_set_new(out, "root", json_true());
    }
    return out;
}

/* The slot that is being assigned is not among them. */
static void add_references(json_t *references, const Scene *scene, int from) {
    Slots slots = slots_of(scene, scene->objects[from]);
    for (uint32_t i = 0, shown = 0; i < slots.count && shown < MOST_EDGES_OF_ONE; i++) {
        int to = index_of(scene, guest_word(scene->guest, slots.addresses[i]));
        if (to != ABSENT && slots.addresses[i] != scene->assignment->record.slot) {
            g_autofree char *label = names_slot(scene->names, scene->objects[from], slots.addresses[i]);
            json_array_append_new(references, json_pack("[iio]", from, to, tables_name(scene->tables, label)));
            shown++;
        }
    }
}

static void remember(RecentHolders *recent, Ref holder) {
    int place = 0;
    while (place < SCENE_MEMORY - 1 &&
           address_of(tracked_reference(recent->identities, &recent->holders[place])) != address_of(holder)) {
        place++;
    }
    memmove(recent->holders + 1, recent->holders, place * sizeof *recent->holders);
    recent->holders[0] = track_object(recent->identities, holder);
}

void scene_describe(json_t *store, const WatchedStore *assignment, const Guest *guest, Names *names, Tables *tables,
                    RecentHolders *recent) {
    const StoreRecord *record = &assignment->record;
    Scene scene = {guest, names, tables, assignment, .identities = recent->identities};
    choose_objects(&scene, recent);
    json_t *objects = json_array(), *references = json_array();
    for (int i = 0; i < scene.count; i++) {
        json_array_append_new(objects, describe_object(&scene, i));
        add_references(references, &scene, i);
    }
    json_object_set_new(store, "objects", objects);
    json_object_set_new(store, "references", references);
    json_object_set_new(store, "valueObject", json_integer(index_of(&scene, record->value.reference)));
    json_object_set_new(store, "oldObject", json_integer(index_of(&scene, assignment->record.old_value)));
    /* A software barrier refuses a store before the instruction says which slot it is for. */
    g_autofree char *slot = record->slot ? names_slot(names, holder_object(record), record->slot) : g_strdup("");
    json_object_set_new(store, "slot", tables_name(tables, slot));
    remember(recent, holder_object(record));
}
