/* The barrier unit in the core: where the chip differs from the papers, header tags, and units that are plugged in. */
#include "tests/cpu/machine.h"
#include "tests/support/test.h"

#define WHITE 0x00000000u
#define RED 0x40000000u
#define GREY 0x80000000u
#define BLACK 0xc0000000u

enum { OBJECT = 0x40000, CHIP_CAR = 1 << 13, ALL_CARS = 0x1f, NON_CRITICAL = 0x10d0 };

static Machine *barrier_machine(CpuConfig config, uint32_t car_mask, uint32_t vector) {
    config.timing = cpu_default_config().timing;
    Machine *machine = machine_new(&config);
    machine->start.psr |= PSR_GCE;
    machine->start.gc_config = gc_config(0, car_mask, vector);
    return machine;
}

static unsigned store(Machine *machine, uint32_t holder, uint32_t value) {
    return run(machine, "push %u; push %u; aputfield_quick 1", holder, value).trap;
}

TEST(barrier, the_chips_cars_are_half_the_papers) {
    g_autoptr(Machine) chip = barrier_machine((CpuConfig){.cars = GCUNIT_CARS_CHIP}, ALL_CARS, 0);
    g_autoptr(Machine) paper = barrier_machine((CpuConfig){.cars = GCUNIT_CARS_PAPER}, ALL_CARS, 0);
    EXPECT(store(chip, OBJECT, OBJECT + CHIP_CAR) == TRAP_GC_NOTIFY && !store(paper, OBJECT, OBJECT + CHIP_CAR));
    EXPECT(!store(chip, OBJECT, OBJECT ^ 16 << 14) && store(paper, OBJECT, OBJECT ^ 16 << 14) == TRAP_GC_NOTIFY);
}

TEST(barrier, gce_gates_only_the_page_check) {
    g_autoptr(Machine) machine = barrier_machine((CpuConfig){0}, ALL_CARS, NON_CRITICAL);
    machine->start.psr &= ~PSR_GCE;
    EXPECT_EQ(store(machine, OBJECT, OBJECT + CHIP_CAR), TRAP_NONE);
    EXPECT_EQ(store(machine, BLACK | OBJECT, WHITE | OBJECT), TRAP_GC_NOTIFY);
}

TEST(barrier, tags_come_from_references_unless_headers_are_chosen) {
    for (int headers = 0; headers < 2; headers++) {
        g_autoptr(Machine) machine = barrier_machine((CpuConfig){.header_tags = headers}, 0, NON_CRITICAL);
        POKE(machine, OBJECT, BLACK);
        POKE(machine, 0, BLACK); /* no header of null's */
        EXPECT_EQ(store(machine, WHITE | OBJECT, WHITE | (OBJECT + 16)), headers ? TRAP_GC_NOTIFY : TRAP_NONE);
        EXPECT_EQ(store(machine, BLACK | OBJECT, WHITE | OBJECT), headers ? TRAP_NONE : TRAP_GC_NOTIFY);
        EXPECT_EQ(cpu_peek(machine->cpu, OBJECT + 8), headers ? OBJECT : OBJECT + 16);
        EXPECT_EQ(store(machine, BLACK | OBJECT, 0), TRAP_GC_NOTIFY);

        POKE(machine, POOL, RED | DATA, WHITE | DATA);
        POKE(machine, DATA, GREY); /* nor has a static one */
        EXPECT_EQ(run(machine, "aconst_null; aputstatic_quick 0").trap, TRAP_GC_NOTIFY);
        POKE(machine, DATA, BLACK);
        EXPECT_EQ(run(machine, "aconst_null; aputstatic_quick 1").trap, TRAP_NONE);
    }
}

TEST(barrier, null_and_statics_have_cars) {
    g_autoptr(Machine) machine = barrier_machine((CpuConfig){0}, ALL_CARS, 0);
    EXPECT(store(machine, OBJECT + CHIP_CAR, 0) == TRAP_GC_NOTIFY && !store(machine, OBJECT, 0));
    POKE(machine, POOL, OBJECT + CHIP_CAR);
    EXPECT_EQ(run(machine, "push %d; aputstatic_quick 0", OBJECT).trap, TRAP_GC_NOTIFY);
    EXPECT_EQ(run(machine, "push %d; aputstatic_quick 0", OBJECT + CHIP_CAR).trap, TRAP_NONE);
}

TEST(barrier, a_handle_counts_and_not_its_storage) {
    g_autoptr(Machine) machine = barrier_machine((CpuConfig){0}, ALL_CARS, 0);
    POKE(machine, OBJECT, 0, OBJECT + CHIP_CAR);
    EXPECT_EQ(store(machine, OBJECT | REFERENCE_HANDLE, OBJECT + CHIP_CAR), TRAP_GC_NOTIFY);
    EXPECT_EQ(store(machine, OBJECT | REFERENCE_HANDLE, OBJECT), TRAP_NONE);
    EXPECT_EQ(cpu_peek(machine->cpu, OBJECT + CHIP_CAR + 4), OBJECT);
}

TEST(barrier, only_three_instructions_trap_and_before_they_store) {
    g_autoptr(Machine) machine = barrier_machine((CpuConfig){0}, 0, 0xffff);
    POKE(machine, OBJECT, 0, 1, 0);
    POKE(machine, POOL, OBJECT + 8);
    const char *checked[] = {"iconst_5; aputfield_quick 1", "iconst_0; iconst_5; aastore_quick",
                             "iconst_5; aputstatic_quick 0"};
    const char *unchecked[] = {"iconst_5; putfield_quick 1", "iconst_0; iconst_5; iastore",
                               "iconst_5; putstatic_quick 0"};
    for (size_t i = 0; i < G_N_ELEMENTS(checked); i++) {
        POKE(machine, OBJECT + 8, 0);
        Result result = run(machine, "push %d; %s", OBJECT, checked[i]);
        EXPECT(result.trap == TRAP_GC_NOTIFY && result.stack[0] == 5 && cpu_peek(machine->cpu, OBJECT + 8) == 0);
        EXPECT_EQ(result.registers.pc, machine->next_code - (i == 1 ? 2 : 4));
        EXPECT(!run(machine, "push %d; %s", OBJECT, unchecked[i]).trap && cpu_peek(machine->cpu, OBJECT + 8) == 5);
    }
    EXPECT_EQ(run(machine, "push %d; iconst_0; iconst_5; aastore", OBJECT).trap, OP_aastore);
    EXPECT_EQ(cpu_counters(machine->cpu)->reference_stores, 3);
}

TEST(barrier, split_traps_name_the_cause_and_lose_to_java_errors) {
    g_autoptr(Machine) machine = barrier_machine((CpuConfig){.unit = GCUNIT_SPLIT}, ALL_CARS, NON_CRITICAL);
    EXPECT_EQ(store(machine, OBJECT, OBJECT), TRAP_NONE);
    EXPECT_EQ(store(machine, RED | OBJECT, OBJECT), 0x2a);
    EXPECT_EQ(store(machine, OBJECT, OBJECT + CHIP_CAR), 0x2b);
    EXPECT_EQ(store(machine, RED | OBJECT, OBJECT + CHIP_CAR), 0x2c);
    EXPECT_EQ(store(machine, 0, OBJECT + CHIP_CAR), TRAP_NULL_POINTER);
    for (int index = -1; index <= 0; index++) {
        Result result =
            run(machine, "push %u; bipush %d; push %d; aastore_quick", RED | OBJECT, index, OBJECT + CHIP_CAR);
        EXPECT_EQ(result.trap, TRAP_ARRAY_INDEX);
    }
}

typedef struct {
    CpuReferenceStore store;
    CpuUnitDecision decision;
} Seen;

static void see_store(void *context, const CpuReferenceStore *store, const CpuUnitDecision *decision) {
    *(Seen *)context = (Seen){*store, *decision};
}

TEST(barrier, observers_see_stores_that_pass_and_stores_that_trap) {
    g_autoptr(Machine) machine = barrier_machine((CpuConfig){.header_tags = true}, ALL_CARS, 0);
    Seen seen = {0};
    cpu_observe(machine->cpu, &(CpuObserver){.context = &seen, .reference_store = see_store});
    POKE(machine, OBJECT, GREY);
    store(machine, RED | OBJECT, OBJECT + 32);
    EXPECT(seen.store.holder == (RED | OBJECT) && seen.store.seen.holder == (GREY | OBJECT) &&
           seen.store.value == OBJECT + 32);
    EXPECT(seen.store.slot == OBJECT + 8 && seen.store.pc == machine->next_code - 4 &&
           seen.store.opcode == OP_aputfield_quick);
    EXPECT_EQ(seen.decision.trap, TRAP_NONE);
    store(machine, OBJECT, OBJECT + CHIP_CAR);
    EXPECT(seen.decision.trap == TRAP_GC_NOTIFY && seen.decision.causes == GCUNIT_PAGE_BASED);
}

enum { UNIT_ACCOUNT = 9, STALL = 1000 };

static void charge_unit_apart(Machine *machine) {
    cpu_set_accounts(machine->cpu, &(CpuAccountMap){.unit = UNIT_ACCOUNT});
}

TEST(barrier, header_reads_are_paid_for) {
    for (int headers = 0; headers < 2; headers++) {
        g_autoptr(Machine) machine = barrier_machine((CpuConfig){.header_tags = headers}, 0, 0);
        charge_unit_apart(machine);
        store(machine, OBJECT, OBJECT + 64);
        uint64_t cold = cpu_account_cycles(machine->cpu, UNIT_ACCOUNT);
        store(machine, OBJECT, OBJECT + 64);
        uint64_t warm = cpu_account_cycles(machine->cpu, UNIT_ACCOUNT) - cold;
        EXPECT(headers ? warm >= 2 && cold > warm : cold == 0 && warm == 0);
    }
}

/* Logs two slots, then traps. */
static void log_slot(void *context, const CpuReferenceStore *store, CpuUnitDecision *decision) {
    uint32_t *logged = context;
    if (*logged == 2) {
        decision->trap = TRAP_GC_NOTIFY_1;
        return;
    }
    decision->writes[0].address = DATA + 4 * (*logged)++;
    decision->writes[0].word = store->slot;
    decision->write_count = 1;
    decision->stall_cycles = STALL;
}

TEST(barrier, a_plugged_unit_holds_state_stalls_and_writes) {
    g_autoptr(Machine) machine = barrier_machine((CpuConfig){0}, 0, 0xffff);
    uint32_t logged = 0;
    cpu_set_unit(machine->cpu,
                 &(CpuUnit){.context = &logged, .decide = log_slot, .state = &logged, .state_bytes = sizeof logged});
    charge_unit_apart(machine);
    EXPECT_EQ(store(machine, OBJECT, 4), TRAP_NONE);
    CpuSnapshot *snapshot = cpu_snapshot(machine->cpu);
    EXPECT(!store(machine, OBJECT + 16, 4) && store(machine, OBJECT, 8) == TRAP_GC_NOTIFY_1);
    EXPECT(cpu_peek(machine->cpu, DATA) == OBJECT + 8 && cpu_peek(machine->cpu, DATA + 4) == OBJECT + 24);
    EXPECT_EQ(cpu_peek(machine->cpu, OBJECT + 8), 4);
    EXPECT(cpu_account_cycles(machine->cpu, UNIT_ACCOUNT) > 2 * STALL);
    cpu_restore(machine->cpu, snapshot);
    EXPECT(logged == 1 && cpu_peek(machine->cpu, DATA + 4) == 0);
    cpu_snapshot_free(snapshot);
}
