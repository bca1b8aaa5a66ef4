/* Makes and frees cars and trains. */
#include "firmware/collectors/train/cars.h"

#include "firmware/collectors/nursery/remembered.h"
#include "firmware/collectors/nursery/tracing.h"

/* Short trains give up their garbage soon, but each has a car that is only part filled. */
enum { LEAST_TRAIN_CARS = 8, MOST_TRAINS = 8, FIRST_TIDY_COUNT = 512 };

Station station;

static Pool trains;
/* The cars of the map whose page in the first stripe is free. Car 0 is left to the nursery, whose pages must never lie
 * in one stripe with different car bits. */
static uint8_t free_near[1 << CAR_FIELD_BITS];
static word free_near_count;

void cars_boot(void) {
    page_take(HEAP_CAR);
    for (word car = SHARED_CAR; car > HEAP_CAR; car--) {
        free_near[free_near_count++] = car;
    }
    train_add();
}

Train *train_add(void) {
    Train *train = pool_take(&trains, sizeof(Train));
    *train = (Train){.number = station.last ? station.last->number + 1 : 1};
    *(station.last ? &station.last->next : &station.first) = train;
    return station.last = train;
}

Train *train_for_arrivals(void) {
    Train *last = station.last;
    bool is_long = last->cars_added >= LEAST_TRAIN_CARS && last->cars_added >= station.cars / MOST_TRAINS;
    return is_long || (last == station.first && last->cars_added) ? train_add() : last;
}

void train_couple(Train *train, Car *car) {
    car->ordered = (OrderedPage){.train = train->number, .car = ++train->cars_added};
    car->train = train;
    car->remembered = 0;
    car->remembered_count = car->foreign_count = 0;
    car->tidy_count = FIRST_TIDY_COUNT;
    car->referrer = 0;
    *(train->first ? (Car **)&train->last->ordered.header.next : &train->first) = car;
    train->last = car;
    station.cars++;
}

PJ_COLD PJ_NOINLINE void train_add_car(Train *train) {
    bool is_near = free_near_count != 0;
    Car *car = heap_page_take(is_near ? free_near[--free_near_count] : HEAP_CAR);
    car->is_condemned = false;
    car->bodies = 0;
    car->popular = 0;
    car->tag = barrier_is_hardware() ? TAG_FIELD(is_near ? TAG_NEAR : TAG_FAR) : 0;
    train_couple(train, car);
    train->open = car;
    train->tag = car->tag;
    train->bump = (Bump){(int32_t)(car + 1), (int32_t)car + PAGE_BYTES};
    remembered_clear_page((word)car);
}

Car *train_uncouple(void) {
    Train *train = station.first;
    Car *car = train->first;
    train->first = next_car(car);
    train->foreign_count -= car->foreign_count;
    if (train->open == car) {
        train->open = 0;
        train->bump = (Bump){0};
    }
    station.cars--;
    return car;
}

void train_scrap(void) {
    Train *train = station.first;
    if (train == station.last) {
        train_add();
    }
    station.scrapped = train->first;
    train->first = 0;
}

void car_free(Car *car) {
    word place = map_car_of(config_map, config_car_merge, (word)car);
    if (place != HEAP_CAR) {
        free_near[free_near_count++] = place;
    }
    heap_page_free(&car->ordered.header);
}

void trains_drop_empty(void) {
    while (!station.first->first && station.first != station.last) {
        Train *empty = station.first;
        station.first = empty->next;
        pool_give(&trains, empty);
        station.witness = 0;
        station.wants_witness = false;
    }
}
