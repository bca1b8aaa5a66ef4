/* pjsim compare: one program under each barrier, side by side. */
#include <string.h>

#include "firmware/config.h"
#include "frontends/cli/command.h"
#include "frontends/cli/comparison.h"
#include "frontends/cli/summary.h"
#include "frontends/common/terminal.h"
#include "frontends/report/chronicle.h"
#include "frontends/report/page.h"
#include "sim/load/program.h"
#include "sim/machine/machine.h"
#include "sim/options/numbers.h"
#include "sim/util/error.h"
#include "sim/util/output_file.h"

enum { SHOWN_LINE_BYTES = 80 };

static bool is_barrier(const Option *option) { return option == option_named("barrier"); }

static bool is_chosen(const Invocation *invocation, const Barrier *barrier) {
    GStrv list = invocation->lists[option_named("barrier") - option_table];
    bool chosen = !list && barrier->is_compared;
    for (; list && *list; list++) {
        chosen |= g_ascii_strcasecmp(*list, barrier->name) == 0;
    }
    return chosen;
}

/* Each variant writes its own traces: stores.gz becomes stores.trap.gz. */
static bool name_traces_for(PjsimConfig *config, const char *variant, GError **error) {
    for (const Option *option = option_table; option->name; option++) {
        g_autofree char *path = option->kind == OPTION_OUTPUT ? option_text(option, config) : NULL;
        if (!path) {
            continue;
        }
        if (is_standard_output(path)) {
            return refuse(error, "--%s: compare writes a file for each barrier, so it needs a name", option->name);
        }
        const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
        const char *ending = *name ? strchrnul(name + 1, '.') : name;
        g_autofree char *own = g_strdup_printf("%.*s.%s%s", (int)(ending - path), path, variant, ending);
        if (!option_set(option, config, own, error)) {
            return false;
        }
    }
    return true;
}

/* Each variant differs from the baseline in one option, and is named by its value. */
static bool add_variant(GArray *variants, const Invocation *invocation, const char *option, const char *value,
                        GError **error) {
    g_autoptr(PjsimConfig) config = pjsim_config_copy(invocation->config);
    g_clear_pointer(&config->stats, g_free);
    g_clear_pointer(&config->report, g_free);
    pjsim_config_set(config, "barrier", config->collector->baseline->name, NULL);
    config->regions = REGIONS_EXPLICIT;
    pjsim_config_set(config, option, value, NULL);
    if (!name_traces_for(config, value, error)) {
        return false;
    }
    PjsimMachine *machine =
        pjsim_load(config, &(PjsimProgram){invocation->operands, invocation->program_arguments}, error);
    if (machine) {
        g_array_set_size(variants, variants->len + 1);
        variant_init(&g_array_index(variants, Variant, variants->len - 1), value, machine);
    }
    return machine != NULL;
}

/* The baseline comes first. */
static bool load_variants(GArray *variants, const Invocation *invocation, GError **error) {
    ProgramKind kind;
    if (!program_kind(&(PjsimProgram){.paths = invocation->operands}, invocation->config, &kind, error)) {
        return false;
    }
    if (kind != PROGRAM_JAVA && kind != PROGRAM_WORKLOAD) {
        return refuse(error, "%s: compare links a program once for each barrier, so it needs Java sources or classes",
                      invocation->operands[0]);
    }
    const Collector *collector = invocation->config->collector;
    if (!collector->baseline) {
        return refuse(error, "--collector %s names no baseline to compare its barriers with", collector->name);
    }
    bool loaded = add_variant(variants, invocation, "barrier", collector->baseline->name, error);
    for (const Barrier *barrier = collector->barriers; barrier->name && loaded; barrier++) {
        if (barrier != collector->baseline && is_chosen(invocation, barrier)) {
            loaded = add_variant(variants, invocation, "barrier", barrier->name, error);
        }
    }
    if (loaded && invocation->config->regions == REGIONS_INFERRED) {
        loaded = add_variant(variants, invocation, "regions", "inferred", error);
    }
    return loaded;
}

static bool has_exited(const Variant *variant) { return pjsim_state(variant->machine) == PJSIM_EXITED; }

/* A slow-down means something only between runs that did the same work. */
static void add_slowdowns(Variant *variants, size_t count) {
    const Variant *baseline = &variants[0];
    for (Variant *variant = variants + 1; variant < variants + count; variant++) {
        if (has_exited(baseline) && has_exited(variant) &&
            pjsim_exit_status(baseline->machine) == pjsim_exit_status(variant->machine)) {
            double ratio = (double)pjsim_cycles(variant->machine) / (double)pjsim_cycles(baseline->machine);
            json_object_set_new(variant->statistics, "slowdown", json_real(ratio - 1));
        }
    }
}

static const Variant *first_to_disagree(const Variant *variants, size_t count) {
    for (const Variant *variant = variants + 1; variant < variants + count; variant++) {
        if (strcmp(g_checksum_get_string(variant->output_digest), g_checksum_get_string(variants->output_digest)) !=
            0) {
            return variant;
        }
    }
    return NULL;
}

static void print_line_at(const Variant *variant, size_t start) {
    const char *line = variant->output->str + start;
    g_autofree char *cut = g_strndup(line, MIN(strcspn(line, "\n"), SHOWN_LINE_BYTES));
    g_autofree char *text = g_utf8_make_valid(cut, -1);
    for (char *c = text; *c; c++) {
        *c = g_ascii_iscntrl(*c) ? ' ' : *c;
    }
    printf("  %-10s%s\n", variant->name, start < variant->output->len ? text : "(nothing more)");
}

static void print_difference(const Variant *a, const Variant *b) {
    size_t line = 1, start = 0, offset = 0, common = MIN(a->output->len, b->output->len);
    for (; offset < common && a->output->str[offset] == b->output->str[offset]; offset++) {
        if (a->output->str[offset] == '\n') {
            line++;
            start = offset + 1;
        }
    }
    if (offset == common && a->output->len == b->output->len) {
        printf("The program's output differs between %s and %s, after line %zu.\n", a->name, b->name, line);
        return;
    }
    printf("The program's output differs, first in line %zu:\n", line);
    print_line_at(a, start);
    print_line_at(b, start);
    puts("That is expected if it prints times or memory in use, races, or catches an illegal assignment.");
}

static bool all_exited(const Variant *variants, size_t count) {
    bool all = true;
    for (size_t i = 0; i < count; i++) {
        all &= has_exited(&variants[i]);
    }
    return all;
}

static void print_results(const Invocation *invocation, const Variant *variants, size_t count) {
    g_autofree char *paths = g_strjoinv(" ", (GStrv)invocation->operands);
    g_autofree char *arguments = g_strjoinv(" ", (GStrv)invocation->program_arguments);
    g_autofree char *options = describe_config(pjsim_config_of(variants->machine));
    printf("%s%s%s: %s\n\n", paths, *arguments ? " " : "", arguments, options);
    print_comparison(stdout, variants, count);
    putchar('\n');
    const Variant *other = first_to_disagree(variants, count);
    if (!all_exited(variants, count)) {
        puts("Not every run reached the program's end: these figures are for the parts that ran.");
    } else if (other) {
        print_difference(variants, other);
    } else {
        printf("The program's output (%s bytes) is the same under every barrier.\n",
               grouped(variants->output_bytes).text);
    }
    fflush(stdout);
}

/* Says what went wrong in each run, and returns the status that matters most. */
static int report_endings(const Variant *variants, size_t count) {
    int worst = 0;
    const char *shown_errors = "";
    for (const Variant *variant = variants; variant < variants + count; variant++) {
        int status = pjsim_exit_status(variant->machine);
        if (status && variant->errors->len && strcmp(variant->errors->str, shown_errors) != 0) {
            shown_errors = variant->errors->str;
            fputs(shown_errors, stderr);
        }
        if (pjsim_end_reason(variant->machine)) {
            fprintf(stderr, "pjsim: %s: %s\n", variant->name, pjsim_end_reason(variant->machine));
        } else if (status) {
            fprintf(stderr, "pjsim: %s: the program exited with status %d\n", variant->name, status);
        }
        if (!worst || pjsim_state(variant->machine) == PJSIM_CHECK_FAILED) {
            worst = status;
        }
    }
    return was_interrupted() ? PJSIM_EXIT_INTERRUPTED : worst;
}

static bool write_statistics(OutputFile *file, const Variant *variants, size_t count, GError **error) {
    json_t *by_name = json_object();
    for (size_t i = 0; i < count; i++) {
        json_object_set(by_name, variants[i].name, variants[i].statistics);
    }
    json_t *agree = all_exited(variants, count) ? json_boolean(!first_to_disagree(variants, count)) : json_null();
    g_autoptr(json_t) whole = json_pack("{s:i, s:s, s:o, s:o}", "format", STATISTICS_FORMAT, "version", pjsim_version(),
                                        "outputs_agree", agree, "variants", by_name);
    g_autofree char *text = statistics_text(whole);
    fputs(text, output_file_stream(file));
    return output_file_commit(file, error);
}

static bool write_report(ReportPage *page, const Variant *variants, size_t count, GError **error) {
    for (const Variant *variant = variants; variant < variants + count; variant++) {
        report_page_add(page, variant->name, variant->machine, variant->statistics);
    }
    return report_page_write(page, error);
}

static int compare(const Invocation *invocation, GError **error) {
    const PjsimConfig *config = invocation->config;
    catch_interrupts();
    g_autoptr(OutputFile) statistics_file = config->stats ? output_file_open(config->stats, error) : NULL;
    g_autoptr(GArray) array = g_array_new(false, true, sizeof(Variant));
    g_array_set_clear_func(array, (GDestroyNotify)variant_clear);
    g_autoptr(ReportPage) page = NULL;
    if ((config->stats && !statistics_file) || (config->report && !(page = report_page_open(config->report, error))) ||
        !load_variants(array, invocation, error)) {
        return PJSIM_EXIT_REFUSED;
    }
    Variant *variants = (Variant *)array->data;
    fputs(pjsim_warnings(variants->machine), stderr);
    for (Variant *variant = variants; page && variant < variants + array->len; variant++) {
        chronicle_attach(variant->machine, array->len);
    }
    g_autoptr(SharedInput) input = shared_input_new();
    run_variants(variants, array->len, input, !config->command->quiet && is_terminal(stderr));
    add_slowdowns(variants, array->len);
    if (!config_writes_to_stdout(config)) {
        print_results(invocation, variants, array->len);
    }
    int status = report_endings(variants, array->len);
    bool written = !statistics_file || write_statistics(statistics_file, variants, array->len, error);
    written &= !page || write_report(page, variants, array->len, written ? error : NULL);
    for (Variant *variant = variants; written && variant < variants + array->len; variant++) {
        if (variant->trace_error) {
            g_propagate_error(error, g_steal_pointer(&variant->trace_error));
            written = false;
        }
    }
    return written ? status : PJSIM_EXIT_REFUSED;
}

const Command compare_command = {
    .name = "compare",
    .operands = "PROGRAM... [-- ARGUMENTS]",
    .summary = "run a Java program under each barrier, and show what an assignment costs",
    .description = "Runs a Java program under each barrier, on all of the host's cores, and prints the results side by "
                   "side. The program's own output is compared, not shown. Here --barrier takes a list, to which the "
                   "baseline, none, is added. --regions inferred adds a column. Each variant writes its own traces: "
                   "stores.gz becomes stores.trap.gz.",
    .option_groups =
        OPTIONS_EXPERIMENT | OPTIONS_RESULTS | OPTIONS_REPORT | OPTIONS_EXPORT | OPTIONS_TRACE | OPTIONS_LIMITS,
    .least_operands = 1,
    .takes_program_arguments = true,
    .takes_list = is_barrier,
    .examples =
        {
            {"compare gcbench", "what a reference assignment costs under each barrier"},
            {"compare MyProgram.java --heap 2M --check", "the same for your own program, confirming every store"},
            {"compare scopes --barrier trap,split --tags header", "one trap against three, as the papers assume them"},
            {"compare gcbench --stats stats.json -- --full", "the benchmark at its full size"},
        },
    .run = compare,
};
