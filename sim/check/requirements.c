#include "sim/check/requirements.h"

#include "sim/check/invariant.h"
#include "sim/util/error.h"

typedef struct {
    const Guest *guest;
    const Watcher *watcher;
    GPtrArray *missing;
} Inventory;

static bool has_symbol(const Inventory *inventory, const char *name) {
    return image_find_symbol(inventory->guest->image, name);
}

static void need_symbol(const Inventory *inventory, const char *name) {
    if (!has_symbol(inventory, name)) {
        g_ptr_array_add(inventory->missing, (char *)name);
    }
}

static void need_probe(const Inventory *inventory, ProbeKind kind) {
    if (!watcher_has_probe(inventory->watcher, kind)) {
        g_ptr_array_add(inventory->missing, (char *)probe_symbol(kind));
    }
}

static void need_collector(const Inventory *inventory, const PjsimConfig *config) {
    const Collector *collector = config->collector;
    if (collector->infers_regions) {
        need_symbol(inventory, "inferred_permanent");
        need_probe(inventory, PROBE_INFERRED_DESTROY);
        return;
    }
    need_symbol(inventory, "collector_status");
    if (collector->has_colours) {
        need_probe(inventory, PROBE_START_MARKING);
        need_probe(inventory, PROBE_START_SWEEPING);
        need_probe(inventory, PROBE_END_CYCLE);
    }
    if (collector->has_colours && collector->has_memory_areas) {
        need_probe(inventory, PROBE_COLLECTOR_WORK);
        need_probe(inventory, PROBE_HEAP_FREE_RUN);
        need_probe(inventory, PROBE_PAGES_FREE);
        need_probe(inventory, PROBE_LARGE_FREE);
    }
    if (collector->moves) {
        need_probe(inventory, PROBE_MOVE);
    }
}

/* The linker leaves out what a program cannot reach, so these are needed only beside the code that calls them. */
static void need_what_the_program_uses(const Inventory *inventory, const PjsimConfig *config) {
    if (has_symbol(inventory, "Java_java_lang_Thread_launch")) {
        need_probe(inventory, PROBE_THREAD_BEGIN);
        need_probe(inventory, PROBE_THREAD_END);
        need_probe(inventory, PROBE_THREAD_SWITCH);
    }
    if (config->collector->has_memory_areas && has_symbol(inventory, "Java_pjsim_internal_Scopes_pushEntered")) {
        need_probe(inventory, PROBE_REGION_OPENED);
        need_probe(inventory, PROBE_REGION_RECLAIM);
    }
    if (has_symbol(inventory, "java.lang.Finalizer.startDaemon()V")) {
        need_probe(inventory, PROBE_FINALIZER_OWED);
        need_probe(inventory, PROBE_FINALIZER_RUNS);
    }
    if (!config->collector->infers_regions && has_symbol(inventory, "Java_java_lang_ref_Reference_watch")) {
        need_probe(inventory, PROBE_REFERENCE_MADE);
    }
}

bool image_can_be_checked(const Guest *guest, const Watcher *watcher, const PjsimConfig *config, GError **error) {
    static const char *const always[] = {"image_end", "java_code_end", "java_methods", "java_methods_end",
                                         "current_thread"};
    g_autoptr(GPtrArray) missing = g_ptr_array_new();
    Inventory inventory = {guest, watcher, missing};
    for (size_t i = 0; i < G_N_ELEMENTS(always); i++) {
        need_symbol(&inventory, always[i]);
    }
    /* Notes are as old as descriptors. The summary says what is lost without them. */
    if (image_section(guest->image, DESCRIPTORS_SECTION)) {
        need_probe(&inventory, PROBE_NEW_OBJECT);
    }
    need_collector(&inventory, config);
    need_what_the_program_uses(&inventory, config);
    if (missing->len) {
        g_ptr_array_add(missing, NULL);
        g_autofree char *names = g_strjoinv(", ", (GStrv)missing->pdata);
        return refuse(error, "--check cannot watch this image, which lacks %s", names);
    }
    return !invariant_rule(config)->ends_marking || config->collector->has_colours ||
           refuse(error, "--invariant speaks of colours, which the collector %s does not have; use --invariant none",
                  config->collector->name);
}
