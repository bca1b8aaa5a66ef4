/* pjsim replay: a store trace through another barrier unit or GC_CONFIG, and its export. */
#include <string.h>

#include "frontends/cli/command.h"
#include "frontends/common/terminal.h"
#include "sim/gcunit/unit.h"
#include "sim/load/combination.h"
#include "sim/load/settings.h"
#include "sim/measure/statistics.h"
#include "sim/options/numbers.h"
#include "sim/options/plugins.h"
#include "sim/record/exports.h"
#include "sim/util/error.h"
#include "sim/util/output_file.h"
#include "traces/reader.h"
#include "traces/replay.h"
#include "traces/sites.h"

enum { RECORDS_BETWEEN_LOOKS = 1 << 16, LABEL_WIDTH = 28, COLUMN_WIDTH = 15 };

static const char *const unit_options[] = {"barrier", "cars",     "tags",       "wb-vector", "critical-wb-vector",
                                           "wb-drop", "car-mask", "space-mask", "gcunit",    NULL};

typedef struct {
    ReplayUnit unit;
    ReplayCounts recorded, replayed;
    TraceStep ending;
    uint64_t last_cycle;
} Replay;

/* Fills in the unit that the run had, where no other was asked for. */
static bool adopt_recorded(PjsimConfig *config, const json_t *description, const char *name, GError **error) {
    const char *recorded = json_string_value(json_object_get(json_object_get(description, "config"), name));
    if (!recorded) {
        return refuse(error, "the trace does not say which --%s it was recorded with", name);
    }
    return config_given(config, name) || pjsim_config_set(config, name, recorded, error);
}

/* The trace's own descriptors spare the collector's folder. Older traces have none, and name no collector. */
static void adopt_design(PjsimConfig *config, const json_t *description) {
    const char *name = json_string_value(json_object_get(json_object_get(description, "config"), "collector"));
    const char *text = json_string_value(json_object_get(description, "descriptors"));
    for (const Collector *const *shipped = shipped_collectors(); name && *shipped; shipped++) {
        if (g_str_equal((*shipped)->name, name)) {
            config_use_collector(config, *shipped);
            return;
        }
    }
    g_autoptr(GBytes) bytes = name && text ? g_bytes_new_static(text, strlen(text)) : NULL;
    g_autoptr(ConstCollector) collector = bytes ? descriptors_decode(name, bytes, NULL) : NULL;
    if (collector) {
        config_use_collector(config, collector);
    }
}

static bool choose_unit(ReplayUnit *unit, PjsimConfig *config, const json_t *description, GError **error) {
    g_autoptr(PjsimConfig) recorded = pjsim_config_new();
    bool changes_unit = false, changes_tags = config_given(config, "tags");
    adopt_design(recorded, description);
    /* Any unit can be asked about the stores, even one that the run's collector has no use for. */
    if (!config->wanted_barrier || collector_barrier(recorded->collector, config->wanted_barrier)) {
        config_use_collector(config, recorded->collector);
    }
    for (const char *const *name = unit_options; *name; name++) {
        changes_unit |= config_given(config, *name);
        bool is_choice = option_choices(option_named(*name));
        if (is_choice && !(adopt_recorded(recorded, description, *name, error) &&
                           adopt_recorded(config, description, *name, error))) {
            return false;
        }
    }
    if (!settle_collector(config, error)) {
        return false;
    }
    bool had_unit = uses_barrier_unit(recorded);
    if (!g_str_equal(config->barrier->name, recorded->barrier->name) && !uses_barrier_unit(config)) {
        return refuse(error, "only a hardware barrier can be replayed, and %s does not use the unit",
                      config->barrier->name);
    }
    if (changes_unit && !had_unit && !(config_given(config, "wb-vector") && config_given(config, "car-mask"))) {
        return refuse(error, "the run left the barrier unit off, so give both --wb-vector and --car-mask");
    }
    if (config->tags != recorded->tags && !config_given(config, "wb-vector")) {
        return refuse(error, "the recorded WB_VECTOR means nothing with other tags, so give --wb-vector too");
    }
    CpuConfig core = core_config(config);
    if (!adopt_recorded(recorded, description, "scopes", error)) {
        return false;
    }
    *unit = (ReplayUnit){.design = barrier_design(config->barrier),
                         .cars = core.cars,
                         .page_check = changes_unit && !had_unit,
                         .keeps_slow_paths = !changes_unit,
                         .knows_nests = recorded->scopes != SCOPES_CYCLES,
                         .was_logging = recorded->barrier->unit == UNIT_LOGGING};
    if (changes_tags || (changes_unit && !had_unit)) {
        unit->tags = config->tags == TAGS_HEADER ? REPLAY_TAGS_OF_HEADERS : REPLAY_TAGS_OF_REFERENCES;
    }
    for (TaskKind kind = 0; kind < TASK_KINDS; kind++) {
        ConfigOverride bits = gc_config_override(config, kind);
        unit->config_mask[kind] = bits.mask;
        unit->config_bits[kind] = bits.value;
    }
    return true;
}

static bool read_records(Replay *replay, TraceReader *reader, Exports *exports, GError **error) {
    const TraceItem *item;
    for (unsigned count = 1;; count++) {
        replay->ending = trace_next(reader, &item, error);
        if (replay->ending == TRACE_STORE && exports_store(exports, &item->store, item->site)) {
            count_recorded(&replay->recorded, &item->store, item->site);
            const char *problem = count_replayed(&replay->replayed, &replay->unit, &item->store, item->site);
            if (problem) {
                return refuse(error, "the barrier unit stopped at the store of cycle %s: %s",
                              grouped(item->store.cycle).text, problem);
            }
        } else if (replay->ending == TRACE_EVENT) {
            exports_event(exports, &item->event);
        } else if (replay->ending == TRACE_OBJECT) {
            exports_object(exports, &item->object, item->type);
        }
        if (replay->ending >= TRACE_END ||
            (count % RECORDS_BETWEEN_LOOKS == 0 && (was_interrupted() || exports_failed(exports)))) {
            replay->last_cycle = item->cycle;
            return replay->ending != TRACE_DAMAGED;
        }
    }
}

/* The keys are those of a run's statistics. */
static json_t *counts_json(const ReplayCounts *counts) {
    json_t *traps = json_object(), *missed = json_object();
    for (unsigned signal = GCUNIT_NOTIFY; signal < SIGNAL_COUNT; signal++) {
        json_object_set_new(traps, signal_name(signal), json_integer((json_int_t)counts->signals[signal]));
    }
    for (unsigned bit = 0; bit < ACTION_COUNT; bit++) {
        json_object_set_new(missed, action_name(bit), json_integer((json_int_t)counts->missed_actions[bit]));
    }
    return json_pack("{s:{s:I, s:o, s:I, s:I, s:I}, s:{s:I, s:I, s:o}}", "barrier", "assignments",
                     (json_int_t)counts->stores, "traps", traps, "slow_paths", (json_int_t)counts->slow_paths,
                     "deferred", (json_int_t)counts->deferred, "needless", (json_int_t)counts->needless, "check",
                     "stores", (json_int_t)counts->stores, "missed", (json_int_t)counts->missed, "missed_actions",
                     missed);
}

static json_t *replay_statistics(const Replay *replay, const PjsimConfig *config, json_t *description) {
    json_t *unit = json_object();
    for (const char *const *name = unit_options; *name; name++) {
        option_put_json(option_named(*name), config, unit);
    }
    json_t *out = json_pack("{s:i, s:s, s:O, s:o, s:b, s:o}", "format", STATISTICS_FORMAT, "version", pjsim_version(),
                            "run", description, "config", unit, "complete", replay->ending == TRACE_END, "recorded",
                            counts_json(&replay->recorded));
    json_object_update_new(out, counts_json(&replay->replayed));
    return out;
}

static void print_row(const char *label, uint64_t recorded, uint64_t replayed) {
    printf("%-*s%*s%*s\n", LABEL_WIDTH, label, COLUMN_WIDTH, grouped(recorded).text, COLUMN_WIDTH,
           grouped(replayed).text);
}

static void print_counts(const ReplayCounts *recorded, const ReplayCounts *replayed) {
    printf("%*s%*s\n", LABEL_WIDTH + COLUMN_WIDTH, "recorded", COLUMN_WIDTH, "replayed");
    print_row("Assignments", recorded->stores, replayed->stores);
    print_row("Traps", recorded->stores - recorded->signals[GCUNIT_PASS],
              replayed->stores - replayed->signals[GCUNIT_PASS]);
    for (unsigned signal = GCUNIT_NOTIFY; signal < SIGNAL_COUNT; signal++) {
        g_autofree char *label = g_strconcat("  ", signal_name(signal), NULL);
        print_row(label, recorded->signals[signal], replayed->signals[signal]);
    }
    print_row("Software slow paths", recorded->slow_paths, replayed->slow_paths);
    if (recorded->deferred || replayed->deferred) {
        print_row("Left to the logging unit", recorded->deferred, replayed->deferred);
    }
    print_row("Needless traps, slow paths", recorded->needless, replayed->needless);
    print_row("Misses", recorded->missed, replayed->missed);
    for (unsigned bit = 0; bit < ACTION_COUNT && (recorded->missed || replayed->missed); bit++) {
        g_autofree char *label = g_strconcat("  ", action_name(bit), NULL);
        print_row(label, recorded->missed_actions[bit], replayed->missed_actions[bit]);
    }
    if (replayed->missed) {
        const StoreRecord *miss = &replayed->first_miss;
        g_autofree char *place = site_text(replayed->first_miss_site);
        printf("\nFirst miss: %s, at cycle %s\n  holder %s (%s), value %s (%s), needed %s\n", place,
               grouped(miss->cycle).text, region_text(miss->holder.region).text, colour_name(miss->holder.colour),
               region_text(miss->value.region).text, colour_name(miss->value.colour), actions_text(miss->needed).text);
    }
}

static bool report(const Replay *replay, const Invocation *invocation, json_t *description, GError **error) {
    const PjsimConfig *config = invocation->config;
    if (replay->ending != TRACE_END) {
        fprintf(stderr, "pjsim: warning: %s %s; these are its %s stores up to cycle %s\n", invocation->operands[0],
                replay->ending == TRACE_TRUNCATED ? "is truncated" : "was not read to its end",
                grouped(replay->recorded.stores).text, grouped(replay->last_cycle).text);
    }
    if (!config->command->quiet && !config_writes_to_stdout(config)) {
        print_counts(&replay->recorded, &replay->replayed);
    }
    g_autoptr(json_t) statistics = replay_statistics(replay, config, description);
    g_autofree char *text = statistics_text(statistics);
    return !config->stats || output_file_write(config->stats, text, strlen(text), error);
}

static int replay_trace(const Invocation *invocation, GError **error) {
    const char *path = invocation->operands[0];
    if (invocation->operand_count > 1) {
        return refuse(error, "replay takes one trace, and %s is a second", invocation->operands[1]);
    }
    catch_interrupts();
    g_autoptr(TraceReader) reader = trace_open(path, error);
    if (!reader) {
        return PJSIM_EXIT_REFUSED;
    }
    g_autoptr(json_t) description = json_loads(trace_description(reader), 0, NULL);
    Replay replay = {0};
    if (!choose_unit(&replay.unit, invocation->config, description, error)) {
        g_prefix_error(error, "%s: ", path);
        return PJSIM_EXIT_REFUSED;
    }
    g_auto(BarrierUnit) verilog = {0};
    g_autoptr(GString) warnings = g_string_new(NULL);
    if (!barrier_unit_start_alone(&verilog, invocation->config, warnings, error)) {
        return PJSIM_EXIT_REFUSED;
    }
    fputs(warnings->str, stderr);
    replay.unit.clock = verilog.plug.clock;
    replay.unit.instance = verilog.instance;
    g_autoptr(Exports) exports = exports_open(invocation->config, trace_description(reader), error);
    if (!exports) {
        return PJSIM_EXIT_REFUSED;
    }
    if (!read_records(&replay, reader, exports, error) || !exports_finish(exports, replay.last_cycle, error) ||
        !report(&replay, invocation, description, error)) {
        return PJSIM_EXIT_REFUSED;
    }
    return was_interrupted() ? PJSIM_EXIT_INTERRUPTED : 0;
}

const Command replay_command = {
    .name = "replay",
    .operands = "TRACE",
    .summary = "put a store trace through another barrier unit, or export it",
    .description =
        "Reads a trace made by 'run --trace-stores', decides each store again with the unit and GC_CONFIG "
        "chosen here, and counts traps and misses. What is not chosen stays as it was in the run. The exports "
        "show the stores as they were recorded.",
    .option_groups = OPTIONS_RESULTS | OPTIONS_EXPORT | OPTIONS_LIMITS,
    .further_options = unit_options,
    .least_operands = 1,
    .examples =
        {
            {"replay stores.gz --barrier split", "how the same stores would divide among three traps"},
            {"replay stores.gz --tags header --wb-vector 0x10C0", "what a vector would catch, and miss"},
            {"replay stores.gz --gcunit my_unit.v", "try your own Verilog on them"},
            {"replay stores.gz --csv stores.csv --trace-until 1M", "the first million cycles, for a spreadsheet"},
        },
    .run = replay_trace,
};
