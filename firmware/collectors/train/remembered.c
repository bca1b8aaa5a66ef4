/* Each car's remembered set, and the popular objects that are kept out of it. The sets lie outside the heap. */
#include "firmware/collectors/nursery/remembered.h"

#include "firmware/collectors/train/cars.h"

/* These bound the slots that collecting one car must update, and so the length of a step. */
enum { CROWDED_CAR_SLOTS = 1024, POPULAR_SLOTS = 16 };

static Pool chunks;

PJ_INLINE void push(Chunk **list, Entry entry) {
    Chunk *chunk = *list;
    if (PJ_UNLIKELY(!chunk || chunk->count == CHUNK_ENTRIES)) {
        chunk = pool_take(&chunks, sizeof(Chunk));
        chunk->next = *list;
        chunk->count = 0;
        *list = chunk;
    }
    chunk->entries[chunk->count++] = entry;
}

void chunks_free(Chunk *list) {
    for (Chunk *next; list; list = next) {
        next = list->next;
        pool_give(&chunks, list);
    }
}

static void count_foreign(Car *car) {
    car->foreign_count++;
    car->train->foreign_count++;
}

void car_note_referrer(Car *car, Train *train) {
    if (!car->referrer || (int32_t)(train->number - car->referrer->number) > 0) {
        car->referrer = train;
        if (train != car->train) {
            count_foreign(car);
        }
    }
}

PJ_INLINE void enter(Car *car, Entry entry) {
    Train *from = car_of(entry.holder)->train;
    if (PJ_UNLIKELY(car->popular && is_popular(*entry.slot))) {
        car_note_referrer(car, from);
        return;
    }
    push(&car->remembered, entry);
    car->remembered_count++;
    if (from != car->train) {
        count_foreign(car);
    }
}

/* Enters again those entries that still refer to the car, each once. */
static void drop_repeats(Car *car) {
    Chunk *before = car->remembered;
    car->remembered = 0;
    car->train->foreign_count -= car->foreign_count;
    car->remembered_count = car->foreign_count = 0;
    if (car->referrer && car->referrer != car->train) {
        count_foreign(car);
    }
    FOR_EACH_ENTRY(entry, before) {
        if (car_of(*entry->slot) == car && !(*entry->slot & SLOT_SEEN_BIT)) {
            enter(car, *entry);
            *entry->slot |= SLOT_SEEN_BIT;
        }
    }
    FOR_EACH_ENTRY(entry, before) { *entry->slot &= ~SLOT_SEEN_BIT; }
    chunks_free(before);
}

static void find_popular(Car *car) {
    static uint8_t counts[PAGE_BYTES / sizeof(word)] __attribute__((aligned(16)));
    space_clear((word)counts, (word)counts + sizeof counts);
    FOR_EACH_ENTRY(entry, car->remembered) {
        Ref object = *entry->slot;
        if (!is_popular(object) && ++counts[object % PAGE_BYTES / sizeof(word)] == POPULAR_SLOTS) {
            *object_header(object) |= HEADER_POPULAR_BIT;
            station.popular_cars += !car->popular;
            push(&car->popular, (Entry){object, 0});
        }
    }
}

void car_end_popularity(Car *car) {
    FOR_EACH_ENTRY(entry, car->popular) { *object_header(entry->holder) &= ~HEADER_POPULAR_BIT; }
    station.popular_cars -= car->popular != 0;
    chunks_free(car->popular);
    car->popular = 0;
}

PJ_COLD PJ_NOINLINE static void tidy(Car *car) {
    drop_repeats(car);
    if (car->remembered_count > CROWDED_CAR_SLOTS) {
        find_popular(car);
        drop_repeats(car);
    }
    car->tidy_count = car->remembered_count +
                      (car->remembered_count > CROWDED_CAR_SLOTS / 2 ? car->remembered_count : CROWDED_CAR_SLOTS / 2);
}

PJ_HOT void car_remember(Car *car, Ref holder, Ref *slot) {
    if (PJ_UNLIKELY(station.wants_witness) && car->train == station.first && car_of(holder)->train != station.first) {
        station.witness = *slot;
        station.wants_witness = false;
    }
    enter(car, (Entry){holder, slot});
    if (PJ_UNLIKELY(car->remembered_count >= car->tidy_count)) {
        tidy(car);
    }
}
