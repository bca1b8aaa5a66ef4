/* pjsim analyze: the families that --regions inferred would use, and where they may explode. */
#include "frontends/cli/command.h"
#include "sim/load/program.h"
#include "sim/measure/statistics.h"
#include "sim/util/error.h"

/* Names come from the user's class files, and must not steer a terminal. */
static void print_text(const json_t *text) {
    for (const char *c = json_string_value(text); c && *c; c++) {
        putchar(g_ascii_iscntrl(*c) ? '?' : *c);
    }
}

static void print_place(const json_t *item) {
    print_text(json_object_get(item, "file"));
    printf(":%d: ", (int)json_integer_value(json_object_get(item, "line")));
}

static void print_family(const json_t *family) {
    static const char *const phrases[][2] = {
        {"own", "a region of its own"},
        {"argument", "its argument's region"},
        {"result", "the region that the caller names for the result"},
        {"permanent", "the permanent region, because of "},
        {"none", "no region: nothing is allocated"},
    };
    size_t i;
    const json_t *item;
    fputs("  {", stdout);
    json_array_foreach(json_object_get(family, "variables"), i, item) {
        fputs(i ? ", " : "", stdout);
        print_text(item);
    }
    fputs("} ", stdout);
    for (i = 0; i < G_N_ELEMENTS(phrases); i++) {
        fputs(g_str_equal(json_string_value(json_object_get(family, "region")), phrases[i][0]) ? phrases[i][1] : "",
              stdout);
    }
    print_text(json_object_get(family, "kept_by"));
    putchar('\n');
    json_array_foreach(json_object_get(family, "allocations"), i, item) {
        fputs("      ", stdout);
        print_text(item);
        putchar('\n');
    }
}

static void print_methods(const json_t *methods) {
    size_t m, f;
    const json_t *method, *family;
    json_array_foreach(methods, m, method) {
        json_array_foreach(json_object_get(method, "families"), f, family) {
            if (f == 0) {
                print_place(method);
                print_text(json_object_get(method, "name"));
                putchar('\n');
            }
            print_family(family);
        }
    }
}

static void print_report(const json_t *report, bool only_warnings) {
    const json_t *warnings = json_object_get(report, "warnings"), *warning;
    if (!only_warnings) {
        print_methods(json_object_get(report, "methods"));
        putchar('\n');
    }
    size_t i, count = json_array_size(warnings);
    json_array_foreach(warnings, i, warning) {
        print_place(warning);
        fputs("warning: ", stdout);
        print_text(json_object_get(warning, "message"));
        putchar('\n');
    }
    if (!only_warnings) {
        printf("%zu warning%s\n", count, count == 1 ? "" : "s");
    }
}

static int analyze(const Invocation *invocation, GError **error) {
    g_autoptr(json_t) report =
        program_regions(&(PjsimProgram){.paths = invocation->operands}, invocation->config, error);
    if (!report) {
        return PJSIM_EXIT_REFUSED;
    }
    if (invocation->config->command->json) {
        g_autofree char *text = statistics_text(report);
        fputs(text, stdout);
    } else {
        print_report(report, invocation->config->command->only_warnings);
    }
    return 0;
}

const Command analyze_command = {
    .name = "analyze",
    .operands = "PROGRAM...",
    .summary = "infer a Java program's regions, and warn where they may explode",
    .description = "Lists each method's families: the variables whose objects may be connected, and so share a region "
                   "under --regions inferred. Warns where a loop adds to a family that outlives it.",
    .option_groups = OPTIONS_PROGRAM | OPTIONS_LINK | OPTIONS_ANALYSIS,
    .least_operands = 1,
    .examples =
        {
            {"analyze MyProgram.java", "families and warnings"},
            {"analyze MyProgram.java --only-warnings", "lines that an editor can jump to"},
            {"analyze gcbench --json", "the same for a script"},
        },
    .run = analyze,
};
