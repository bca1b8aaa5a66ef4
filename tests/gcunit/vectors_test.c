/* The Verilog units against their C models, under two simulators, since Verilator has been seen to be wrong. */
#include <stdlib.h>

#include "config.h"
#include "gcunit/log.h"
#include "sim/gcunit/socket.h"
#include "sim/gcunit/verilog.h"
#include "tests/support/command.h"
#include "tests/support/test.h"

enum { SEED = 5, RANDOM_CLOCKS = 6000, CAR_MAPS = 2, UNITS = CAR_MAPS * GCUNIT_DESIGN_COUNT, TAG_SHIFT = 30 };

static void add_store(GArray *vectors, uint32_t holder, uint32_t value, uint32_t config) {
    GcUnitPinsIn in = {.store = true, .holder = holder, .value = value, .gc_config = config, .gce = true};
    g_array_append_val(vectors, in);
}

static void add_tag_pairs(GArray *vectors) {
    for (uint32_t pair = 0; pair < 16; pair++) {
        for (unsigned bit = 0; bit < 16; bit++) {
            add_store(vectors, pair >> 2 << TAG_SHIFT | 0x100, pair << TAG_SHIFT | 0x200, 1U << bit);
        }
    }
}

/* Each address bit against each mask bit. The second store differs in its car as well, so that spaces matter. */
static void add_address_bits(GArray *vectors) {
    for (unsigned bit = 0; bit < 32; bit++) {
        for (unsigned mask_bit = GC_CONFIG_CAR_SHIFT; mask_bit < 32; mask_bit++) {
            add_store(vectors, 0, 1U << bit, 1U << mask_bit);
            add_store(vectors, 1U << 16, 1U << bit, 1U << mask_bit | gc_config(0, 0x1f, 0));
        }
    }
}

/* Few enough that holders repeat, and that heap, immortal and null values are common. */
static uint32_t random_reference(GRand *random) {
    uint32_t tag = g_rand_int(random) << TAG_SHIFT;
    switch (g_rand_int_range(random, 0, 8)) {
    case 0:
        return 0;
    case 1:
    case 2:
        return g_rand_int(random);
    case 3:
        return tag | (g_rand_int(random) & 0x7e000);
    case 4:
    case 5:
        return tag | 0x40;
    default:
        return tag | g_rand_int_range(random, 1, 5) << 13;
    }
}

/* Logs are short, so that they fill, and some wrap round their block. */
static void add_random_clocks(GArray *vectors, GRand *random) {
    for (int i = 0; i < RANDOM_CLOCKS; i++) {
        int choice = g_rand_int_range(random, 0, 500);
        GcUnitPinsIn in = {.reset = choice == 0, .reg_write = choice > 0 && choice < 70, .store = choice >= 100};
        in.is_static = g_rand_boolean(random);
        in.holder = random_reference(random);
        in.value = random_reference(random);
        in.slot = g_rand_int(random) & GCUNIT_ENTRY_ADDRESS;
        in.gc_config = g_rand_int(random);
        in.gc_config = choice % 2 ? in.gc_config : gc_config(0, 0x1f, in.gc_config & 0xffff);
        in.gce = choice % 7 != 0;
        in.reg_index = g_rand_int_range(random, 0, 4);
        in.reg_in = g_rand_int(random);
        if (in.reg_index == GCUNIT_LOG_NEXT || in.reg_index == GCUNIT_LOG_END) {
            in.reg_in = (in.reg_in & ~0xfe0U) - 16;
        }
        g_array_append_val(vectors, in);
    }
}

static GArray *make_vectors(void) {
    GArray *vectors = g_array_new(false, false, sizeof(GcUnitPinsIn));
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    g_array_append_val(vectors, (GcUnitPinsIn){.reset = true});
    add_tag_pairs(vectors);
    add_address_bits(vectors);
    add_random_clocks(vectors, random);
    return vectors;
}

static GcUnitModel model_of(unsigned unit) {
    return (GcUnitModel){.design = unit % GCUNIT_DESIGN_COUNT, .cars = unit / GCUNIT_DESIGN_COUNT};
}

static bool expect_as_model(GcUnitModel *model, const GArray *vectors, guint index, const GcUnitPinsOut *out) {
    const GcUnitPinsIn *in = &g_array_index(vectors, GcUnitPinsIn, index);
    GcUnitPinsOut expected = gcunit_clock(model, in);
    g_autofree char *difference = unit_pins_difference(in, out, &expected);
    return EXPECT_THAT(!difference, "%s with cars %d, seed %d, clock %u: %s", gcunit_design_name(model->design),
                       model->cars, SEED, index, difference);
}

TEST(gcunit, vectors_reach_every_output_of_the_logging_unit) {
    g_autoptr(GArray) vectors = make_vectors();
    GcUnitModel model = {.design = GCUNIT_DESIGN_LOGGING};
    unsigned traps[GCUNIT_LOG_FULL + 1] = {0}, stalls = 0, roots = 0, slots = 0;
    for (guint i = 0; i < vectors->len; i++) {
        GcUnitPinsOut out = gcunit_clock(&model, &g_array_index(vectors, GcUnitPinsIn, i));
        traps[out.trap]++;
        stalls += out.stall;
        *(out.mem_data & GCUNIT_ENTRY_ROOT ? &roots : &slots) += out.mem_write;
    }
    EXPECT(traps[GCUNIT_NOTIFY_0] > 20 && traps[GCUNIT_NOTIFY_1] > 20 && traps[GCUNIT_NOTIFY_1_0] > 20);
    EXPECT_THAT(traps[GCUNIT_LOG_FULL] > 10 && stalls > 10 && roots > 10 && slots > 10,
                "%u full, %u stalls, %u and %u entries", traps[GCUNIT_LOG_FULL], stalls, roots, slots);
}

TEST(gcunit, icarus_agrees_with_the_models) {
    g_autoptr(GArray) vectors = make_vectors();
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < vectors->len; i++) {
#define X(name, width) g_string_append_printf(text, "%x ", g_array_index(vectors, GcUnitPinsIn, i).name);
        GCUNIT_INPUTS(X)
#undef X
    }
    g_autoptr(Outcome) icarus =
        RUN("sh", "-c", "iverilog -g2012 -y \"$0\" -o \"$2\" \"$1\" && vvp -n \"$2\" +vectors=\"$3\"",
            source_file("gcunit/rtl"), source_file("tests/gcunit/verilog/bench.v"), scratch_file("bench"),
            scratch_text("vectors", text->str));
    REQUIRE(EXPECT_THAT(icarus->status == 0, "%s", icarus->err));

    GcUnitModel models[UNITS];
    for (unsigned unit = 0; unit < UNITS; unit++) {
        models[unit] = model_of(unit);
    }
    /* Until the first clock has reset them, the outputs are unknown. */
    g_auto(GStrv) lines = g_strsplit_set(icarus->out, "\n", -1);
    REQUIRE(EXPECT_EQ(g_strv_length(lines), vectors->len * UNITS + 1));
    for (guint i = UNITS; i < vectors->len * UNITS; i++) {
        GcUnitPinsOut out;
        char *next = lines[i];
#define X(name, width) out.name = strtoul(next, &next, 16);
        GCUNIT_OUTPUTS(X)
#undef X
        REQUIRE(EXPECT_TEXT(next, "") && expect_as_model(&models[i % UNITS], vectors, i / UNITS, &out));
    }
}

TEST(gcunit, verilator_agrees_with_the_models) {
    g_autoptr(GArray) vectors = make_vectors();
    for (unsigned unit = 0; unit < UNITS; unit++) {
        GcUnitModel model = model_of(unit);
        g_autoptr(GError) error = NULL;
        const GcUnitVerilated *verilated = verilog_shipped(model.design, model.cars, &error);
        if (!PJSIM_VERILATOR[0]) {
            EXPECT_CONTAINS(error->message, "configured without Verilator");
            return;
        }
        REQUIRE(EXPECT_THAT(verilated, "%s", error ? error->message : ""));
        void *instance = verilated->create(NULL);
        bool agrees = true;
        for (guint i = 0; i < vectors->len && agrees; i++) {
            GcUnitPinsOut out;
            agrees = EXPECT(!verilated->clock(instance, i, &g_array_index(vectors, GcUnitPinsIn, i), &out)) &&
                     expect_as_model(&model, vectors, i, &out);
        }
        verilated->destroy(instance);
    }
}
