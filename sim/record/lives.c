#include "sim/record/lives.h"

typedef struct {
    ObjectClass type;
    char *name;
} NamedClass;

struct Lives {
    const Guest *guest;
    const Identities *identities;
    Exports *exports;
    GHashTable *classes; /* the address of a Class -> NamedClass */
    GArray *regions;     /* by ObjectIndex, since a page's header may be gone by the time that its objects die */
    uint64_t cycle;      /* an allocation is recorded once its size is known, but bears the cycle of its header */
};

static void named_class_free(void *named) {
    g_free(((NamedClass *)named)->name);
    g_free(named);
}

static const ObjectClass *class_at(Lives *lives, uint32_t address) {
    NamedClass *named = g_hash_table_lookup(lives->classes, GUINT_TO_POINTER(address));
    if (!named) {
        named = g_new(NamedClass, 1);
        named->name = guest_string(lives->guest, GUEST_FIELD(lives->guest, address, Class, name));
        named->type = (ObjectClass){g_hash_table_size(lives->classes), named->name};
        g_hash_table_insert(lives->classes, GUINT_TO_POINTER(address), named);
    }
    return &named->type;
}

static void record(Lives *lives, ObjectRecordKind kind, ObjectIndex index) {
    const Guest *guest = lives->guest;
    const KnownObject *object = known_object(lives->identities, index);
    ObjectRecord told = {lives->cycle,
                         GUEST_FIELD(guest, guest_thread(guest), Thread, id),
                         object->identity,
                         object->address,
                         object->bytes,
                         g_array_index(lives->regions, uint32_t, index),
                         kind};
    exports_object(lives->exports, &told, class_at(lives, object->type));
}

static void on_object(void *context, const ObjectEvent *event) {
    Lives *lives = context;
    const KnownObject *object = known_object(lives->identities, event->index);
    if (event->change != OBJECT_SIZED) {
        lives->cycle = cpu_cycle(lives->guest->cpu);
    }
    if (event->change == OBJECT_NEW) {
        g_array_set_size(lives->regions, lives->identities->table->len);
        g_array_index(lives->regions, uint32_t, event->index) = guest_region_number(lives->guest, object->address);
    } else if (event->change == OBJECT_SIZED) {
        record(lives, OBJECT_RECORD_ALLOCATED, event->index);
    } else if (event->change == OBJECT_MOVED) {
        record(lives, OBJECT_RECORD_MOVED, event->index);
    } else if (event->change == OBJECT_DYING && !object->original) {
        record(lives, OBJECT_RECORD_FREED, event->index);
    }
}

Lives *lives_new(const Guest *guest, Watcher *watcher, Exports *exports) {
    const Identities *identities = watcher_follow_objects(watcher);
    if (!identities) {
        return NULL;
    }
    Lives *lives = g_new(Lives, 1);
    *lives = (Lives){guest, identities, exports, g_hash_table_new_full(NULL, NULL, NULL, named_class_free),
                     .regions = g_array_new(false, true, sizeof(uint32_t))};
    g_array_set_size(lives->regions, identities->table->len);
    if (identities->sees_births) {
        watcher_listen(watcher, &(Listener){lives, .object = on_object});
    }
    return lives;
}

void lives_free(Lives *lives) {
    if (lives) {
        g_hash_table_unref(lives->classes);
        g_array_unref(lives->regions);
        g_free(lives);
    }
}
