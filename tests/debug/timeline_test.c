/* However the debugger moves, the machine is as a plain run has it. */
#include <string.h>

#include "frontends/debug/code_map.h"
#include "sim/measure/statistics.h"
#include "tests/debug/conversation.h"

typedef struct {
    Moment moment;
    uint64_t cycle, barrier_cycles, assignments;
    CpuRegisters registers;
    uint32_t top;
} State;

static State state_of(const PjsimMachine *machine) {
    const Cpu *cpu = machine->cpu;
    State state;
    memset(&state, 0, sizeof state);
    state.moment = moment_of(cpu);
    state.cycle = cpu_cycle(cpu);
    state.barrier_cycles = accounts_sum(cpu, ACCOUNT_BARRIER_ENTRY, ACCOUNT_BARRIER_UNIT);
    state.assignments = cpu_counters(cpu)->reference_stores;
    state.registers = cpu_registers(cpu);
    state.top = cpu_peek_stack(cpu, 0);
    return state;
}

static int by_moment(const void *a, const void *b) {
    return (((const State *)a)->moment > ((const State *)b)->moment) -
           (((const State *)a)->moment < ((const State *)b)->moment);
}

static void move_at_random(Conversation *talk, GRand *random, uint64_t cycles) {
    static const char *const moves[] = {"next",   "step 2",         "stepi 7",  "nexti",       "cycle 3",
                                        "finish", "assignment all", "continue", "stepi 100000"};
    if (g_rand_int_range(random, 0, 4) == 0) {
        type_in(talk, "goto %d", g_rand_int_range(random, 0, (int)cycles));
    } else {
        type_in(talk, "%s%s", g_rand_boolean(random) ? "reverse-" : "",
                moves[g_rand_int_range(random, 0, G_N_ELEMENTS(moves))]);
    }
}

/* The answer comes from a second machine that only ever steps forwards, and from a third that runs freely. */
static void expect_true_states(const char *program, const char *options, const char *argument, int moves) {
    g_autoptr(PjsimMachine) free_running = load_machine(program, options, argument);
    REQUIRE(EXPECT_EQ(pjsim_run(free_running, PJSIM_TO_THE_END), PJSIM_EXITED));

    g_autoptr(Conversation) talk = conversation_new(program, options, argument);
    g_autoptr(GRand) random = g_rand_new_with_seed(7);
    g_autoptr(GArray) visited = g_array_new(false, false, sizeof(State));
    type_in(talk, "catch marking");
    for (int i = 0; i < moves; i++) {
        move_at_random(talk, random, pjsim_cycles(free_running));
        State state = state_of(talk->machine);
        g_array_append_val(visited, state);
    }
    EXPECT_CONTAINS(type_in(talk, "goto end"), grouped(pjsim_cycles(free_running)).text);
    g_clear_pointer(&talk->debugger, debugger_free);
    g_autofree char *debugged = pjsim_statistics(talk->machine);
    g_autofree char *expected = pjsim_statistics(free_running);
    EXPECT_TEXT(debugged, expected);

    g_autoptr(PjsimMachine) stepped = load_machine(program, options, argument);
    g_array_sort(visited, by_moment);
    for (const State *seen = (State *)visited->data; seen < (State *)visited->data + visited->len; seen++) {
        while (moment_of(stepped->cpu) < seen->moment) {
            cpu_step_instruction(stepped->cpu);
        }
        State state = state_of(stepped);
        REQUIRE(EXPECT_THAT(memcmp(&state, seen, sizeof state) == 0, "%s: instruction %s differs", options,
                            grouped(seen->moment).text));
    }
    while (cpu_step_instruction(stepped->cpu) == CPU_PAUSED) {
    }
    EXPECT_EQ(pjsim_cycles(stepped), pjsim_cycles(free_running));
}

TEST(debug, random_moves_change_no_count) {
    expect_true_states("shuffle", "heap=256K check=yes", "800", 70);
    expect_true_states("every-case", "barrier=software", NULL, 40);
}

TEST(debug, a_verilog_unit_with_state_can_be_rewound) {
    expect_true_states("three-traps", "barrier=logging gcunit=lockstep check=yes", NULL, 30);
}

static GArray *stops_of(Conversation *talk, const char *command) {
    GArray *stops = g_array_new(false, false, sizeof(Moment));
    for (type_in(talk, "%s", command); talk->debugger->position.moment && !timeline_at_end(talk->debugger->timeline);
         type_in(talk, "%s", command)) {
        g_array_append_val(stops, talk->debugger->position.moment);
    }
    return stops;
}

static guint expect_same_stops_both_ways(Conversation *talk, const char *command) {
    g_autofree char *reverse = g_strconcat("reverse-", command, NULL);
    type_in(talk, "goto 0");
    g_autoptr(GArray) forwards = stops_of(talk, command);
    g_autoptr(GArray) backwards = stops_of(talk, reverse);
    bool same = EXPECT_EQ(backwards->len, forwards->len);
    for (guint i = 0; same && i < forwards->len; i++) {
        same = EXPECT_EQ(g_array_index(backwards, Moment, backwards->len - 1 - i), g_array_index(forwards, Moment, i));
    }
    return forwards->len;
}

static uint64_t statistic(const Conversation *talk, const char *key) {
    double value = 0;
    EXPECT(pjsim_statistic(talk->machine, key, &value));
    return (uint64_t)value;
}

TEST(debug, stops_at_every_assignment_either_way) {
    static const char *const variants[] = {"barrier=split tags=header", "barrier=software"};
    for (size_t i = 0; i < G_N_ELEMENTS(variants); i++) {
        g_autoptr(Conversation) talk = conversation_new("three-traps", variants[i], NULL);
        guint assignments = expect_same_stops_both_ways(talk, "assignment all");
        type_in(talk, "catch barrier");
        guint diverted = expect_same_stops_both_ways(talk, "continue");
        g_clear_pointer(&talk->debugger, debugger_free);
        EXPECT(diverted >= 3);
        EXPECT_EQ(assignments, statistic(talk, "barrier.assignments"));
        EXPECT_EQ(diverted, statistic(talk, "barrier.diverted"));
    }
}

TEST(debug, finds_breakpoints_across_checkpoints) {
    g_autoptr(Conversation) talk = conversation_new("shuffle", "heap=256K", "800");
    type_in(talk, "break Shuffle.report");
    EXPECT_EQ(expect_same_stops_both_ways(talk, "continue"), 4);
    type_in(talk, "delete; break move if number %% 200 == 199");
    EXPECT_EQ(expect_same_stops_both_ways(talk, "continue"), 4);
    type_in(talk, "goto end");
    EXPECT(talk->debugger->position.moment > 2 * CHECKPOINT_INTERVAL);
}

TEST(debug, steps_back_through_the_same_lines) {
    static const char *const commands[] = {"step", "next"};
    g_autoptr(Conversation) talk = conversation_new("lost-object", "", NULL);
    for (size_t which = 0; which < G_N_ELEMENTS(commands); which++) {
        Moment trail[24];
        type_in(talk, "start");
        for (size_t i = 0; i < G_N_ELEMENTS(trail); i++) {
            trail[i] = talk->debugger->position.moment;
            type_in(talk, "%s", commands[which]);
        }
        for (size_t i = G_N_ELEMENTS(trail); i-- > 0;) {
            const char *said = type_in(talk, "reverse-%s", commands[which]);
            REQUIRE(EXPECT_THAT(talk->debugger->position.moment == trail[i], "%s %zu: %s", commands[which], i, said));
        }
    }
}

TEST(debug, the_costs_shown_sum_to_the_statistics) {
    g_autoptr(Conversation) talk = conversation_new("three-traps", "", NULL);
    uint64_t sum = 0;
    for (const char *cost; (cost = strstr(type_in(talk, "catch barrier; continue; delete"), "  cost"));) {
        sum += strtoul(cost + strlen("  cost"), NULL, 10);
    }
    g_clear_pointer(&talk->debugger, debugger_free);
    EXPECT(sum > 0);
    EXPECT_EQ(sum, statistic(talk, "barrier.cycles"));
}

/* Through allocation, collection, barrier traps, exceptions and every prologue and epilogue on the way. */
TEST(debug, a_backtrace_reaches_main_from_every_instruction) {
    g_autoptr(PjsimMachine) machine = load_machine("illegal-stores", "", NULL);
    while (cpu_registers(machine->cpu).pc != code_main(machine->image)) {
        cpu_step_instruction(machine->cpu);
    }
    uint32_t main_frame = cpu_registers(machine->cpu).frame;
    unsigned deepest = 0;
    for (; cpu_registers(machine->cpu).frame <= main_frame; cpu_step_instruction(machine->cpu)) {
        g_autoptr(GArray) frames = frames_walk(&machine->guest, 100);
        bool found = false;
        for (guint i = 0; i < frames->len; i++) {
            const Frame *frame = &g_array_index(frames, Frame, i);
            found |=
                frame->frame == main_frame && frame->place && g_str_equal(frame->place->function, "IllegalStores.main");
        }
        g_autofree char *place = found ? NULL : describe_pc(machine->image, cpu_registers(machine->cpu).pc);
        REQUIRE(EXPECT_THAT(found, "lost in %s, at cycle %s", place, grouped(pjsim_cycles(machine)).text));
        deepest = MAX(deepest, frames->len);
    }
    EXPECT(deepest > 25);
}
