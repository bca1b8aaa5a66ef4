#include "frontends/report/car_map.h"

#include "frontends/report/tables.h"
#include "sim/load/settings.h"

/* A car's pages past MOST_SPANS changes of owner are counted but not drawn. */
enum { MOST_SPANS = 200, MOST_SCOPES = 200 };

typedef enum { FULLEST_HEAP, AFTER_ITS_SWEEP, MOST_SCOPES_IN_USE, END_OF_RUN, MOMENT_COUNT } Moment;

struct CarMaps {
    const Guest *guest;
    uint32_t map, merge;
    uint32_t table; /* the firmware's CarPages, or 0 */
    json_t *moments[MOMENT_COUNT];
    uint32_t fullest_heap, most_scopes;
    bool awaits_sweep;
};

static uint32_t first_page(const CarMaps *maps, uint32_t car) {
    uint32_t stripe = map_stripe_bytes(maps->map);
    return (maps->guest->image_end + stripe - 1) / stripe * stripe + car * map_car_bytes(maps->map, maps->merge);
}

static GHashTable *free_pages(const Guest *guest, uint32_t page) {
    GHashTable *pages = g_hash_table_new(NULL, NULL);
    while (page && g_hash_table_add(pages, GUINT_TO_POINTER(page))) {
        page = GUEST_FIELD(guest, page, PageHeader, next);
    }
    return pages;
}

static void add_page(json_t *spans, uint32_t owner) {
    json_t *last = json_array_get(spans, json_array_size(spans) - 1);
    if (last && json_integer_value(json_array_get(last, 0)) == owner) {
        json_t *count = json_array_get(last, 1);
        json_integer_set(count, json_integer_value(count) + 1);
    } else if (json_array_size(spans) <= MOST_SPANS) {
        json_array_append_new(spans, json_pack("[oi]", json_count(owner), 1));
    }
}

static json_t *describe_car(const CarMaps *maps, uint32_t car) {
    const Guest *guest = maps->guest;
    uint32_t entry = maps->table + car * sizeof(CarPages), used = 0, all = 0;
    uint32_t fresh = MIN(GUEST_FIELD(guest, entry, CarPages, fresh), MEMORY_END);
    g_autoptr(GHashTable) unused = free_pages(guest, GUEST_FIELD(guest, entry, CarPages, free));
    json_t *spans = json_array();
    for (uint32_t page = first_page(maps, car); page < fresh; page = map_next_page(maps->map, maps->merge, page)) {
        bool is_free = g_hash_table_contains(unused, GUINT_TO_POINTER(page));
        add_page(spans, is_free ? REGION_NONE : guest_region_number(guest, page));
        used += !is_free;
        all++;
    }
    json_array_remove(spans, MOST_SPANS); /* it gathered pages that are not neighbours */
    return json_pack("{s:o, s:o, s:o, s:o}", "first", json_count(first_page(maps, car)), "pages", json_count(all),
                     "used", json_count(used), "spans", spans);
}

static json_t *describe_scopes(const Guest *guest) {
    json_t *scopes = json_array();
    uint32_t region = guest_member(guest, guest->all_regions, 0);
    for (int seen = 0; region && seen <= MOST_SCOPES; seen++, region = GUEST_FIELD(guest, region, Region, next)) {
        uint32_t number = guest_scope_number(guest, region), parent = GUEST_FIELD(guest, region, Region, parent);
        if (number >= REGION_FIRST_SCOPE) {
            json_array_append_new(scopes,
                                  json_pack("{s:o, s:o, s:o}", "region", json_count(number), "car",
                                            json_count(GUEST_FIELD(guest, region, Region, car)), "parent",
                                            json_count(parent ? guest_scope_number(guest, parent) : REGION_NONE)));
        }
    }
    return scopes;
}

static void note_moment(CarMaps *maps, Moment moment) {
    static const char *const titles[] = {"Fullest heap", "After that sweep", "Most scopes in use", "End of the run"};
    json_t *cars = json_array();
    for (uint32_t car = 0; car < map_car_count(maps->merge); car++) {
        json_array_append_new(cars, describe_car(maps, car));
    }
    json_decref(maps->moments[moment]);
    maps->moments[moment] =
        json_pack("{s:s, s:o, s:o, s:o}", "title", titles[moment], "cycle", json_count(cpu_cycle(maps->guest->cpu)),
                  "cars", cars, "scopes", describe_scopes(maps->guest));
}

static void on_event(void *context, const EventRecord *event) {
    CarMaps *maps = context;
    uint32_t scopes = g_hash_table_size(maps->guest->scope_numbers);
    if (event->kind == EVENT_SWEEPING && event->subject > maps->fullest_heap) {
        maps->fullest_heap = event->subject;
        maps->awaits_sweep = true;
        note_moment(maps, FULLEST_HEAP);
        g_clear_pointer(&maps->moments[AFTER_ITS_SWEEP], json_decref);
    } else if (event->kind == EVENT_COLLECTED && maps->awaits_sweep) {
        maps->awaits_sweep = false;
        note_moment(maps, AFTER_ITS_SWEEP);
    } else if (event->kind == EVENT_REGION_FREED && scopes > maps->most_scopes) {
        maps->most_scopes = scopes;
        note_moment(maps, MOST_SCOPES_IN_USE);
    }
}

CarMaps *car_maps_new(const Guest *guest, Watcher *watcher, const PjsimConfig *config) {
    CarMaps *maps = g_new0(CarMaps, 1);
    const ImageSymbol *table = image_find_symbol(guest->image, "car_pages");
    if (table && guest_runs_java(guest) && config->collector->has_memory_areas) {
        FirmwareConstants constants = firmware_constants(config);
        *maps = (CarMaps){guest, constants.map, constants.car_merge, .table = table->address};
        watcher_listen(watcher, &(Listener){maps, .event = on_event});
    }
    return maps;
}

void car_maps_free(CarMaps *maps) {
    for (Moment moment = 0; moment < MOMENT_COUNT; moment++) {
        json_decref(maps->moments[moment]);
    }
    g_free(maps);
}

json_t *car_maps_finish(CarMaps *maps) {
    if (!maps->table) {
        return json_null();
    }
    note_moment(maps, END_OF_RUN);
    json_t *moments = json_array();
    for (Moment moment = 0; moment < MOMENT_COUNT; moment++) {
        if (maps->moments[moment]) {
            json_array_append(moments, maps->moments[moment]);
        }
    }
    return json_pack("{s:i, s:o, s:o, s:o}", "pageBytes", PAGE_BYTES, "carBytes",
                     json_count(map_car_bytes(maps->map, maps->merge)), "carBits",
                     json_count(map_car_bits(maps->map, maps->merge)), "moments", moments);
}
