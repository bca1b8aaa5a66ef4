/* pjsim explain, and the explanation of one store. */
#include <string.h>

#include "frontends/explain/policy.h"
#include "tests/support/command.h"
#include "tests/support/test.h"

static uint32_t vector_of(const char *policy, TagScheme tags) {
    uint32_t vector = UINT32_MAX;
    EXPECT_THAT(parse_policy(policy, tags, &vector, NULL), "'%s' is refused", policy);
    return vector;
}

TEST(explain, derives_the_corrected_vectors) {
    EXPECT_EQ(vector_of("ordinary", TAGS_HEADER), 0x10d0);
    EXPECT_EQ(vector_of("Black to White, red->gray,red:black, 01:00", TAGS_HEADER), 0x10d0);
    EXPECT_EQ(vector_of("critical", TAGS_HEADER), 0xdddd);
    EXPECT_EQ(vector_of("critical", TAGS_REFERENCE), 0x6666);
    EXPECT_EQ(vector_of("red:heap-a,heap-b-to-heap-a", TAGS_REFERENCE), 0x0202);
}

TEST(explain, reads_back_the_pairs_that_it_describes) {
    for (uint32_t vector = 1; vector <= WB_VECTOR_MASK; vector += 97) {
        TagScheme tags = vector % 2 ? TAGS_HEADER : TAGS_REFERENCE;
        g_autofree char *pairs = describe_pairs(vector, tags);
        EXPECT_EQ(vector_of(pairs, tags), vector);
    }
}

/* The cars and spaces that it names must account for the unit's decision. */
TEST(explain, gives_reasons_that_imply_the_decision) {
    g_autoptr(GRand) random = g_rand_new_with_seed(7);
    for (int i = 0; i < 5000; i++) {
        uint32_t holder = g_rand_int(random);
        uint32_t value = holder;
        for (int flips = i % 5; flips > 0; flips--) {
            value ^= 1U << g_rand_int_range(random, 0, 32);
        }
        StoreQuestion question = {{holder, value, g_rand_int(random), i % 8 != 0}, i % 2, TAGS_HEADER};
        StoreExplanation answer = explain_store(&question);
        bool by_page = question.seen.page_check && answer.holder.space == answer.value.space &&
                       answer.holder.car != answer.value.car;
        bool by_tags = question.seen.config >> (answer.holder.tag * 4 + answer.value.tag) & 1;
        REQUIRE(EXPECT_EQ(answer.causes, by_tags * GCUNIT_REFERENCE_BASED + by_page * GCUNIT_PAGE_BASED));
        REQUIRE(EXPECT_EQ(strstr(answer.page_reason, "the value in car") != NULL, by_page));
        REQUIRE(EXPECT_EQ(g_str_has_suffix(answer.reference_reason, "is set"), by_tags));
    }
}

TEST(explain, names_the_trap_of_each_variant) {
    g_autoptr(Outcome) both = PJSIM("explain", "0x001f10d0", "red:0x2000", "null");
    EXPECT_EQ(both->status, 0);
    EXPECT_CONTAINS(both->out, "[ 4 TRAP]");
    EXPECT_CONTAINS(both->out, "--barrier trap      gc_notify ");
    EXPECT_CONTAINS(both->out, "--barrier split     gc_notify_1_0");
    EXPECT_CONTAINS(both->out, "With --cars paper the page-based barrier would be quiet");

    g_autoptr(Outcome) without_gce = PJSIM("explain", "0x001f10d0", "red:0x2000", "null", "--no-gce");
    EXPECT_CONTAINS(without_gce->out, "--barrier split     gc_notify_0 ");

    g_autoptr(Outcome) neither = PJSIM("explain", "--policy", "ordinary", "0xc0040000", "0x80080000");
    EXPECT_CONTAINS(neither->out, "[14 pass]");
    EXPECT_CONTAINS(neither->out, "--barrier trap      no trap");
}

TEST(explain, finds_the_slips_in_the_printed_vectors) {
    g_autoptr(Outcome) ordinary = PJSIM("explain", "0x001f10c0", "--policy", "ordinary");
    EXPECT_CONTAINS(ordinary->out, "0x10c0 misses: red to white\n");
    g_autoptr(Outcome) critical = PJSIM("explain", "0x001fbbbb", "--policy", "critical");
    EXPECT_CONTAINS(critical->out, "misses: white to grey, red to grey, grey to grey, black to grey\n");
    EXPECT_CONTAINS(critical->out, "needlessly on: white to red, red to red, grey to red, black to red\n");
}

TEST(explain, refuses_bad_input) {
    static const char *const cases[][4] = {
        {"give GC_CONFIG or --policy"},
        {"give GC_CONFIG or --policy", "0x1f10d0", "0x4000"},
        {"32 bits", "0x100000000"},
        {"the holder is null", "0", "null", "null"},
        {"the value: 'blue' is not white, red, grey, black", "0", "red:4", "blue:4"},
        {"too large", "0", "red:0x40000000", "null"},
        {"'green' is not", "--policy", "black:green"},
        {"not HOLDER:VALUE", "--policy", "black"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Outcome) outcome = PJSIM("explain", cases[i][1], cases[i][2], cases[i][3]);
        EXPECT_EQ(outcome->status, 2);
        EXPECT_CONTAINS(outcome->err, cases[i][0]);
        EXPECT_TEXT(outcome->out, "");
    }
}
