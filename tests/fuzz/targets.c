/* The libFuzzer targets, which scripts/fuzz builds and runs. PJSIM_FUZZ names the one to use. Each writes its input to
 * the current folder, and reads it as pjsim would a user's file. */
#include <stdlib.h>
#include <string.h>

#include "frontends/cli/command.h"
#include "sim/options/config.h"
#include "sim/util/share.h"
#include "toolchain/classfile/parser.h"
#include "toolchain/java/link.h"
#include "traces/reader.h"
#include "traces/replay.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void require(bool holds, const char *what) {
    if (!holds) {
        g_printerr("failed: %s\n", what);
        abort();
    }
}

static void expect_reason(bool succeeded, const GError *error) {
    require(succeeded ? !error : error && *error->message, "a refusal, and only a refusal, has a message");
}

static const char *saved(const char *name, const uint8_t *data, size_t size) {
    require(g_file_set_contents_full(name, (const char *)data, (gssize)size, G_FILE_SET_CONTENTS_NONE, 0600, NULL),
            "the input can be written");
    return name;
}

/* What parses goes on through the verifier and the linker. */
static void fuzz_class(const uint8_t *data, size_t size) {
    JavaArena arena = {0};
    g_autoptr(GError) error = NULL;
    bool parses = java_parse_class(&arena, "Input.class", data, size, &error) != NULL;
    java_arena_clear(&arena);
    expect_reason(parses, error);
    if (parses) {
        g_autofree char *share = share_path("");
        const char *paths[] = {saved("Input.class", data, size), NULL};
        g_autoptr(PjsimConfig) usual = pjsim_config_new();
        FirmwareRequest firmware = {.share = share, .collector = usual->collector, .barrier = usual->barrier};
        g_autoptr(Image) image = java_link(&(JavaLinkRequest){.program.paths = paths, .firmware = firmware}, &error);
        expect_reason(image, error);
    }
}

/* `options` holds names and values in turn. Returns the cycles taken, or 0 if the program is refused. */
static uint64_t run(const char *path, const char *const *options) {
    g_autoptr(PjsimConfig) config = pjsim_config_new();
    for (; *options; options += 2) {
        require(pjsim_config_set(config, options[0], options[1], NULL), options[0]);
    }
    g_autoptr(GError) error = NULL;
    PjsimMachine *machine = pjsim_load(config, &(PjsimProgram){(const char *[]){path, NULL}, NULL}, &error);
    expect_reason(machine, error);
    if (!machine) {
        return 0;
    }
    require(pjsim_run(machine, PJSIM_TO_THE_END) != PJSIM_PAUSED, "a run ends");
    require(pjsim_finish(machine, NULL), "a run with no outputs finishes");
    free(pjsim_statistics(machine));
    uint64_t cycles = pjsim_cycles(machine);
    pjsim_free(machine);
    return cycles;
}

/* Long enough for a Java image to reach its program, so that the observers read what the input says of it. */
static void fuzz_image(const uint8_t *data, size_t size) {
    g_autoptr(GError) error = NULL;
    g_autoptr(Image) image = image_read(saved("input.elf", data, size), &error);
    expect_reason(image, error);
    if (image) {
        const char *check = image_find_symbol(image, "java_code") ? "yes" : "no";
        run("input.elf", (const char *[]){"max-cycles", "120000", "check", check, NULL});
    }
}

/* The first byte chooses the machine. */
static void fuzz_raw(const uint8_t *data, size_t size) {
    if (size == 0) {
        return;
    }
    const char *options[] = {
        "reuse-timing",
        "yes",
        "raw",
        "yes",
        "max-cycles",
        "4000",
        "barrier",
        data[0] & 1 ? "split" : "trap",
        "tags",
        data[0] & 2 ? "header" : "reference",
        "memory-latency",
        data[0] & 4 ? "12,4" : "3,1",
        "icache",
        data[0] & 8 ? "1K" : "16K",
        "dcache",
        data[0] & 16 ? "1K" : "16K",
        NULL,
    };
    uint64_t cycles = run(saved("input.bin", data + 1, size - 1), options);
    options[1] = "no";
    require(run("input.bin", options) == cycles, "reusing timing changes no count");
}

static void fuzz_trace(const uint8_t *data, size_t size) {
    g_autoptr(GError) error = NULL;
    g_autoptr(TraceReader) reader = trace_open(saved("input.trace", data, size), &error);
    expect_reason(reader, error);
    ReplayCounts recorded = {0}, replayed = {0};
    for (TraceStep step = TRACE_EVENT; reader && step < TRACE_END;) {
        const TraceItem *item;
        step = trace_next(reader, &item, &error);
        expect_reason(step != TRACE_DAMAGED, error);
        if (step == TRACE_STORE) {
            count_recorded(&recorded, &item->store, item->site);
            count_replayed(&replayed, &(ReplayUnit){.tags = size % 3}, &item->store, item->site);
        }
    }
}

/* A command line, one word to a line. It is parsed and never run. */
static void fuzz_options(const uint8_t *data, size_t size) {
    g_autofree char *text = g_strndup((const char *)data, size);
    g_auto(GStrv) words = g_strsplit(text ? text : "", "\n", -1);
    if (!words[0]) {
        return;
    }
    g_autoptr(GError) error = NULL;
    const Command *command = command_named(words[0], &error);
    g_auto(Invocation) invocation = {0};
    bool parses = command && invocation_parse(&invocation, command, words + 1, &error);
    expect_reason(parses, error);
    for (const Option *option = option_table; parses && option->name; option++) {
        g_autofree char *shown =
            option_given(option, invocation.config) ? option_text(option, invocation.config) : NULL;
        if (shown) {
            g_autoptr(PjsimConfig) fresh = pjsim_config_new();
            require(option_set(option, fresh, shown, NULL), "an option accepts what it shows");
            g_autofree char *again = option_text(option, fresh);
            require(g_strcmp0(again, shown) == 0, "an option shows what it accepted");
        }
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const struct {
        const char *name;
        void (*run)(const uint8_t *, size_t);
    } targets[] = {
        {"class", fuzz_class}, {"image", fuzz_image},     {"raw", fuzz_raw},
        {"trace", fuzz_trace}, {"options", fuzz_options},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(targets); i++) {
        if (g_strcmp0(g_getenv("PJSIM_FUZZ"), targets[i].name) == 0) {
            targets[i].run(data, size);
            return 0;
        }
    }
    require(false, "PJSIM_FUZZ names a target");
    return 0;
}
