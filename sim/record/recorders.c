#include "sim/record/recorders.h"

#include <stdlib.h>

#include "sim/guest/places.h"
#include "sim/guest/stack.h"
#include "sim/measure/statistics.h"
#include "sim/options/options.h"
#include "sim/record/exports.h"
#include "sim/record/kanata.h"
#include "sim/record/lives.h"
#include "sim/record/profile.h"
#include "sim/record/retire_trace.h"
#include "sim/util/error.h"

/* Watching every group is slow, so it is done only from shortly before the traced part until shortly after. */
enum { MARGIN_CYCLES = 1 << 16, CYCLES_BETWEEN_LOOKS = 1 << 20 };

struct Recorders {
    Cpu *cpu;
    const Guest *guest;
    Exports *exports;
    Lives *lives;      /* NULL unless some file takes them */
    GHashTable *sites; /* pc -> StoreSite */

    CpuObserver retire_trace;
    Profile *profile;
    Kanata *kanata;
    ProfileStep before_trap;
    bool is_watching_groups;
    bool profiles_runs;                         /* and not groups, which is exact to the line but slow */
    GHashTable *method_places;                  /* the SourcePlaces of --trace-method */
    bool retires_in_method, executes_in_method; /* whether the last Java code to do so was the method's */
};

static void on_assignment(void *context, const WatchedStore *assignment) {
    Recorders *recorders = context;
    exports_store(recorders->exports, &assignment->record,
                  store_site_at(recorders->sites, recorders->guest->image, assignment->record.site));
}

static bool records_groups(const Recorders *recorders) {
    return recorders->retire_trace.retire || (recorders->profile && !recorders->profiles_runs) || recorders->kanata;
}

static void on_event(void *context, const EventRecord *event) {
    Recorders *recorders = context;
    exports_event(recorders->exports, event);
    if (event->kind == EVENT_THREAD_SWITCH && recorders->profile) {
        profile_switch_thread(recorders->profile, event->thread, event->subject);
    }
    bool is_mark = event->kind == EVENT_MEASURE_BEGIN || event->kind == EVENT_MEASURE_END;
    if (is_mark && exports_limits(recorders->exports)->marked_only && records_groups(recorders)) {
        cpu_stop(recorders->cpu); /* so that recorders_prepare is called again */
    }
}

/* Firmware that a Java method traps into counts as part of it. */
static bool is_in_method(const Recorders *recorders, uint32_t pc, bool *java_is_in_method) {
    if (!recorders->method_places) {
        return true;
    }
    bool is_named = g_hash_table_contains(recorders->method_places, image_place_at(recorders->guest->image, pc));
    if (guest_is_java_pc(recorders->guest, pc)) {
        *java_is_in_method = is_named;
    }
    return is_named || *java_is_in_method;
}

static void on_group(void *context, const CpuRetire *group) {
    Recorders *recorders = context;
    bool admitted = is_in_method(recorders, group->pc, &recorders->retires_in_method) &&
                    limits_admit_cycle(exports_limits(recorders->exports), group->cycle);
    if (admitted && recorders->retire_trace.retire) {
        recorders->retire_trace.retire(recorders->retire_trace.context, group);
    }
    if (recorders->profile) {
        ProfileStep step = {group->cycle, group->pc, group->trap ? 1 : group->size, group->vars,
                            group->trap != TRAP_NONE};
        profile_add(recorders->profile, &step, admitted);
    }
}

static void on_trap(void *context, G_GNUC_UNUSED unsigned type, uint32_t pc) {
    Recorders *recorders = context;
    recorders->before_trap = (ProfileStep){cpu_cycle(recorders->cpu), pc, .vars = cpu_registers(recorders->cpu).vars};
}

static void on_run(void *context, uint32_t pc, unsigned instructions, unsigned trap) {
    Recorders *recorders = context;
    ProfileStep step = {cpu_cycle(recorders->cpu), pc, instructions, cpu_registers(recorders->cpu).vars,
                        trap != TRAP_NONE};
    if (step.is_trap_entry && instructions > 1) {
        const ProfileStep *before = &recorders->before_trap;
        profile_add(recorders->profile, &(ProfileStep){before->cycle, pc, instructions - 1, .vars = before->vars},
                    true);
        step.pc = before->pc;
        step.length = 1;
    }
    profile_add(recorders->profile, &step, true);
}

static void on_cycle(void *context, const CpuStages *stages) {
    Recorders *recorders = context;
    const CpuStage *executing = &stages->stages[CPU_STAGE_E];
    bool in_method = executing->size ? is_in_method(recorders, executing->pc, &recorders->executes_in_method)
                                     : !recorders->method_places || recorders->executes_in_method;
    kanata_add(recorders->kanata, stages,
               in_method && limits_admit_cycle(exports_limits(recorders->exports), stages->cycle));
}

static bool find_method(Recorders *recorders, const char *wanted, GError **error) {
    const GArray *lines = recorders->guest->image->lines;
    recorders->method_places = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < lines->len; i++) {
        const SourcePlace *place = g_array_index(lines, ImageLine, i).place;
        for (const SourcePlace *caller = place; caller; caller = caller->inlined_at) {
            if (caller->function && name_matches(caller->function, wanted)) {
                g_hash_table_add(recorders->method_places, (void *)place);
            }
        }
    }
    return g_hash_table_size(recorders->method_places) ||
           refuse(error, "--trace-method: the program has no class, method or function named %s", wanted);
}

static bool open_group_files(Recorders *recorders, const RecordedRun *run, GError **error) {
    const PjsimConfig *config = run->config;
    const char *paths[] = {config->trace_retire, config->callgrind, config->kanata};
    FILE *files[G_N_ELEMENTS(paths)] = {NULL};
    for (size_t i = 0; i < G_N_ELEMENTS(paths); i++) {
        if (paths[i] && !(files[i] = exports_add_file(recorders->exports, paths[i], error))) {
            return false;
        }
    }
    recorders->retire_trace = files[0] ? retire_trace_observer(files[0]) : (CpuObserver){0};
    recorders->profile = files[1] ? profile_new(files[1], recorders->guest, run->program) : NULL;
    recorders->kanata = files[2] ? kanata_new(files[2], recorders->guest) : NULL;
    bool is_limited =
        config_given(config, "trace-from") || config->trace_until || config->trace_method || config->trace_marked;
    recorders->profiles_runs = recorders->profile && !is_limited && !files[0] && !files[2];
    if (recorders->profiles_runs) {
        profile_resume(recorders->profile, cpu_cycle(recorders->cpu), cpu_registers(recorders->cpu).vars);
        return cpu_observe(recorders->cpu, &(CpuObserver){recorders, .ran = on_run, .trap = on_trap}) ||
               refuse(error, "the core has no room for an observer");
    }
    return true;
}

static bool check_limits(Recorders *recorders, const RecordedRun *run, GError **error) {
    const PjsimConfig *config = run->config;
    if (config->trace_marked && !watcher_has_probe(run->watcher, PROBE_MEASURE_BEGIN)) {
        return refuse(error, "--trace-marked: the program never calls pjsim.Measure.begin()");
    }
    return !config->trace_method || find_method(recorders, config->trace_method, error);
}

static bool follow_objects(Recorders *recorders, const RecordedRun *run, GError **error) {
    if (!guest_runs_java(run->guest) || !exports_take_objects(recorders->exports)) {
        return true;
    }
    recorders->lives = lives_new(run->guest, run->watcher, recorders->exports);
    return recorders->lives || refuse(error, "the core has no room for an observer");
}

Recorders *recorders_new(const RecordedRun *run, GError **error) {
    Recorders *recorders = g_new(Recorders, 1);
    *recorders = (Recorders){run->cpu, run->guest, .sites = g_hash_table_new_full(NULL, NULL, NULL, g_free)};
    g_autofree char *text = statistics_text(run->description);
    if (!check_limits(recorders, run, error) || !(recorders->exports = exports_open(run->config, text, error)) ||
        !open_group_files(recorders, run, error) || !follow_objects(recorders, run, error)) {
        recorders_free(recorders);
        return NULL;
    }
    bool takes_records = exports_take_records(recorders->exports);
    watcher_listen(run->watcher, &(Listener){recorders, .wants_every_assignment = takes_records,
                                             .assignment = takes_records ? on_assignment : NULL, .event = on_event});
    return recorders;
}

void recorders_free(Recorders *recorders) {
    if (recorders) {
        g_clear_pointer(&recorders->profile, profile_free);
        g_clear_pointer(&recorders->kanata, kanata_free);
        exports_free(recorders->exports);
        lives_free(recorders->lives);
        g_hash_table_unref(recorders->sites);
        g_clear_pointer(&recorders->method_places, g_hash_table_unref);
        g_free(recorders);
    }
}

static void watch_groups(Recorders *recorders, bool wanted) {
    if (wanted && !recorders->is_watching_groups) {
        CpuRegisters registers = cpu_registers(recorders->cpu);
        is_in_method(recorders, guest_java_site(recorders->guest, registers.pc, registers.frame),
                     &recorders->retires_in_method);
        recorders->executes_in_method = recorders->retires_in_method;
        if (recorders->profile) {
            profile_resume(recorders->profile, cpu_cycle(recorders->cpu), registers.vars);
        }
        cpu_observe(recorders->cpu,
                    &(CpuObserver){recorders, .retire = on_group, .cycle = recorders->kanata ? on_cycle : NULL});
    } else if (!wanted && recorders->is_watching_groups) {
        cpu_unobserve(recorders->cpu, recorders);
        if (recorders->kanata) {
            kanata_break(recorders->kanata);
        }
    }
    recorders->is_watching_groups = wanted;
}

uint64_t recorders_prepare(Recorders *recorders) {
    const TraceLimits *limits = exports_limits(recorders->exports);
    uint64_t now = cpu_cycle(recorders->cpu), next_look = now + CYCLES_BETWEEN_LOOKS;
    if (!records_groups(recorders)) {
        return next_look;
    }
    uint64_t start = limits->from - MIN(limits->from, MARGIN_CYCLES);
    uint64_t end = limits->until + MIN(CPU_NEVER - limits->until, MARGIN_CYCLES);
    watch_groups(recorders, now >= start && now < end && (!limits->marked_only || limits->in_marked_part));
    return MIN(next_look, now < start ? start : now < end ? end : CPU_NEVER);
}

bool recorders_failed(const Recorders *recorders) { return exports_failed(recorders->exports); }

bool recorders_finish(Recorders *recorders, GError **error) {
    watch_groups(recorders, false);
    if (recorders->profile) {
        profile_write(recorders->profile);
    }
    return exports_finish(recorders->exports, cpu_cycle(recorders->cpu), error);
}
