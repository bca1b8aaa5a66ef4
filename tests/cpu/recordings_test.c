/* The core against recordings of Sun's RTL: every group, its registers, and the cycle in which it completes. */
#include <stdio.h>
#include <stdlib.h>
#include <zlib.h>

#include "sim/record/retire_trace.h"
#include "tests/cpu/machine.h"
#include "tests/support/command.h"
#include "tests/support/test.h"

static GString *recording(const char *name, const char *suffix) {
    g_autofree char *path = g_strconcat("tests/cpu/recordings/", name, suffix, NULL);
    GString *contents = g_string_new("");
    gzFile file = gzopen(source_file(path), "rb");
    char block[4096];
    for (int count; file && (count = gzread(file, block, sizeof block)) > 0;) {
        g_string_append_len(contents, block, count);
    }
    EXPECT_THAT(file && gzclose(file) == Z_OK, "cannot read %s", path);
    return contents;
}

static Machine *booted(const GString *image, const CpuConfig *config, FILE *trace) {
    Machine *machine = machine_new(config);
    if (trace) {
        CpuObserver observer = retire_trace_observer(trace);
        cpu_observe(machine->cpu, &observer);
    }
    cpu_load(machine->cpu, 0, image->str, image->len);
    EXPECT(cpu_run(machine->cpu, 1000000) == CPU_EXITED && board_exit_status(machine->board) == 0);
    return machine;
}

/* Returns the recording's last cycle. Where it has a dash, the chip's top of stack is undefined. */
static uint64_t expect_same_trace(const char *name, const char *ours, const char *real) {
    uint64_t cycle = 0;
    for (; *real && *ours; real = strchr(real, '\n') + 1, ours = strchr(ours, '\n') + 1) {
        int length = (int)strcspn(real, "-\n");
        if (!EXPECT_THAT(strncmp(ours, real, length) == 0, "%s: %.*s, not %.*s", name, length, ours, length, real)) {
            return 0;
        }
        cycle = strtoull(real, NULL, 10);
    }
    EXPECT_THAT(cycle && !*real && !*ours, "%s: the traces differ in length", name);
    return cycle;
}

static void check_recording(const char *name, unsigned first, unsigned next) {
    g_autofree char *suffix = g_strdup_printf(".%u-%u.trace.gz", first, next);
    g_autoptr(GString) image = recording(name, ".bin.gz");
    g_autoptr(GString) recorded = recording(name, suffix);
    CpuConfig config = cpu_default_config();
    config.timing.latency_first = first;
    config.timing.latency_next = next;
    g_autofree char *trace = NULL;
    size_t size;
    FILE *out = open_memstream(&trace, &size);
    machine_free(booted(image, &config, out));
    fclose(out);
    uint64_t cycles = expect_same_trace(name, trace, recorded->str);
    g_autoptr(Machine) unobserved = booted(image, &config, NULL);
    EXPECT_THAT(cpu_cycle(unobserved->cpu) == cycles, "%s takes another time when it is not traced", name);
}

TEST(recordings, are_matched_with_fast_memory) {
    const char *names[] = {"barrier-order", "barrier-table", "insn-branch",   "insn-float", "insn-invoke",
                           "insn-memory",   "insn-object",   "insn-register", "trap-kinds"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        check_recording(names[i], 3, 1);
    }
}

TEST(recordings, are_matched_with_slow_memory) {
    const char *names[] = {"barrier-filtered", "barrier-inline", "barrier-trapped", "barrier-unchecked", "caches-off",
                           "dcache-conflict",  "dribble-tight",  "icache-conflict", "insn-int",          "mix-1"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        check_recording(names[i], 12, 4);
    }
}
