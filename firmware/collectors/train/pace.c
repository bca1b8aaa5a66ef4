/* The train algorithm as the nursery's old space: promotion, and how many cars each pause collects. */
#include "firmware/collectors/nursery/tracing.h"
#include "firmware/collectors/train/cars.h"

/* The nursery bounds what is promoted, and so the cars that a pause collects, whatever the size of the heap. */
enum { USUAL_NURSERY_BYTES = 128 << 10, CARS_FOR_EACH_PROMOTED = 4, LEAST_CARS = 2 };

static Train *arrivals;

void collector_boot(void) {
    cars_boot();
    arrivals = station.last;
    nursery_boot(USUAL_NURSERY_BYTES);
}

word old_take(word bytes) { return train_take(arrivals, bytes); }

word old_tag(void) { return barrier_is_hardware() ? arrivals->tag : 0; }

word old_header_bits(void) { return 0; }

void old_adopt_body(LargeBlock *block) { body_push(&car_of(block->array)->bodies, block); }

bool old_follows_slots(void) { return true; }

void old_note_slot(Ref holder, Ref *slot) { remember_between_cars(holder, slot); }

/* A slot that holds a young object is read at the next pause, and one that holds an object of the same car is
 * remembered there, unless that object is popular. Which of two cars comes first is left to the pause, since all their
 * headers fall in one set of the cache. What lies outside the heap is a root. */
bool old_needs_slot(Ref holder, Ref value, Ref old_value) {
    if (PJ_UNLIKELY(!is_old(holder)) || is_young(old_value)) {
        return false;
    }
    return is_young(value) ||
           (is_old(value) && !in_one_page(value, holder) && (!in_one_page(value, old_value) || station.popular_cars));
}

void old_visit_pages(void (*visit)(word page)) {
    for (const Train *train = station.first; train; train = train->next) {
        for (const Car *car = train->first; car; car = next_car(car)) {
            visit((word)car);
        }
    }
}

void old_visit_bodies(void (*visit)(const LargeBlock *block)) {
    for (const Train *train = station.first; train; train = train->next) {
        for (const Car *car = train->first; car; car = next_car(car)) {
            for (const LargeBlock *block = car->bodies; block; block = block->next) {
                visit(block);
            }
        }
    }
}

/* A step would otherwise have to take the survivors for roots. */
static void empty_nursery(void) {
    if (nursery.eden.bytes || nursery.survivors.bytes) {
        minor_collect(true);
    }
}

/* Live cars may lie at the front, so steps start while there is still room to get past them. */
static bool is_short_of_room(void) { return heap_room() < nursery_wanted_room() + (int32_t)(settings.heap_bytes / 8); }

PJ_COLLECTOR void old_keep_pace(int32_t promoted_bytes) {
    if (is_short_of_room()) {
        word most_promoted = nursery.most_bytes + nursery.survivors.bytes;
        word promoted = (promoted_bytes > 0 ? promoted_bytes : 0) + nursery.survivors.bytes;
        word due =
            LEAST_CARS + CARS_FOR_EACH_PROMOTED * (promoted < most_promoted ? promoted : most_promoted) / PAGE_BYTES;
        empty_nursery();
        for (word done = 0; done < due && station.cars && is_short_of_room();) {
            done += train_step(due - done);
        }
    }
    arrivals = train_for_arrivals();
}

PJ_COLLECTOR void old_make_room(word bytes) {
    empty_nursery();
    for (word done = 0, all = station.cars; done < all && station.cars && !heap_has_room(bytes);) {
        done += train_step(all - done);
    }
    if (!heap_has_room(bytes)) {
        trains_collect_all();
    }
    arrivals = train_for_arrivals();
}

PJ_COLLECTOR void collector_collect(void) {
    collector_work(UNLIMITED_WORK);
    minor_collect(true);
    trains_collect_all();
    arrivals = train_for_arrivals();
    collector_rest();
}

PJ_COLLECTOR void collector_step(int32_t bytes) {
    collector_work(bytes);
    minor_collect(true);
    train_step(UINT32_MAX);
    arrivals = train_for_arrivals();
    collector_rest();
}
