/* The barrier's decision against the manual's description of it. */
#include "gcunit/gcunit.h"

#include "tests/cpu/machine.h"
#include "tests/support/test.h"

static unsigned field(uint32_t word, unsigned low, unsigned width) { return word / (1u << low) % (1u << width); }

TEST(gcunit, random_stores) {
    g_autoptr(GRand) random = seeded_random();
    unsigned met[4] = {0};
    for (int round = 0; round < 100000; round++) {
        uint32_t holder = g_rand_int(random), config = g_rand_int(random), value = holder;
        for (int flips = 0; flips < 3; flips++) {
            value ^= 1u << g_rand_int_range(random, 0, 32);
        }
        bool paper = round & 1, enabled = round & 2;
        unsigned car = paper ? 14 : 13, space = car + 5, car_mask = field(config, 16, 5),
                 space_mask = field(config, 21, 11);
        bool page = enabled && (field(holder, space, 11) & space_mask) == (field(value, space, 11) & space_mask) &&
                    (field(holder, car, 5) & car_mask) != (field(value, car, 5) & car_mask);
        bool listed = field(config, 4 * field(holder, 30, 2) + field(value, 30, 2), 1);
        unsigned causes =
            gcunit_causes(paper ? GCUNIT_CARS_PAPER : GCUNIT_CARS_CHIP, &(GcUnitInput){holder, value, config, enabled});
        REQUIRE(EXPECT_EQ(causes, listed * GCUNIT_REFERENCE_BASED + page * GCUNIT_PAGE_BASED));
        met[causes]++;
    }
    EXPECT(met[0] && met[1] && met[2] && met[3]);
}

enum { WHITE, RED, GREY, BLACK };

static bool traps(uint32_t vector, uint32_t holder_colour, uint32_t value_colour) {
    return gcunit_causes(GCUNIT_CARS_CHIP, &(GcUnitInput){holder_colour << 30, value_colour << 30, vector, false});
}

TEST(gcunit, the_papers_printed_vectors_are_wrong) {
    EXPECT(traps(0x10d0, RED, WHITE) && !traps(0x10c0, RED, WHITE));
    for (uint32_t holder = WHITE; holder <= BLACK; holder++) {
        EXPECT(!traps(0xdddd, holder, RED) && traps(0xdddd, holder, GREY));
        EXPECT(traps(0xbbbb, holder, RED) && !traps(0xbbbb, holder, GREY));
    }
}
