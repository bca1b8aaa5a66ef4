/* Traces and the debugger know an object again after a collector has moved it. */
#include <stdlib.h>

#include "tests/debug/conversation.h"
#include "tests/sim/support.h"

static uint32_t number_at(const json_t *row, const char *column) { return strtoul(text_at(row, column), NULL, 0); }

static uint32_t lookup(GHashTable *table, uint64_t key) { return GPOINTER_TO_UINT(g_hash_table_lookup(table, &key)); }

static void insert(GHashTable *table, uint64_t key, uint32_t value) {
    g_hash_table_insert(table, g_memdup2(&key, sizeof key), GUINT_TO_POINTER(value));
}

/* Rebuilds the heap from the records alone, as a study offline would. */
TEST(identities, a_trace_is_enough_to_follow_every_object) {
    new_folder();
    REQUIRE(EXPECT_SHELL(0, "",
                         "pjsim run gcbench --collector semispace --collect-every 300 --trace-stores t.gz -- --depth 6 "
                         "&& pjsim replay t.gz --csv t.csv"));
    g_autoptr(json_t) rows = csv_file("t.csv");
    g_autoptr(GHashTable) places = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    g_autoptr(GHashTable) slots = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    unsigned moves = 0, deaths = 0, stores = 0;
    for (size_t i = 0; i < json_array_size(rows); i++) {
        const json_t *row = json_array_get(rows, i);
        const char *kind = text_at(row, "record");
        uint32_t subject = number_at(row, "subject"), holder = number_at(row, "holder_id");
        if (g_str_equal(kind, "allocated") || g_str_equal(kind, "moved")) {
            REQUIRE(EXPECT_EQ(lookup(places, subject) != 0, *kind == 'm'));
            insert(places, subject, number_at(row, "address"));
            moves += *kind == 'm';
        } else if (g_str_equal(kind, "freed")) {
            REQUIRE(EXPECT_EQ(lookup(places, subject), number_at(row, "address")));
            insert(places, subject, 0);
            deaths++;
        } else if (g_str_equal(kind, "store") && g_str_equal(text_at(row, "holder_region"), "heap")) {
            uint64_t slot = (uint64_t)holder << 32 | (number_at(row, "slot") - lookup(places, holder));
            REQUIRE(EXPECT_EQ(address_of(number_at(row, "holder")), lookup(places, holder)));
            REQUIRE(EXPECT_EQ(number_at(row, "old_value_id"), lookup(slots, slot)));
            insert(slots, slot, number_at(row, "value_id"));
            stores++;
        }
    }
    EXPECT(moves > 100 && deaths > 100 && stores > 100);
}

TEST(identities, the_debugger_follows_an_object_that_moves) {
    g_autoptr(Conversation) talk = conversation_new("tests/check/java/Travels.java", "collector=semispace", NULL);
    type_in(talk, "until %u", marked_line(talk, "made"));
    g_autofree char *before = g_strdup(type_in(talk, "print/x kept"));
    type_in(talk, "print dropped; watch kept.next; continue");
    EXPECT_LINE(talk, "linked");
    EXPECT(!g_str_has_suffix(type_in(talk, "print/x kept"), before + strlen("$1")));
    EXPECT_CONTAINS(type_in(talk, "print $1 == kept"), "true");
    EXPECT_CONTAINS(type_in(talk, "print $2"), "has been freed");
    type_in(talk, "delete; watch kept.count; continue");
    EXPECT_CONTAINS(type_in(talk, "print $1.count"), "= 8");
    type_in(talk, "delete; watch kept; reverse-continue; reverse-continue; reverse-continue");
    EXPECT_LINE(talk, "counted");
    EXPECT_CONTAINS(type_in(talk, "print $2.count"), "= 2");
}
