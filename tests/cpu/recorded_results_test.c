/* Results against recordings of Sun's RTL. Folding may differ, so groups are compared where both traces end one. */
#include <stdio.h>
#include <stdlib.h>
#include <zlib.h>

#include "sim/retire_trace.h"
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

/* For each count of instructions completed, the trap, OPTOP, VARS and top of the group that ended there, or NULL. */
static GPtrArray *states(const char *trace) {
    GPtrArray *after = g_ptr_array_new_with_free_func(g_free);
    g_auto(GStrv) lines = g_strsplit(trace, "\n", -1);
    for (char **line = lines; *line; line++) {
        char size[8], state[32];
        if (sscanf(*line, "%*u %*x %7s %31[^\n]", size, state) == 2) {
            g_ptr_array_set_size(after, (int)after->len + (size[0] == 'T' ? 0 : size[0] - '1'));
            g_ptr_array_add(after, g_strdup_printf("%s %s", size[0] == 'T' ? size : "", state));
        }
    }
    return after;
}

static char *simulate(const GString *image) {
    g_autoptr(Machine) machine = machine_new(NULL);
    char *trace = NULL;
    size_t size;
    FILE *out = open_memstream(&trace, &size);
    CpuObserver observer = retire_trace_observer(out);
    cpu_observe(machine->cpu, &observer);
    cpu_load(machine->cpu, 0, image->str, image->len);
    EXPECT(cpu_run(machine->cpu, 1000000) == CPU_EXITED && board_exit_status(machine->board) == 0);
    fclose(out);
    return trace;
}

static void check_recording(const char *name) {
    g_autoptr(GString) image = recording(name, ".bin.gz");
    g_autoptr(GString) recorded = recording(name, ".3-1.trace.gz");
    g_autofree char *simulated = simulate(image);
    g_autoptr(GPtrArray) real = states(recorded->str);
    g_autoptr(GPtrArray) ours = states(simulated);
    REQUIRE(EXPECT_THAT(real->len == ours->len, "%s ran %u instructions, not %u", name, ours->len, real->len));
    unsigned compared = 0;
    for (unsigned i = 0; i < real->len; i++) {
        const char *expected = real->pdata[i], *actual = ours->pdata[i];
        if (expected && actual) {
            compared++;
            REQUIRE(EXPECT_THAT(strncmp(expected, actual, strcspn(expected, "-")) == 0,
                                "%s, instruction %u: %s, not %s", name, i + 1, actual, expected));
        }
    }
    EXPECT(compared > real->len / 2);
}

TEST(recordings, results_equal_the_chips) {
    const char *names[] = {"barrier-order", "barrier-table", "insn-branch",   "insn-float", "insn-invoke",
                           "insn-memory",   "insn-object",   "insn-register", "trap-kinds"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        check_recording(names[i]);
    }
}
