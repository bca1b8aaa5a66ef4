/* The timing of the one bus that serves both caches, a request at a time. */
#ifndef MMU_BUS_H
#define MMU_BUS_H

#include <stdbool.h>
#include <stdint.h>

enum { BUS_FREE, BUS_DATA, BUS_CODE };
enum { BUS_LINE_WORDS = 4 };

typedef struct {
    uint16_t wait; /* cycles until the next word */
    uint8_t owner;
    uint8_t words; /* still to come */
} Bus;

/* Whether a word of `owner`'s request is acknowledged in this cycle, and whether it is the last. */
static inline bool bus_answers(const Bus *bus, unsigned owner) { return bus->owner == owner && bus->wait == 0; }
static inline bool bus_finishes(const Bus *bus, unsigned owner) { return bus_answers(bus, owner) && bus->words == 1; }

/* Ends the cycle. `asked` is the request to grant if the bus is free, or all zero. */
static inline void bus_advance(Bus *bus, Bus asked, unsigned latency_next) {
    if (bus->owner == BUS_FREE) {
        *bus = asked;
    } else if (bus->wait) {
        bus->wait--;
    } else if (--bus->words) {
        bus->wait = latency_next - 1;
    } else {
        bus->owner = BUS_FREE;
    }
}

#endif
