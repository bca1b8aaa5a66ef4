#include "frontends/verify/staging.h"

#include "sim/guest/stack.h"

/* Local variables of Case.store in workloads/battery. */
enum { LOCAL_HOLDER = 1, LOCAL_VALUE = 3 };

static bool setting_is_right(const Guest *guest, Case each, const Claims *claims) {
    uint32_t flags = GUEST_FIELD(guest, guest_thread(guest), Thread, flags);
    unsigned task = flags & THREAD_IS_CRITICAL   ? BY_CRITICAL_TASK
                    : flags & THREAD_IS_REALTIME ? BY_REALTIME_THREAD
                                                 : BY_PLAIN_THREAD;
    bool cars_are_shared =
        claims->has_areas && GUEST_FIELD(guest, guest->memory_usage, MemoryUsage, sharing_scopes) > 1;
    return GUEST_FIELD(guest, guest->collector_status, CollectorStatus, phase) == each.on[AXIS_PHASE] &&
           task == each.on[AXIS_TASK] && cars_are_shared == (each.on[AXIS_CARS] == CARS_SHARED);
}

static bool colour_is_right(const Guest *guest, Ref object, unsigned operand, const Claims *claims) {
    static const Colour colours[] = {[OPERAND_WHITE] = COLOUR_WHITE,
                                     [OPERAND_GREY] = COLOUR_GREY,
                                     [OPERAND_BLACK] = COLOUR_BLACK,
                                     [OPERAND_STALE_GREY] = COLOUR_GREY,
                                     [OPERAND_STALE_BLACK] = COLOUR_BLACK};
    bool names_colour = claims->has_colours && operand >= OPERAND_WHITE && operand <= OPERAND_STALE_BLACK;
    return !names_colour || guest_colour(guest, object) == colours[operand];
}

static bool tag_is_right(const Guest *guest, Ref value, unsigned operand, const Claims *claims) {
    bool is_stale = (value ^ GUEST_FIELD(guest, guest->collector_status, CollectorStatus, marked_tag)) & REF_TAG_BITS;
    return !claims->has_stale_tags || !operand_is_in_heap(operand) ||
           is_stale == (operand == OPERAND_WHITE || operand == OPERAND_STALE_GREY || operand == OPERAND_STALE_BLACK);
}

bool case_is_staged(const Guest *guest, Case each, const Claims *claims) {
    CpuRegisters registers = cpu_registers(guest->cpu);
    GuestFrame caller = {.pc = registers.pc, .vars = registers.vars, .frame = registers.frame};
    if (!guest_next_java_frame(guest, &caller)) {
        return false;
    }
    Ref holder = guest_word(guest, caller.vars - LOCAL_HOLDER * sizeof(Ref));
    Ref value = guest_word(guest, caller.vars - LOCAL_VALUE * sizeof(Ref));
    return setting_is_right(guest, each, claims) && colour_is_right(guest, holder, each.on[AXIS_HOLDER], claims) &&
           colour_is_right(guest, value, each.on[AXIS_VALUE], claims) &&
           tag_is_right(guest, value, each.on[AXIS_VALUE], claims);
}

static bool region_is_right(uint32_t region, unsigned operand) {
    if (operand_is_in_scope(operand)) {
        return region >= REGION_FIRST_SCOPE;
    }
    return region == (operand_is_in_heap(operand) ? REGION_HEAP
                      : operand == OPERAND_NULL   ? REGION_NONE
                                                  : REGION_IMMORTAL);
}

bool store_is_of_case(const StoreRecord *store, Case each) {
    bool in_one_scope = store->holder.region >= REGION_FIRST_SCOPE && store->holder.region == store->value.region;
    return (store->kind == STORE_STATIC) == (each.on[AXIS_KIND] == KIND_STATIC) &&
           region_is_right(store->holder.region, each.on[AXIS_HOLDER]) &&
           region_is_right(store->value.region, each.on[AXIS_VALUE]) &&
           in_one_scope == (operand_is_in_scope(each.on[AXIS_HOLDER]) && each.on[AXIS_VALUE] == OPERAND_SCOPE);
}
