/* The checker sees what goes round the barrier and the collector's lists, and says what it could not see. */
#include <string.h>

#include "sim/machine/machine.h"
#include "tests/sim/support.h"
#include "tests/support/doc_commands.h"

#define GUEST "\"$SOURCES/tests/check/guest/\""

static const char *hidden_with(const char *firmware, const char *options) {
    new_folder();
    EXPECT_SHELL(0, "",
                 "pjsim link \"$SOURCES/tests/check/java/Hidden.java\" --heap 128K --firmware " GUEST
                 "%s %s -o hidden.elf",
                 firmware, options);
    return "pjsim run hidden.elf";
}

TEST(shadow, traces_what_only_a_static_holds) {
    EXPECT_SHELL(3, "about to free a reachable object", "%s --check -- static", hidden_with("unlinked_root.c", ""));
    EXPECT_SHELL(3, "holder   a static field", "pjsim run hidden.elf --invariant none -- static");
}

TEST(shadow, sees_what_natives_do) {
    const char *run = hidden_with("natives.c", "");
    EXPECT_SHELL(0, "42", "%s --check-deep -- properly", run);
    EXPECT_SHELL(3, "a reference was stored with no barrier", "%s --check -- plainly", run);
    EXPECT_SHELL(3, "stored with no barrier, as a native method or the firmware can\n  store    Hidden.byNative",
                 "%s --check -- overwritten", run);
    EXPECT_SHELL(0, "not checked: accesses that go round the stack cache", "%s --check -- stack", run);
    EXPECT_SHELL(3, "would meet stale data, at cycle", "%s --check-deep -- stack", run);
}

TEST(shadow, a_trace_of_the_young_misses_no_old_holder) {
    g_autoptr(Outcome) sound = shell("%s --heap 1M --check --stats s.json -- scopes", hidden_with("natives.c", ""));
    g_autoptr(json_t) statistics = json_file("s.json");
    EXPECT_EQ(sound->status, 0);
    EXPECT(statistic_count(statistics, "check.objects_traced") <
           4000 * statistic_count(statistics, "check.region_exits") / 4);
    EXPECT_SHELL(3, "a scope is about to be freed with a reachable object", "%s --heap 1M --check -- scopes",
                 hidden_with("smuggler.c", ""));
}

static void empty_stack_maps(PjsimMachine *machine, const char *name) {
    g_autofree char *symbol = g_strdup_printf("Hidden.%s()I", name);
    const Guest *guest = &machine->guest;
    uint32_t method = guest_method(guest, image_find_symbol(machine->image, symbol)->address);
    for (uint32_t i = 0; i < GUEST_FIELD(guest, method, Method, map_count); i++) {
        uint32_t entry = GUEST_FIELD(guest, method, Method, maps) + i * sizeof(PcEntry);
        uint32_t map = GUEST_FIELD(guest, entry, PcEntry, value);
        while (guest_word(guest, map) != STACK_MAP_END) {
            map += sizeof(uint32_t);
        }
        cpu_load(machine->cpu, entry + offsetof(PcEntry, value), &(uint32_t){GUINT32_TO_BE(map)}, sizeof map);
    }
}

static void expect_wrong_map_found(const char *method, const char *lacks) {
    for (int is_wrong = 0; is_wrong <= 1; is_wrong++) {
        g_autoptr(PjsimConfig) config = pjsim_config_new();
        pjsim_config_set(config, "check", "yes", NULL);
        PjsimProgram program = {.paths = (const char *[]){in_folder("hidden.elf"), NULL},
                                .arguments = (const char *[]){method, NULL}};
        g_autoptr(PjsimMachine) machine = pjsim_load(config, &program, NULL);
        REQUIRE(EXPECT(machine != NULL));
        if (is_wrong) {
            empty_stack_maps(machine, method);
        }
        REQUIRE(EXPECT_EQ(pjsim_run(machine, UINT64_MAX), is_wrong ? PJSIM_CHECK_FAILED : PJSIM_EXITED));
        if (is_wrong) {
            EXPECT_CONTAINS(pjsim_end_reason(machine),
                            "used after it was freed or moved, since a stack map left it out");
            EXPECT_CONTAINS(pjsim_end_reason(machine), lacks);
        }
    }
}

TEST(shadow, finds_each_use_that_a_stack_map_hid) {
    hidden_with("natives.c", "");
    expect_wrong_map_found("inLocal", "lacks local 0");
    expect_wrong_map_found("inLocalForHandler", "lacks local 0");
    expect_wrong_map_found("inArgument", "lacks operand 2");
    expect_wrong_map_found("inOperand", "lacks operand 0");
}

TEST(shadow, refuses_an_image_that_lacks_a_probe) {
    static const char *const names[] = {"collector_start_sweeping", "heap_free_run",   "pages_free",
                                        "region_reclaim",           "note.new_object", "collector_status",
                                        "current_thread",           "java_methods_end"};
    hidden_with("natives.c", "");
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autofree char *says = g_strconcat("--check cannot watch this image, which lacks ", names[i], NULL);
        EXPECT_SHELL(2, says,
                     "LC_ALL=C sed 's/%s/X%s/g' hidden.elf >renamed.elf; pjsim run renamed.elf --check -- static",
                     names[i], names[i] + 1);
    }
}

TEST(shadow, traces_an_old_image_in_full) {
    new_folder();
    EXPECT_SHELL(0, "this old image does not mark its allocations",
                 "zcat \"$SOURCES\"/tests/promises/cd31c7f/static_list.elf.gz >old.elf; pjsim run old.elf --check");
    EXPECT_SHELL(3, "root     the image's statics", "pjsim run old.elf --invariant none --wb-vector 0 --car-mask 0");
}

TEST(shadow, accepts_sound_designs) {
    EXPECT_SHELL(0, "42", "%s --check -- empties", hidden_with("natives.c", "--handles"));
    g_autoptr(Outcome) run =
        shell("pjsim run shuffle --heap 256K --barrier split --tags header --check --stats s.json --firmware " GUEST
              "regrey.c -- 5000");
    g_autoptr(json_t) statistics = json_file("s.json");
    EXPECT_EQ(run->status, 0);
    EXPECT(statistic_count(statistics, "check.needed.grey") > 0);
    EXPECT(!strstr(run->err, "greying was never tested"));
}

TEST(shadow, each_invariant_has_its_own_rule) {
    new_folder();
    const char *run = "pjsim run shuffle --heap 256K";
    EXPECT_SHELL(3, "a white object was stored", "%s --invariant strong --wb-drop 6 -- 5000", run);
    EXPECT_SHELL(3, "about to free a reachable object", "%s --invariant none --wb-drop 6 -- 30000", run);
    EXPECT_SHELL(3, "a reference to a white object was overwritten", "%s --invariant weak -- 5000", run);
    EXPECT_SHELL(0, "0 missed", "%s --invariant none -- 5000", run);
    EXPECT_SHELL(2, "which the collector semispace does not have", "%s --collector semispace --invariant weak", run);
}

TEST(shadow, says_what_the_run_never_met) {
    new_folder();
    EXPECT_SHELL(0, "greying was never tested", "pjsim run mutator --check --stats s.json -- 1 100 illegal");
    g_autoptr(json_t) statistics = json_file("s.json");
    g_autofree char *cases = json_dumps(statistic_at(statistics, "check.not_met"), 0);
    EXPECT_CONTAINS(cases, "no store during marking");
    EXPECT(!strstr(cases, "no illegal store") && !strstr(cases, "no scope was freed"));
}

/* The program keeps 4,000 objects of 4 bytes in an array of 16,008, and then allocates only in a scope. */
TEST(shadow, the_census_counts_what_is_alive) {
    EXPECT_SHELL(0, "census:", "%s --heap 1M --census --stats s.json -- scopes", hidden_with("natives.c", ""));
    g_autoptr(json_t) kept = json_file("s.json");
    uint64_t peak = statistic_count(kept, "census.peak_live_bytes");
    EXPECT_THAT(peak > 32008 * 7 / 8 && peak < 34000, "a peak of %" G_GUINT64_FORMAT, peak);
    EXPECT_SHELL(0, "census:", "pjsim run hidden.elf --census --stats s.json -- static");
    g_autoptr(json_t) dropped = json_file("s.json");
    EXPECT(statistic_count(dropped, "census.allocated_bytes") > 20000 * 16);
    EXPECT(statistic_count(dropped, "census.peak_live_bytes") < 2000);
    EXPECT(statistic_real(dropped, "census.survival.kb_16") < 0.01);
}

TEST(shadow, the_page_shows_what_happens) { expect_doc_commands("docs/checking.md"); }
