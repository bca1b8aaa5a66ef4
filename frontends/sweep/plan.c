#include "frontends/sweep/plan.h"

#include <string.h>

#include "frontends/common/lists.h"
#include "frontends/sweep/inputs.h"
#include "frontends/sweep/shell.h"
#include "sim/load/program.h"
#include "sim/load/workloads.h"
#include "sim/options/numbers.h"
#include "sim/util/error.h"

typedef struct {
    SweepPlan *plan;
    const Invocation *invocation;
    GHashTable *ids, *file_digests;
} Planner;

static void program_free(void *item) {
    SweepProgram *program = item;
    g_strfreev(program->paths);
    g_strfreev(program->arguments);
    g_free(program);
}

static void run_free(void *item) {
    Run *run = item;
    pjsim_config_free(run->config);
    g_free(run->inputs);
    g_free(run->id);
    g_free(run->label);
    g_free(run);
}

void sweep_plan_free(SweepPlan *plan) {
    g_ptr_array_unref(plan->runs);
    g_ptr_array_unref(plan->programs);
    g_free(plan);
}

/* An operand is a path, or else the words that `run` would take: "A.java B.java -- 10". */
static bool read_program(SweepProgram *program, const char *operand, const Invocation *invocation, GError **error) {
    if (g_file_test(operand, G_FILE_TEST_EXISTS) || !strchr(operand, ' ')) {
        program->paths = g_strdupv((char *[]){(char *)operand, NULL});
    } else if (!g_shell_parse_argv(operand, NULL, &program->paths, NULL)) {
        return refuse(error, "%s: no such file, and its quotes do not pair up", operand);
    }
    char **dashes = program->paths;
    while (*dashes && strcmp(*dashes, "--") != 0) {
        dashes++;
    }
    program->arguments = g_strdupv(*dashes ? dashes + 1 : (GStrv)invocation->program_arguments);
    for (; *dashes; dashes++) {
        g_clear_pointer(dashes, g_free);
    }
    return true;
}

/* Options at their defaults are left out, so that naming one does not make a new run. An image has defaults of its
 * own, so there every given option counts. */
static char *run_id(const Run *run, ProgramKind kind) {
    g_autoptr(PjsimConfig) usual = pjsim_config_new();
    g_autoptr(GString) text = g_string_new(pjsim_version());
    shell_append_words(text, (const char *const *)run->program->paths);
    shell_append_word(text, "--");
    shell_append_words(text, (const char *const *)run->program->arguments);
    g_string_append_printf(text, "\n%s", run->inputs);
    for (const Option *option = option_table; option->name; option++) {
        if (!(option->group & OPTIONS_EXPERIMENT) || !option_given(option, run->config)) {
            continue;
        }
        g_autofree char *value = option_text(option, run->config);
        g_autofree char *usual_value = option_text(option, usual);
        if (kind == PROGRAM_IMAGE || option->follows || g_strcmp0(value, usual_value) != 0) {
            shell_append_word(text, option->name);
            shell_append_word(text, value);
        }
    }
    g_autofree char *digest = g_compute_checksum_for_string(G_CHECKSUM_SHA256, text->str, -1);
    /* The letter keeps a spreadsheet from reading it as a number. */
    return g_strdup_printf("r%.*s", SHORT_DIGEST_LENGTH, digest);
}

/* `number` counts through the combinations, with the table's last option changing fastest. */
static void choose_values(Run *run, const Invocation *invocation, size_t number, size_t combinations) {
    GString *label = g_string_new(NULL);
    shell_append_words(label, (const char *const *)run->program->paths);
    for (const Option *option = option_table; option->name; option++) {
        GStrv list = invocation->lists[option - option_table];
        size_t count = list ? g_strv_length(list) : 0;
        if (count == 0) {
            continue;
        }
        combinations /= count;
        const char *value = list[number / combinations % count];
        if (strcmp(value, LIST_DEFAULT) == 0) {
            continue;
        }
        option_set(option, run->config, value, NULL);
        if (count > 1) {
            g_string_append_printf(label, " --%s", option->name);
            shell_append_word(label, value);
        }
    }
    if (run->program->arguments[0]) {
        shell_append_word(label, "--");
        shell_append_words(label, (const char *const *)run->program->arguments);
    }
    run->label = g_string_free(label, false);
}

static bool add_runs(Planner *planner, SweepProgram *program, size_t combinations, GError **error) {
    const char *const *paths = (const char *const *)program->paths;
    ProgramKind kind;
    if (!program_kind(&(PjsimProgram){.paths = paths}, planner->invocation->config, &kind, error)) {
        return false;
    }
    GPtrArray *runs = planner->plan->runs;
    for (size_t number = 0; number < combinations; number++) {
        Run *run = g_new(Run, 1);
        *run = (Run){program, .config = pjsim_config_copy(planner->invocation->config)};
        g_ptr_array_add(runs, run);
        choose_values(run, planner->invocation, number, combinations);
        if (kind == PROGRAM_WORKLOAD &&
            !workload_configure(paths[0], (const char *const *)program->arguments, run->config, error)) {
            return false;
        }
        g_autofree char *classes = kind == PROGRAM_WORKLOAD ? workload_path(paths[0]) : NULL;
        run->inputs =
            inputs_digest(planner->file_digests, classes ? (const char *[]){classes, NULL} : paths, run->config, error);
        if (!run->inputs) {
            return false;
        }
        run->id = run_id(run, kind);
        if (g_hash_table_contains(planner->ids, run->id)) {
            g_ptr_array_remove_index(runs, runs->len - 1);
        } else {
            g_hash_table_add(planner->ids, run->id);
        }
    }
    return true;
}

static bool count_combinations(const Invocation *invocation, size_t *combinations, GError **error) {
    *combinations = 1;
    for (size_t i = 0; i < MOST_OPTIONS; i++) {
        *combinations *= invocation->lists[i] ? g_strv_length(invocation->lists[i]) : 1;
        if (*combinations * invocation->operand_count > MOST_RUNS) {
            return refuse(error, "the lists multiply to more than the %s runs that a sweep may have",
                          grouped(MOST_RUNS).text);
        }
    }
    return true;
}

SweepPlan *sweep_plan_new(const Invocation *invocation, GError **error) {
    g_autoptr(SweepPlan) plan = g_new(SweepPlan, 1);
    *plan = (SweepPlan){g_ptr_array_new_with_free_func(program_free), g_ptr_array_new_with_free_func(run_free)};
    g_autoptr(GHashTable) ids = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) file_digests = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    Planner planner = {plan, invocation, ids, file_digests};
    size_t combinations;
    bool planned = count_combinations(invocation, &combinations, error);
    for (const char **operand = invocation->operands; *operand && planned; operand++) {
        SweepProgram *program = g_new0(SweepProgram, 1);
        g_ptr_array_add(plan->programs, program);
        planned =
            read_program(program, *operand, invocation, error) && add_runs(&planner, program, combinations, error);
    }
    return planned ? g_steal_pointer(&plan) : NULL;
}
