/* Collects the first cars of the first train. */
#include "firmware/collectors/nursery/remembered.h"
#include "firmware/collectors/nursery/tracing.h"
#include "firmware/collectors/train/cars.h"

/* Each step reads the roots, so it takes several cars. */
enum { MOST_CARS_IN_STEP = 8, SCRAPPED_CARS_IN_STEP = 16 };

/* A car whose objects are being moved out. One that stays for its popular objects is in its new train already. */
typedef struct {
    Car *car;
    Chunk *remembered;
    LargeBlock *bodies;
    bool stays;
} Condemned;

static Train *destination;
static bool has_left_train, roots_reach_train;
/* While everything is collected: the trains up to this number have been marked, and their unmarked objects are dead. */
static word last_marked_train;
static bool trains_are_marked;

PJ_INLINE bool is_marked(Ref object) { return *object_header(object) & HEADER_MARK_BIT; }

PJ_INLINE bool is_known_dead(Ref holder) {
    return trains_are_marked && (int32_t)(car_of(holder)->ordered.train - last_marked_train) <= 0 && !is_marked(holder);
}

PJ_INLINE bool is_condemned(Ref ref) { return is_old(ref) && car_of(ref)->is_condemned; }

PJ_NOINLINE PJ_HOT static Ref evacuate(Ref object) {
    word header = *object_header(object);
    if (PJ_UNLIKELY(header & HEADER_POPULAR_BIT)) {
        return object;
    }
    const Class *type = header_class(header);
    word bytes = bytes_in_page(object, type), address = train_take(destination, bytes);
    Ref copy = move_to(object, header & ~HEADER_MARK_BIT, bytes, address, destination->tag);
    remembered_add_object(copy);
    scan_later(copy, type);
    has_left_train |= destination != station.first;
    return copy;
}

PJ_INLINE void forward(Ref *slot) {
    if (is_condemned(*slot)) {
        *slot = object_has_moved(*slot) ? object_moved_to(*slot) : evacuate(*slot);
    }
}

PJ_INLINE void forward_from_old(Ref holder, Ref *slot) {
    forward(slot);
    remember_between_cars(holder, slot);
}

/* What an object reaches goes with it. */
PJ_HOT static void scan_pending(void) {
    for (Ref *base = pending.base; pending.top != base;) {
        visit_slots_of(*--pending.top, forward_from_old);
    }
}

static void forward_root(Ref *slot) {
    if (!is_old(*slot)) {
        return;
    }
    forward(slot);
    Car *car = car_of(*slot);
    if (car->train != station.first) {
        return;
    }
    roots_reach_train = true;
    if (is_popular(*slot)) {
        car_note_referrer(car, destination);
    } else if (station.wants_witness) {
        station.witness = *slot;
        station.wants_witness = false;
    }
}

/* While everything is collected, nothing may stay in the trains that were marked. */
static Train *train_after(Train *referrer) {
    bool is_marked_train = trains_are_marked && (int32_t)(referrer->number - last_marked_train) <= 0;
    return is_marked_train ? train_for_arrivals() : referrer;
}

static void forward_remembered(const Condemned *condemned, bool from_other_trains) {
    FOR_EACH_ENTRY(entry, condemned->remembered) {
        const Car *from = car_of(entry->holder);
        if (!from->is_condemned && (from->train != station.first) == from_other_trains && is_condemned(*entry->slot) &&
            !is_known_dead(entry->holder)) {
            destination = train_after(from->train);
            forward_from_old(entry->holder, entry->slot);
            scan_pending();
        }
    }
}

/* A popular object that the marking did not reach is left to die with its neighbours. */
static bool keep_popular(Car *car) {
    bool any = false;
    FOR_EACH_ENTRY(entry, car->popular) {
        if (is_popular(entry->holder) && is_known_dead(entry->holder)) {
            *object_header(entry->holder) &= ~HEADER_POPULAR_BIT;
        }
        any |= is_popular(entry->holder);
    }
    return any;
}

static Condemned condemn_first_car(void) {
    Car *car = train_uncouple();
    car->is_condemned = true;
    Condemned condemned = {car, car->remembered, car->bodies, car->referrer && keep_popular(car)};
    if (!condemned.stays) {
        car_end_popularity(car);
    }
    return condemned;
}

/* Those that are no longer popular leave the list, since they will soon be gone. */
static void move_car_of_popular(Car *car) {
    Train *train = train_after(car->referrer);
    has_left_train |= train != station.first;
    train_couple(train, car);
    remembered_clear_page((word)car);
    for (Chunk *chunk = car->popular; chunk; chunk = chunk->next) {
        word kept = 0;
        for (const Entry *entry = chunk->entries; entry != chunk->entries + chunk->count; entry++) {
            if (is_popular(entry->holder)) {
                *object_header(entry->holder) &= ~HEADER_MARK_BIT;
                remembered_add_object(entry->holder);
                chunk->entries[kept++] = *entry;
            }
        }
        chunk->count = kept;
    }
}

static void scan_popular(const Car *car) {
    destination = car->train;
    FOR_EACH_ENTRY(entry, car->popular) { scan_later(entry->holder, object_class(entry->holder)); }
    scan_pending();
}

/* Tells the host which objects have gone from between the popular ones. */
static void free_around_popular(const Car *car) {
    for (word start = (word)(car + 1), end = (word)car + PAGE_BYTES; start != end;) {
        Ref next = end;
        FOR_EACH_ENTRY(entry, car->popular) {
            next = ref_address(entry->holder) >= start && ref_address(entry->holder) < ref_address(next) ? entry->holder
                                                                                                         : next;
        }
        heap_free_run(start, ref_address(next));
        start = next == end ? end : ref_address(next) + bytes_in_page(next, object_class(next));
    }
}

static bool is_left_behind(Ref object) {
    return is_condemned(object) && !object_has_moved(object) && !is_popular(object);
}

static void settle_deaths(void) {
    destination = train_for_arrivals();
    while (deaths_settle(is_left_behind, forward)) {
        scan_pending();
    }
}

static void sweep_bodies(LargeBlock *block) {
    for (LargeBlock *next; block; block = next) {
        next = block->next;
        if (is_left_behind(block->array)) {
            body_free(block);
        } else {
            forward(&block->array);
            old_adopt_body(block);
        }
    }
}

static void sweep(const Condemned *condemned) {
    Car *car = condemned->car;
    chunks_free(condemned->remembered);
    car->bodies = 0;
    sweep_bodies(condemned->bodies);
    if (condemned->stays) {
        free_around_popular(car);
        car->is_condemned = false;
    } else {
        car_free(car);
    }
}

static void end_cycle(void) {
    trains_drop_empty();
    memory_usage.heap_used = memory_usage.heap_bytes;
    collector_end_cycle();
}

static bool is_in_first_train(Ref object) { return is_old(object) && car_of(object)->train == station.first; }

static void leave_alone(__attribute__((unused)) Ref *slot) {}

/* For a train that nothing refers to. An object with a finalizer to run becomes a root, and the train then stays. */
static void scrap_first_train(void) {
    collector_start_marking();
    bool is_dead = !deaths_settle(is_in_first_train, leave_alone);
    collector_start_sweeping();
    if (is_dead) {
        train_scrap();
    }
    end_cycle();
}

/* A train may be of any length, so it is freed a piece at a time. */
static void free_scrapped_cars(void) {
    for (word count = 0; count < SCRAPPED_CARS_IN_STEP && station.scrapped; count++, station.cars--) {
        Car *car = station.scrapped;
        station.scrapped = next_car(car);
        car->is_condemned = true;
        car_end_popularity(car);
        sweep(&(Condemned){car, car->remembered, car->bodies, false});
    }
    memory_usage.heap_used = memory_usage.heap_bytes;
}

static word cars_for_step(void) {
    int32_t fitting = heap_room() / PAGE_BYTES - 1;
    return fitting < 1 ? 1 : fitting < MOST_CARS_IN_STEP ? fitting : MOST_CARS_IN_STEP;
}

static void trace_from_roots(void) {
    roots_reach_train = false;
    destination = train_for_arrivals();
    if (station.witness && is_popular(station.witness)) {
        car_note_referrer(car_of(station.witness), destination);
    }
    forward(&station.witness);
    roots_visit(forward_root);
    scan_pending();
}

PJ_COLLECTOR word train_step(word most_cars) {
    if (station.scrapped) {
        free_scrapped_cars();
        return 1;
    }
    trains_drop_empty();
    Train *train = station.first;
    Condemned cars[MOST_CARS_IN_STEP];
    word count = 0;
    collector_start_marking();
    has_left_train = false;
    for (word most = cars_for_step(); count < most && count < most_cars && train->first; count++) {
        cars[count] = condemn_first_car();
    }
    const Condemned *end = cars + count;
    for (const Condemned *condemned = cars; condemned != end; condemned++) {
        if (condemned->stays) {
            move_car_of_popular(condemned->car);
        }
    }
    trace_from_roots();
    for (int from_other_trains = 1; from_other_trains >= 0; from_other_trains--) {
        for (const Condemned *condemned = cars; condemned != end; condemned++) {
            forward_remembered(condemned, from_other_trains);
            if (condemned->stays && (condemned->car->train != train) == from_other_trains) {
                scan_popular(condemned->car);
            }
        }
    }
    settle_deaths();

    collector_start_sweeping();
    for (const Condemned *condemned = cars; condemned != end; condemned++) {
        sweep(condemned);
    }
    station.witness = has_left_train ? 0 : station.witness;
    station.wants_witness = !has_left_train && !station.witness;
    bool is_garbage = train->first && !train->foreign_count && !roots_reach_train;
    end_cycle();
    if (is_garbage) {
        scrap_first_train();
    }
    return count;
}

PJ_INLINE void mark(Ref *slot) {
    if (is_old(*slot) && !is_marked(*slot)) {
        *object_header(*slot) |= HEADER_MARK_BIT;
        scan_later(*slot, object_class(*slot));
    }
}

PJ_INLINE void mark_from(__attribute__((unused)) Ref holder, Ref *slot) { mark(slot); }

static bool is_unmarked(Ref object) { return !is_marked(object); }

/* Marking tells the dead holders from the live ones, so that one pass over the trains frees every ring. */
PJ_COLLECTOR void trains_collect_all(void) {
    collector_start_marking();
    station.witness = 0;
    roots_visit(mark);
    do {
        for (Ref *base = pending.base; pending.top != base;) {
            visit_slots_of(*--pending.top, mark_from);
        }
    } while (deaths_settle(is_unmarked, mark));
    collector_start_sweeping();
    collector_end_cycle();

    last_marked_train = station.last->number;
    trains_are_marked = true;
    train_add();
    trains_drop_empty();
    while (station.scrapped || (int32_t)(station.first->number - last_marked_train) <= 0) {
        station.wants_witness = false;
        train_step(MOST_CARS_IN_STEP);
    }
    trains_are_marked = false;
}
