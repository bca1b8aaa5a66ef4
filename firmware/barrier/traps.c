/* A barrier trap comes before its store and would return to it, so the entry code makes the store and steps over it. */
#include "firmware/barrier/traps.h"

#include <pj/barrier.h>
#include <pj/chip.h>
#include <pj/trap.h>

#include "firmware/barrier/barrier.h"
#include "firmware/barrier/unit.h"
#include "firmware/runtime/vectors.h"

#define ENTRY PJ_ACCOUNT("barrier.entry") PJ_TRAP PJ_HOT static
#define FINISHING PJ_ACCOUNT("barrier.store") PJ_INLINE

FINISHING bool trapped_on(word opcode) { return pj_trap_byte(0) == opcode; }

FINISHING word operand_index(void) { return pj_trap_byte(1) << 8 | pj_trap_byte(2); }

FINISHING Ref *static_slot(void) { return (Ref *)ref_address(((const word *)pj_read_const_pool())[operand_index()]); }

FINISHING void finish_field(Ref holder, Ref value) {
    Ref *fields = config_handles ? object_fields(holder) : object_header(holder) + 1;
    fields[operand_index()] = value;
    pj_trap_step(3);
}

FINISHING void finish_static(Ref *slot, Ref value) {
    *slot = value;
    pj_trap_step(3);
}

FINISHING void finish_element(Ref array, word index, Ref value) {
    ((Ref *)array_elements(array))[index] = value;
    pj_trap_step(1);
}

/* The three stores leave different operands, so each handler has three entries. Fields are by far the commonest. */
#define ENTRIES(name, handler, critical)                                                                               \
    ENTRY void name##_static(Ref value) {                                                                              \
        Ref *slot = static_slot();                                                                                     \
        finish_static(slot, barrier_apply(handler, static_holder(slot), value, critical));                             \
    }                                                                                                                  \
    ENTRY void name##_element(Ref array, word index, Ref value) {                                                      \
        finish_element(array, index, barrier_apply(handler, array, value, critical));                                  \
    }                                                                                                                  \
    ENTRY void name(Ref holder, Ref value) {                                                                           \
        if (PJ_UNLIKELY(!trapped_on(OP_aputfield_quick))) {                                                            \
            if (trapped_on(OP_aastore_quick)) {                                                                        \
                pj_trap_jump(name##_element);                                                                          \
            }                                                                                                          \
            pj_trap_jump(name##_static);                                                                               \
        }                                                                                                              \
        finish_field(holder, barrier_apply(handler, holder, value, critical));                                         \
    }

/* A merged handler asks what kind of task is running. Otherwise each kind has its own, which knows. */
#define TRAP_FOR(handler)                                                                                              \
    ENTRIES(handler##_trap, handler, config_handlers == HANDLERS_MERGED && critical_task_running)                      \
    ENTRIES(handler##_critical_trap, handler, true)

TRAP_FOR(gc_notify)
TRAP_FOR(gc_notify_0)
TRAP_FOR(gc_notify_1)
TRAP_FOR(gc_notify_1_0)

#define ENTRY_OF(handler)                                                                                              \
    (config_handlers == HANDLERS_PER_KIND && critical_task_running ? handler##_critical_trap : handler##_trap)

void barrier_install_traps(bool cars_are_shared) {
    /* The split units never raise this one, but a user's may. */
    install_trap(TRAP_GC_NOTIFY, ENTRY_OF(gc_notify));
    if (config_unit == UNIT_CHIP) {
        return;
    }
    install_trap(TRAP_GC_NOTIFY_0, cars_are_shared ? ENTRY_OF(gc_notify) : ENTRY_OF(gc_notify_0));
    install_trap(TRAP_GC_NOTIFY_1, ENTRY_OF(gc_notify_1));
    install_trap(TRAP_GC_NOTIFY_1_0, cars_are_shared ? ENTRY_OF(gc_notify) : ENTRY_OF(gc_notify_1_0));
}
