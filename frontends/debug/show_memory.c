/* The collector, its grey list and root set, the scopes and the threads. */
#include "firmware/config.h"
#include "frontends/debug/code_map.h"
#include "frontends/debug/commands.h"
#include "frontends/debug/values.h"
#include "frontends/debug/views.h"
#include "frontends/explain/store.h"
#include "sim/guest/stack.h"

/* The second bounds the walk of a list that faulty firmware has tied in a loop. */
enum { USUAL_OBJECTS = 20, LONGEST_LIST = 1 << 22 };

#define FOR_EACH_LINKED(node, first, Type, link)                                                                       \
    for (uint32_t node = (first), steps_ = 0; (node) && steps_ < LONGEST_LIST;                                         \
         (node) = GUEST_FIELD(guest, node, Type, link), steps_++)

static bool require_collector(const Debugger *debugger, GError **error) {
    return require_java(debugger, error) &&
           (!guest_infers_regions(debugger->guest) || refuse(error, "with inferred regions there is no collector"));
}

static uint32_t grey_count(const Guest *guest) {
    return (GUEST_FIELD(guest, guest->collector_status, CollectorStatus, grey_top) -
            GUEST_FIELD(guest, guest->collector_status, CollectorStatus, grey_base)) /
           WORD;
}

static const char *phase_name(const Guest *guest) {
    uint32_t phase = GUEST_FIELD(guest, guest->collector_status, CollectorStatus, phase);
    return phase == PHASE_MARKING ? "marking" : phase == PHASE_SWEEPING ? "sweeping" : "idle";
}

static int compare_numbers(const void *a, const void *b, G_GNUC_UNUSED void *unused) {
    return (GPOINTER_TO_UINT(a) > GPOINTER_TO_UINT(b)) - (GPOINTER_TO_UINT(a) < GPOINTER_TO_UINT(b));
}

/* Dead objects count until they are freed. */
static void show_generations(Debugger *debugger) {
    g_autoptr(GTree) trains = g_tree_new_full(compare_numbers, NULL, NULL, NULL);
    bool has_cars = false;
    for (guint index = 1; index < debugger->identities->table->len; index++) {
        const KnownObject *object = known_object(debugger->identities, index);
        if (object->identity && !object->original &&
            guest_region_number(debugger->guest, object->address) == REGION_HEAP) {
            uint64_t order = guest_collection_order(debugger->guest, object->address);
            void *train = GUINT_TO_POINTER(order >> 32);
            g_tree_insert(trains, train,
                          GUINT_TO_POINTER(GPOINTER_TO_UINT(g_tree_lookup(trains, train)) + object->bytes));
            has_cars |= (uint32_t)order != 0;
        }
    }
    for (GTreeNode *node = g_tree_node_first(trains); node; node = g_tree_node_next(node)) {
        unsigned train = GPOINTER_TO_UINT(g_tree_node_key(node));
        g_autofree char *name = !train     ? g_strdup("young")
                                : has_cars ? g_strdup_printf("train %u", train)
                                           : g_strdup("old");
        say(debugger, "%-13s%s bytes of objects\n", name, grouped(GPOINTER_TO_UINT(g_tree_node_value(node))).text);
    }
}

bool info_collector(Debugger *debugger, G_GNUC_UNUSED const char *text, GError **error) {
    const Guest *guest = debugger->guest;
    const PjsimConfig *config = debugger->machine->config;
    if (!require_collector(debugger, error)) {
        return false;
    }
    say(debugger, "phase        %s\ncollections  %u\n", phase_name(guest),
        GUEST_FIELD(guest, guest->collector_status, CollectorStatus, collections));
    if (guest->has_colours) {
        say(debugger, "grey         %s\n", grouped(grey_count(guest)).text);
    }
    if (guest->orders_pages) {
        show_generations(debugger);
    }
    say(debugger, "heap         %s of %s bytes\nregions      %s bytes\n",
        grouped(GUEST_FIELD(guest, guest->memory_usage, MemoryUsage, heap_bytes)).text, grouped(config->heap).text,
        grouped(GUEST_FIELD(guest, guest->memory_usage, MemoryUsage, region_bytes)).text);
    if (config->tags == TAGS_REFERENCE && config->collector->swaps_tags && barrier_sees_stores(config->barrier)) {
        unsigned marked = GUEST_FIELD(guest, guest->collector_status, CollectorStatus, marked_tag) >> REF_TAG_SHIFT;
        say(debugger, "tags         %s means known to be marked, and %s not known\n", tag_name(TAGS_REFERENCE, marked),
            tag_name(TAGS_REFERENCE, marked ^ (TAG_COUNT - 1)));
    }
    return true;
}

static void show_object(Debugger *debugger, Ref object) {
    g_autofree char *text = reference_text(debugger, object);
    say(debugger, "  %s\n", text);
}

static void show_rest(Debugger *debugger, const char *topic, uint64_t shown, uint32_t count) {
    if (shown < count) {
        say(debugger, "  ... 'info %s %u' shows all\n", topic, count);
    }
}

bool info_grey(Debugger *debugger, const char *text, GError **error) {
    const Guest *guest = debugger->guest;
    uint64_t most;
    if (!require_collector(debugger, error) || !parse_count(text, USUAL_OBJECTS, &most, error)) {
        return false;
    }
    uint32_t count = MIN(grey_count(guest), LONGEST_LIST);
    say(debugger, "The collector is %s. The grey list holds %s%s\n", phase_name(guest), grouped(count).text,
        count ? ", the next to be scanned first:" : ".");
    uint32_t top = GUEST_FIELD(guest, guest->collector_status, CollectorStatus, grey_top);
    for (uint32_t i = 1; i <= MIN(count, most); i++) {
        show_object(debugger, guest_word(guest, top - i * WORD));
    }
    show_rest(debugger, "grey", most, count);
    return true;
}

bool info_roots(Debugger *debugger, const char *text, GError **error) {
    const Guest *guest = debugger->guest;
    uint64_t most;
    if (!require_collector(debugger, error) || !parse_count(text, USUAL_OBJECTS, &most, error)) {
        return false;
    }
    g_autoptr(GArray) roots = g_array_new(false, false, sizeof(Ref));
    FOR_EACH_LINKED(region, guest_member(guest, guest->all_regions, 0), Region, next) {
        for (Ref root = GUEST_FIELD(guest, region, Region, roots); address_of(root) && roots->len < LONGEST_LIST;
             root = guest_word(guest, address_of(root) - WORD)) {
            g_array_append_val(roots, root);
        }
    }
    say(debugger, "Besides the stacks, the root set holds %s%s\n", grouped(roots->len).text, roots->len ? ":" : ".");
    for (guint i = 0; i < MIN(roots->len, most); i++) {
        show_object(debugger, g_array_index(roots, Ref, i));
    }
    show_rest(debugger, "roots", most, roots->len);
    return true;
}

static RecordText region_name(const Guest *guest, uint32_t region) {
    return region_text(region ? guest_scope_number(guest, region) : REGION_HEAP);
}

static void show_scope_stack(Debugger *debugger, uint32_t thread) {
    const Guest *guest = debugger->guest;
    g_autofree char *name = names_thread(debugger->names, thread);
    say(debugger, "Thread %u \"%s\"%s: ", GUEST_FIELD(guest, thread, Thread, id), name,
        thread == guest_thread(guest) ? " (running)" : "");
    uint32_t visible = GUEST_FIELD(guest, thread, Thread, scopes);
    say(debugger, "%s", visible ? "" : "heap");
    FOR_EACH_LINKED(entry, visible, ScopeEntry, below) {
        say(debugger, "%s%s%s", steps_ ? " < " : "",
            region_name(guest, GUEST_FIELD(guest, entry, ScopeEntry, region)).text,
            entry == visible ? "" : " (hidden by executeInArea)");
        visible = entry == visible ? GUEST_FIELD(guest, entry, ScopeEntry, outer) : visible;
    }
    say(debugger, "\n");
}

bool info_scopes(Debugger *debugger, G_GNUC_UNUSED const char *text, GError **error) {
    const Guest *guest = debugger->guest;
    if (!require_collector(debugger, error)) {
        return false;
    }
    say(debugger, "Scope stacks, innermost first\n");
    FOR_EACH_LINKED(thread, guest_member(guest, guest->all_threads, 0), Thread, next) {
        say(debugger, "  ");
        show_scope_stack(debugger, thread);
    }
    say(debugger, "Regions in use\n  %-10s car %d\n", "heap", HEAP_CAR);
    FOR_EACH_LINKED(region, guest_member(guest, guest->all_regions, 0), Region, next) {
        uint32_t parent = GUEST_FIELD(guest, region, Region, parent);
        say(debugger, "  %-10s car %u, %s bytes used", region_name(guest, region).text,
            GUEST_FIELD(guest, region, Region, car), grouped(GUEST_FIELD(guest, region, Region, consumed)).text);
        if (GUEST_FIELD(guest, region, Region, depth)) {
            say(debugger, " of %s, %s%s", grouped(GUEST_FIELD(guest, region, Region, capacity)).text,
                parent ? "inside " : "outermost", parent ? region_name(guest, parent).text : "");
        }
        say(debugger, "\n");
    }
    return true;
}

/* The user's own line if the thread has one, since most wait inside the library. */
static uint32_t waiting_place(const Guest *guest, uint32_t thread) {
    GuestFrame at = {.frame = GUEST_FIELD(guest, thread, Thread, frame)};
    uint32_t innermost = 0;
    for (bool found = guest_first_java_frame(guest, &at); found; found = guest_next_java_frame(guest, &at)) {
        innermost = innermost ? innermost : at.pc;
        if (code_is_own(guest, at.pc)) {
            return at.pc;
        }
    }
    return innermost;
}

bool info_threads(Debugger *debugger, G_GNUC_UNUSED const char *text, GError **error) {
    static const char *const states[] = {[THREAD_RUNNABLE] = "runnable",
                                         [THREAD_BLOCKED] = "blocked",
                                         [THREAD_WAITING] = "waiting",
                                         [THREAD_SLEEPING] = "sleeping",
                                         [THREAD_JOINING] = "joining"};
    const Guest *guest = debugger->guest;
    if (!require_java(debugger, error)) {
        return false;
    }
    FOR_EACH_LINKED(thread, guest_member(guest, guest->all_threads, 0), Thread, next) {
        bool is_running = thread == guest_thread(guest);
        uint32_t state = GUEST_FIELD(guest, thread, Thread, state);
        uint32_t pc = is_running ? frame_numbered(debugger, 0)->pc : waiting_place(guest, thread);
        g_autofree char *name = names_thread(debugger->names, thread);
        g_autofree char *place = place_text(debugger->image, visible_place(image_place_at(debugger->image, pc)), pc);
        say(debugger, "%c %u \"%s\", priority %u%s, %s%s%s\n", is_running ? '*' : ' ',
            GUEST_FIELD(guest, thread, Thread, id), name, GUEST_FIELD(guest, thread, Thread, priority),
            GUEST_FIELD(guest, thread, Thread, kind) == TASK_CRITICAL ? ", critical" : "",
            is_running && state == THREAD_RUNNABLE ? "running"
            : state < G_N_ELEMENTS(states)         ? states[state]
                                                   : "?",
            pc ? " in " : "", pc ? place : "");
    }
    return true;
}
