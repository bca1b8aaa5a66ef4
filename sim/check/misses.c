#include "sim/check/misses.h"

#include "sim/guest/places.h"
#include "sim/options/numbers.h"

enum { SHOWN_HOLDERS = 6 };

static void start_line(GString *text, const char *label) { g_string_append_printf(text, "\n  %-9s", label); }

static void append_object(GString *text, const Guest *guest, Ref object, uint32_t region, Colour colour) {
    if (region == REGION_NONE) {
        g_string_append(text, "null");
        return;
    }
    uint32_t type = is_object(guest, object) ? guest_class(guest, object) : 0;
    bool is_static = GUEST_FIELD(guest, type, Class, flags) & CLASS_IS_STATIC_CELL;
    g_autofree char *name = type ? guest_string(guest, GUEST_FIELD(guest, type, Class, name)) : g_strdup("no object");
    g_string_append_printf(text, "%s at 0x%08x: %s, %s", is_static ? "a static field" : name, address_of(object),
                           region_text(region).text, colour_name(colour));
}

static void append_present_object(GString *text, const Guest *guest, Ref object) {
    append_object(text, guest, object, guest_region_number(guest, object), guest_colour(guest, object));
}

static void append_operand(GString *text, const Guest *guest, const StoreOperand *operand, Ref object) {
    append_object(text, guest, object, operand->region, operand->colour);
    g_string_append_printf(text, ", tag %u%u", operand->seen_tag >> 1, operand->seen_tag & 1U);
}

void append_actions(GString *text, unsigned actions) {
    static const char *const phrases[ACTION_COUNT] = {"grey the value", "add the holder to the root set",
                                                      "compare the two scopes", "throw IllegalAssignmentError"};
    const char *separator = "";
    for (unsigned bit = 0; bit < ACTION_COUNT; bit++) {
        if (actions >> bit & 1) {
            g_string_append_printf(text, "%s%s", separator, phrases[bit]);
            separator = ", and ";
        }
    }
    g_string_append(text, actions ? "" : "nothing");
}

static void append_path_taken(GString *text, const StoreRecord *store) {
    if (store->kind == STORE_COPY || store->slow_path) {
        g_string_append(text, store->slow_path ? "the software slow path ran" : "the firmware made the store");
        return;
    }
    g_string_append(text, store->deferred ? "left to the log, which did not see to it in time; " : "");
    unsigned bit = store->holder.seen_tag << 2 | store->value.seen_tag;
    g_string_append_printf(text, "%s%s (GC_CONFIG 0x%08x, whose WB_VECTOR bit %u is %s; PSR.GCE %s)",
                           store->signal == GCUNIT_PASS ? "no trap" : "trap ",
                           store->signal == GCUNIT_PASS ? "" : signal_name(store->signal), store->gc_config, bit,
                           store->gc_config >> bit & 1 ? "set" : "clear", store->page_check ? "set" : "clear");
}

char *describe_missed_store(const Guest *guest, const Assignment *assignment, const char *problem) {
    const StoreRecord *store = &assignment->record;
    g_autofree char *place = describe_pc(guest->image, store->site);
    GString *text = g_string_new(NULL);
    g_string_append_printf(text, "check failed: %s", problem);
    start_line(text, "store");
    g_string_append_printf(text, "%s, at cycle %s, by %s %u%s", place, grouped(store->cycle).text,
                           store->critical ? "critical task" : "thread", store->thread,
                           store->marking ? ", during marking" : "");
    start_line(text, "holder");
    append_operand(text, guest, &store->holder, holder_object(store));
    start_line(text, "value");
    append_operand(text, guest, &store->value, store->value.reference);
    start_line(text, "needed");
    append_actions(text, store->needed);
    start_line(text, "done");
    append_actions(text, store->done);
    start_line(text, "barrier");
    append_path_taken(text, store);
    return g_string_free(text, false);
}

static void append_holders(GString *text, const Reach *reach, const Reached *link, const WordMap *writers) {
    const Guest *guest = reach->guest;
    unsigned depth = 0;
    for (; link->origin == FROM_OBJECT; link = &g_array_index(reach->found, Reached, link->source), depth++) {
        if (depth >= SHOWN_HOLDERS) {
            continue;
        }
        start_line(text, "holder");
        append_present_object(text, guest, g_array_index(reach->found, Reached, link->source).object);
        if (word_map_get(writers, link->slot)) {
            g_autofree char *place = describe_pc(guest->image, word_map_get(writers, link->slot));
            start_line(text, "  store");
            g_string_append(text, place);
        }
    }
    if (depth > SHOWN_HOLDERS) {
        start_line(text, "");
        g_string_append_printf(text, "and %u more holders", depth - SHOWN_HOLDERS);
    }
    g_autofree char *frame = describe_pc(guest->image, link->source);
    start_line(text, "root");
    g_string_append(text, link->origin == FROM_STACK   ? "the stack frame of "
                          : link->origin == FROM_IMAGE ? "the image's statics and constants"
                                                       : "a thread, memory area or finalizer of the firmware");
    g_string_append(text, link->origin == FROM_STACK ? frame : "");
}

char *describe_lost_object(const Guest *guest, const Reach *reach, const Reached *lost, const WordMap *writers,
                           const char *problem) {
    GString *text = g_string_new(NULL);
    g_string_append_printf(text, "check failed: %s, at cycle %s", problem, grouped(cpu_cycle(guest->cpu)).text);
    start_line(text, "object");
    append_present_object(text, guest, lost->object);
    if (reach) {
        append_holders(text, reach, lost, writers);
    }
    return g_string_free(text, false);
}
