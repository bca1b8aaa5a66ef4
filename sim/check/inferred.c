/* Confirms the region analysis from what the program really does. It takes regions from page headers, and knows
 * nothing of families. */
#include "sim/check/inferred.h"

#include "firmware/collectors/inferred/pages.h"
#include "sim/guest/places.h"
#include "sim/options/numbers.h"

/* A region ends in the frame that made it, and older frames have not run since. Searching them all at each return
 * would take time in the square of the depth. */
enum { FRAMES_TO_SEARCH = 16 };

static uint32_t region_of(const Guest *guest, Ref object) {
    uint32_t address = address_of(object);
    return address < guest->image_end
               ? guest->inferred_permanent
               : GUEST_FIELD(guest, address - address % INFERRED_PAGE_BYTES, InferredPage, region);
}

static char *describe_in_region(const Guest *guest, Ref object) {
    uint32_t type = is_object(guest, object) ? guest_class(guest, object) : 0, region = region_of(guest, object);
    g_autofree char *name = type ? guest_string(guest, GUEST_FIELD(guest, type, Class, name)) : g_strdup("no object");
    const char *what = GUEST_FIELD(guest, type, Class, flags) & CLASS_IS_STATIC_CELL ? "a static field" : name;
    return region == guest->inferred_permanent
               ? g_strdup_printf("%s at 0x%08x, in the permanent region", what, address_of(object))
               : g_strdup_printf("%s at 0x%08x, in the region at 0x%08x", what, address_of(object), region);
}

char *check_inferred_store(const Guest *guest, const StoreRecord *store) {
    Ref holder = holder_object(store), value = store->value.reference;
    uint32_t region = region_of(guest, value);
    if (region == guest->inferred_permanent || region == region_of(guest, holder)) {
        return NULL;
    }
    g_autofree char *place = describe_pc(guest->image, store->site);
    g_autofree char *holder_text = describe_in_region(guest, holder), *value_text = describe_in_region(guest, value);
    return g_strdup_printf(
        "check failed: a reference crosses regions\n  store    %s, at cycle %s\n  holder   %s\n  value    %s", place,
        grouped(store->cycle).text, holder_text, value_text);
}

char *check_inferred_destruction(const Guest *guest, Shadow *shadow, uint32_t region, bool in_every_frame) {
    if (region == guest->inferred_permanent) {
        return NULL;
    }
    /* Java code calls the firmware directly, which leaves its pc and VARS on the stack and makes no frame. */
    CpuRegisters registers = cpu_registers(guest->cpu);
    GuestFrame caller = {.pc = cpu_peek_stack(guest->cpu, 0) - 1,
                         .vars = cpu_peek_stack(guest->cpu, 1),
                         .frame = registers.frame,
                         .end = registers.vars};
    const GArray *held = shadow_trace_stacks(shadow, caller, in_every_frame ? UINT32_MAX : FRAMES_TO_SEARCH);
    for (guint i = 0; i < held->len; i++) {
        const Reached *reached = &g_array_index(held, Reached, i);
        if (region_of(guest, reached->reference) == region) {
            g_autofree char *place = describe_pc(guest->image, caller.pc),
                            *object = describe_in_region(guest, reached->reference);
            g_autofree char *root = describe_pc(guest->image, reached->source);
            return g_strdup_printf("check failed: a region is about to be freed with a reachable object\n"
                                   "  freed by %s, at cycle %s\n  object   %s\n  root     %s%s",
                                   place, grouped(cpu_cycle(guest->cpu)).text, object,
                                   reached->holding == HELD_BY_STACK ? "the stack frame of "
                                                                     : "a thread of the firmware",
                                   reached->holding == HELD_BY_STACK ? root : "");
        }
    }
    return NULL;
}
