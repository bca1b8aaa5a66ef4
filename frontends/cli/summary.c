#include "frontends/cli/summary.h"

#include <string.h>

#include "sim/options/numbers.h"
#include "sim/options/options.h"

double percent(double part, double whole) { return whole > 0 ? 100 * part / whole : 0; }

static void print_shares(FILE *out, const json_t *statistics) {
    const char *name, *separator = "  cycles:  ";
    json_t *cycles;
    json_object_foreach(statistic_at(statistics, "accounts"), name, cycles) {
        if (json_integer_value(cycles) == 0) {
            continue;
        }
        fprintf(out, "%s%s %.1f%%", separator, name,
                percent(json_number_value(cycles), statistic_real(statistics, "cycles")));
        separator = ", ";
    }
    fputc('\n', out);
}

static void print_barrier(FILE *out, const json_t *statistics) {
    fprintf(out, "  barrier: %s assignments, %.2f cycles each",
            grouped(statistic_count(statistics, "barrier.assignments")).text,
            statistic_real(statistics, "barrier.cycles_per_assignment"));
    uint64_t diverted = statistic_count(statistics, "barrier.diverted");
    if (diverted && statistic_at(statistics, "barrier.cycles_per_trap")) {
        fprintf(out, "\n           %s %s, %.1f cycles each", grouped(diverted).text,
                statistic_count(statistics, "barrier.slow_paths") ? "slow paths" : "traps",
                statistic_real(statistics, "barrier.cycles_per_trap"));
    }
    if (diverted && statistic_at(statistics, "barrier.idle")) {
        fprintf(out, ", %.0f%% with nothing to do", 100 * statistic_real(statistics, "barrier.idle.share"));
    }
    fputc('\n', out);
}

static void print_phrases(FILE *out, const char *label, const json_t *phrases) {
    for (size_t i = 0; i < json_array_size(phrases); i++) {
        fprintf(out, "           %-13s%s\n", i ? "" : label, json_string_value(json_array_get(phrases, i)));
    }
}

static void print_java(FILE *out, const PjsimConfig *config, const json_t *statistics) {
    g_autofree char *barrier = pjsim_config_get(config, "barrier");
    g_autofree char *options = describe_config(config);
    fprintf(out, "  options: barrier %s, %s\n", barrier, options);
    print_shares(out, statistics);
    print_barrier(out, statistics);
    fprintf(out, "  memory:  peak %s KB, %s collections, longest pause %s cycles\n",
            grouped((statistic_count(statistics, "memory.peak_bytes") + 1023) / 1024).text,
            grouped(statistic_count(statistics, "gc.collections")).text,
            grouped(statistic_count(statistics, "gc.longest_pause_cycles")).text);
    if (statistic_count(statistics, "scheduler.longest_response_cycles")) {
        fprintf(out, "  threads: worst latency %s cycles, worst response %s, %s deadlines missed\n",
                grouped(statistic_count(statistics, "scheduler.longest_latency_cycles")).text,
                grouped(statistic_count(statistics, "scheduler.longest_response_cycles")).text,
                grouped(statistic_count(statistics, "scheduler.deadline_misses")).text);
    }
    if (statistic_at(statistics, "marked")) {
        fprintf(out, "  marked:  %s cycles, %s assignments, %.2f cycles each\n",
                grouped(statistic_count(statistics, "marked.cycles")).text,
                grouped(statistic_count(statistics, "marked.barrier.assignments")).text,
                statistic_real(statistics, "marked.barrier.cycles_per_assignment"));
    }
    if (statistic_at(statistics, "check")) {
        fprintf(out, "  check:   %s stores, %s sweeps and %s region exits; %s missed\n",
                grouped(statistic_count(statistics, "check.stores")).text,
                grouped(statistic_count(statistics, "check.sweeps")).text,
                grouped(statistic_count(statistics, "check.region_exits")).text,
                grouped(statistic_count(statistics, "check.missed")).text);
        if (!statistic_count(statistics, "check.missed")) {
            print_phrases(out, "not met:", statistic_at(statistics, "check.not_met"));
            print_phrases(out, "not checked:", statistic_at(statistics, "check.not_checked"));
        }
    }
    if (statistic_at(statistics, "census")) {
        fprintf(out, "  census:  %s KB allocated in %s objects, at most %s KB alive\n",
                grouped((statistic_count(statistics, "census.allocated_bytes") + 1023) / 1024).text,
                grouped(statistic_count(statistics, "census.allocated_objects")).text,
                grouped((statistic_count(statistics, "census.peak_live_bytes") + 1023) / 1024).text);
    }
}

void print_summary(FILE *out, const PjsimConfig *config, const json_t *statistics) {
    fprintf(out, "pjsim: %s cycles, %s instructions, CPI %.2f\n", grouped(statistic_count(statistics, "cycles")).text,
            grouped(statistic_count(statistics, "instructions")).text, statistic_real(statistics, "cpi"));
    if (statistic_at(statistics, "barrier.actions")) {
        print_java(out, config, statistics);
    } else if (statistic_count(statistics, "barrier.assignments")) {
        print_barrier(out, statistics);
    }
}
