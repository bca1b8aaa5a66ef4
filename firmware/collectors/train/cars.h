/*
 * The old space is a row of *trains*, each a row of *cars* of one page. The first cars of the first train are collected
 * at a time, so each car remembers the slots that refer to it from the cars after it. What such a slot reaches moves to
 * the train of its holder. A ring of garbage thus gathers in one train, which is freed when nothing refers to it.
 */
#ifndef FIRMWARE_COLLECTORS_TRAIN_CARS_H
#define FIRMWARE_COLLECTORS_TRAIN_CARS_H

#include "firmware/collectors/nursery/old.h"

typedef struct {
    Ref holder;
    Ref *slot;
} Entry;

enum { CHUNK_ENTRIES = 15 };

typedef struct Chunk {
    struct Chunk *next;
    word count;
    Entry entries[CHUNK_ENTRIES];
} Chunk;

#define FOR_EACH_ENTRY(entry, chunks)                                                                                  \
    for (Chunk *chunk_ = (chunks); chunk_; chunk_ = chunk_->next)                                                      \
        for (Entry *entry = chunk_->entries; (entry) != chunk_->entries + chunk_->count; (entry)++)

typedef struct Car {
    OrderedPage ordered;
    struct Train *train;
    word is_condemned; /* its objects are being moved out */
    Chunk *remembered;
    word remembered_count, tidy_count;
    word foreign_count; /* of the references that it has heard of from other trains */
    LargeBlock *bodies;
    /* An object that very many slots refer to is *popular*. Those slots are not remembered, so it cannot move: its car
     * goes, with no other object, to the last train that is known to refer to one. */
    Chunk *popular; /* as holders */
    struct Train *referrer;
    word tag; /* in bits 31:30 */
    word padding[2];
} Car;

typedef struct Train {
    Bump bump; /* in `open` */
    word tag;  /* of `open` */
    Car *open, *first, *last;
    struct Train *next;
    word number, cars_added;
    word foreign_count; /* the sum of its cars', which errs upwards as slots are overwritten */
} Train;

typedef struct {
    Train *first, *last;
    Car *scrapped; /* of a dead train, and yet to be freed */
    word cars;     /* with those */
    /* A program can keep moving its one reference to the first train, out of the way of the cars that are collected. So
     * after a step that moved nothing out, one such reference is kept as a root (Seligmann and Grarup). */
    Ref witness;
    bool wants_witness;
    word popular_cars;
} Station;

extern Station station;

#define HEADER_POPULAR_BIT 0x80000000U
enum { HEADER_MARK_BIT = 1 << 30 };

/* The page-based barrier tells apart only the cars of one stripe. Those have one tag, and all others a second, which
 * traps whatever the holder. */
enum { TAG_NEAR = 2, TAG_FAR = 3 };

PJ_INLINE bool is_old(Ref ref) { return barrier_is_hardware() ? (int32_t)ref < 0 : (int32_t)ref >= (int32_t)image_end; }

PJ_INLINE Car *car_of(Ref old) { return (Car *)page_of(old); }

/* It may say no for references with different tags, which costs only a second look. */
PJ_INLINE bool in_one_page(Ref a, Ref b) { return !((a ^ b) & -PAGE_BYTES); }

PJ_INLINE Car *next_car(const Car *car) { return (Car *)car->ordered.header.next; }

PJ_INLINE bool comes_before(const Car *a, const Car *b) {
    int32_t trains = (int32_t)(a->ordered.train - b->ordered.train);
    return trains ? trains < 0 : (int32_t)(a->ordered.car - b->ordered.car) < 0;
}

PJ_INLINE bool is_popular(Ref object) { return *object_header(object) & HEADER_POPULAR_BIT; }

/* cars.c */
void cars_boot(void);
Train *train_add(void);
/* Where new arrivals go: never to the first train, unless it is empty. */
Train *train_for_arrivals(void);
void train_add_car(Train *train);
void train_couple(Train *train, Car *car);
/* Takes the first car off the first train. Its page is the caller's to free or to couple. */
Car *train_uncouple(void);
/* Makes the first train's cars the scrapped ones, of which there must be none. */
void train_scrap(void);
void car_free(Car *car);
void trains_drop_empty(void);

PJ_INLINE word train_take(Train *train, word bytes) {
    if (PJ_UNLIKELY(!bump_has_room(&train->bump, bytes))) {
        train_add_car(train);
    }
    return bump_take(&train->bump, bytes);
}

/* remembered.c */
void car_remember(Car *car, Ref holder, Ref *slot);
void car_note_referrer(Car *car, Train *train);
/* Its objects are ordinary again. */
void car_end_popularity(Car *car);
void chunks_free(Chunk *list);

/* For a slot of an old holder, whose value is not young. */
PJ_INLINE void remember_between_cars(Ref holder, Ref *slot) {
    Ref value = *slot;
    if (is_old(value) && !in_one_page(value, holder) && comes_before(car_of(value), car_of(holder))) {
        car_remember(car_of(value), holder, slot);
    }
}

/* step.c. Both are for a heap with no young object. */
/* Collects at most so many of the first cars, and scraps their train if nothing refers to it; or else frees some
 * scrapped cars. Returns the work done, in cars collected. */
word train_step(word most_cars);
/* Frees all that is unreachable, in no more room than a step takes. */
void trains_collect_all(void);

#endif
