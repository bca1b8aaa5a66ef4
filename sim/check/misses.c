#include "sim/check/misses.h"

#include "sim/guest/places.h"
#include "sim/options/numbers.h"

enum { SHOWN_HOLDERS = 6 };

static void start_line(GString *text, const char *label) { g_string_append_printf(text, "\n  %-9s", label); }

static void append_object(GString *text, const Guest *guest, uint32_t type, Ref object, uint32_t region,
                          Colour colour) {
    if (region == REGION_NONE) {
        g_string_append(text, "null");
        return;
    }
    bool is_static = GUEST_FIELD(guest, type, Class, flags) & CLASS_IS_STATIC_CELL;
    g_autofree char *name = type ? guest_string(guest, GUEST_FIELD(guest, type, Class, name)) : g_strdup("no object");
    g_string_append_printf(text, "%s at 0x%08x: %s", is_static ? "a static field" : name, address_of(object),
                           region_text(region).text);
    if (type && guest->has_colours) {
        g_string_append_printf(text, ", %s", colour_name(colour));
    } else if (type && *guest_object_state(guest, object).text) {
        g_string_append_printf(text, ", %s", guest_object_state(guest, object).text);
    }
}

static uint32_t class_in_header(const Guest *guest, Ref object) {
    return is_object(guest, object) ? guest_class(guest, object) : 0;
}

char *describe_object(const Guest *guest, const Shadow *shadow, Ref reference) {
    const Identities *identities = shadow_identities(shadow);
    uint32_t type = known_object(identities, identities_at(identities, reference))->type;
    GString *text = g_string_new(NULL);
    append_object(text, guest, type || identities->sees_births ? type : class_in_header(guest, reference), reference,
                  guest_region_number(guest, reference), guest_colour(guest, reference));
    return g_string_free(text, false);
}

static void append_operand(GString *text, const Guest *guest, const StoreOperand *operand, Ref object) {
    append_object(text, guest, class_in_header(guest, object), object, operand->region, operand->colour);
    g_string_append_printf(text, ", tag %u%u", operand->seen_tag >> 1, operand->seen_tag & 1U);
}

void append_actions(GString *text, const Guest *guest, unsigned actions) {
    const char *separator = "";
    for (unsigned bit = 0; bit < ACTION_COUNT; bit++) {
        if (actions >> bit & 1) {
            g_string_append_printf(text, "%s%s", separator, guest->action_phrases[bit]);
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

static void append_place(GString *text, const char *label, const Guest *guest, uint32_t pc) {
    g_autofree char *place = describe_pc(guest->image, pc);
    start_line(text, label);
    g_string_append(text, place);
}

static GString *start_with_store(const Guest *guest, const StoreRecord *store, const char *problem) {
    GString *text = g_string_new(NULL);
    g_string_append_printf(text, "check failed: %s", problem);
    append_place(text, "store", guest, store->site);
    g_string_append_printf(text, ", at cycle %s, by %s %u%s", grouped(store->cycle).text,
                           store->critical ? "critical task" : "thread", store->thread,
                           store->marking ? ", during marking" : "");
    start_line(text, "holder");
    append_operand(text, guest, &store->holder, holder_object(store));
    start_line(text, "value");
    append_operand(text, guest, &store->value, store->value.reference);
    return text;
}

static GString *start_with_cycle(const Guest *guest, const char *problem) {
    GString *text = g_string_new(NULL);
    g_string_append_printf(text, "check failed: %s, at cycle %s", problem, grouped(cpu_cycle(guest->cpu)).text);
    return text;
}

char *describe_missed_store(const Guest *guest, const WatchedStore *assignment, const char *problem) {
    const StoreRecord *store = &assignment->record;
    GString *text = start_with_store(guest, store, problem);
    start_line(text, "needed");
    append_actions(text, guest, store->needed);
    start_line(text, "done");
    append_actions(text, guest, store->done);
    start_line(text, "barrier");
    append_path_taken(text, store);
    return g_string_free(text, false);
}

static void append_known_object(GString *text, const char *label, const Guest *guest, const Shadow *shadow,
                                Ref object) {
    g_autofree char *words = describe_object(guest, shadow, object);
    start_line(text, label);
    g_string_append(text, words);
}

static void append_holders(GString *text, const Guest *guest, const Shadow *shadow, const Loss *loss) {
    static const char *const roots[] = {
        [HELD_BY_STACK] = "the stack frame of ",
        [HELD_BY_IMAGE] = "the image's statics and constants",
        [HELD_BY_FIRMWARE] = "a thread or memory area of the firmware",
        [HELD_FOR_FINALIZER] = "a finalizer that has yet to run",
    };
    const Reached *link = &loss->at;
    unsigned depth = 0;
    for (; link->holding <= HELD_AS_REFERENT; link = &g_array_index(loss->reached, Reached, link->source), depth++) {
        if (depth < SHOWN_HOLDERS) {
            append_known_object(text, "holder", guest, shadow,
                                g_array_index(loss->reached, Reached, link->source).reference);
        }
        if (depth < SHOWN_HOLDERS && link->holding == HELD_AS_REFERENT) {
            g_string_append(text, ", whose referent was not cleared");
        }
        if (depth < SHOWN_HOLDERS && link->site) {
            append_place(text, "  store", guest, link->site);
        }
    }
    if (depth > SHOWN_HOLDERS) {
        start_line(text, "");
        g_string_append_printf(text, "and %u more holders", depth - SHOWN_HOLDERS);
    }
    g_autofree char *frame = link->holding == HELD_BY_STACK ? describe_pc(guest->image, link->source) : g_strdup("");
    start_line(text, "root");
    g_string_append_printf(text, "%s%s", roots[link->holding], frame);
}

static const char *problem_of(const PjsimConfig *config, const Loss *loss) {
    static const char *const problems[] = {
        [LOSS_STALE] = "the collector moved an object, and left a reference to where it was",
        [LOSS_NO_OBJECT] = "a reachable reference leads to no object",
        [LOSS_UNSEEN_STORE] = "a reference was stored with no barrier, as a native method or the firmware can",
        [LOSS_OTHER_REFERENT] = "a Reference leads to another object than the one it was made for",
        [LOSS_HEADER] = "the header of a reachable object was overwritten",
        [LOSS_DEAD_OPERAND] = "an assignment uses an object that has been freed, or was never made",
    };
    if (loss->kind != LOSS_REACHABLE) {
        return problems[loss->kind];
    }
    if (loss->cause != DEATH_FREED) {
        return loss->cause == DEATH_OVERWRITTEN ? "another object is taking the place of a reachable one"
                                                : "a scope is about to be freed with a reachable object";
    }
    return config->collector->has_colours ? "the sweep is about to free a reachable object"
                                          : "the collector is about to free a reachable object";
}

char *describe_loss(const Guest *guest, const Shadow *shadow, const PjsimConfig *config, const Loss *loss) {
    const char *problem = problem_of(config, loss);
    GString *text = loss->store ? start_with_store(guest, loss->store, problem) : start_with_cycle(guest, problem);
    append_known_object(text, loss->kind == LOSS_UNSEEN_STORE ? "found" : "object", guest, shadow, loss->at.reference);
    if (loss->reached) {
        append_holders(text, guest, shadow, loss);
    }
    return g_string_free(text, false);
}

char *describe_unmapped_use(const Guest *guest, const UnmappedSlot *where, uint64_t cycle, const char *object,
                            bool is_gone) {
    GString *text =
        start_with_cycle(guest, is_gone ? "an object is used after it was freed or moved, since a stack map left it out"
                                        : "a stack map left out a reference that is still in use");
    start_line(text, "object");
    g_string_append(text, object);
    append_place(text, "used in", guest, cpu_registers(guest->cpu).pc);
    append_place(text, "map of", guest, where->frame.pc);
    g_string_append_printf(text, ", at cycle %s, which lacks ", grouped(cycle).text);
    if (where->slot > where->frame.frame) {
        g_string_append_printf(text, "local %zu", (where->frame.vars - where->slot) / sizeof(Ref));
    } else {
        g_string_append_printf(text, "operand %zu",
                               (where->frame.frame + FRAME_FIRST_OPERAND - where->slot) / sizeof(Ref));
    }
    return g_string_free(text, false);
}

char *describe_stack_alias(const Guest *guest, uint32_t pc, uint32_t address, bool is_store) {
    GString *text =
        start_with_cycle(guest, "an access goes round the stack cache, so on the chip it would meet stale data");
    append_place(text, is_store ? "store" : "load", guest, pc);
    start_line(text, "address");
    g_string_append_printf(text, "0x%08x, one of the top 64 words of the stack", address);
    return g_string_free(text, false);
}
