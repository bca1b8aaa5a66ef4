/* A barrier trap comes before its store and would return to it, so the entry code makes the store and steps over it. */
#include "firmware/barriers/trap/entries.h"

#include <pj/chip.h>
#include <pj/trap.h>

#include "firmware/barrier/barrier.h"
#include "firmware/runtime/vectors.h"

#define ENTRY PJ_ACCOUNT("barrier.entry") PJ_TRAP PJ_HOT static
#define FINISHING PJ_ACCOUNT("barrier.store") PJ_INLINE
/* Less likely than not, but common enough to be compiled with care. */
#define SELDOM(condition) __builtin_expect_with_probability(condition, true, 0.3)

/* The instruction's operand, in bytes. Both halves are loaded before either is used, so that neither is waited for. */
FINISHING word operand_offset(void) {
    const volatile uint8_t *instruction = (const uint8_t *)pj_trap_pc();
    word high = instruction[1], low = instruction[2];
    __asm__ volatile("");
    return (high << 10) + (low << 2);
}

FINISHING Ref *static_slot(void) {
    word offset = operand_offset();
    word entry = *(const word *)(offset + pj_read_const_pool());
    return (Ref *)(config_tags == TAGS_HEADER ? ref_address(entry) : entry);
}

/* The word before the field, since a store adds the rest for nothing. */
FINISHING Ref *before_field(Ref holder) {
    word offset = operand_offset();
    return (Ref *)(offset + (config_handles ? (word)(object_fields(holder) - 1) : ref_address(holder)));
}

FINISHING void finish(Ref *slot, Ref value) {
    *slot = value;
    pj_trap_step(3);
}

/* The store of an int follows a handle sooner than C can, and passes no barrier. */
FINISHING void finish_element(Ref array, word index, Ref value) {
    __asm__ volatile("iastore" : : "r"(array), "r"(index), "r"(value) : "memory");
    pj_trap_step(1);
}

/*
 * The three stores leave different operands. A field has the two that the entry declares. A static has one fewer, so
 * that `holder` is not its own, and an element has one more, which needs another entry.
 */
#define ENTRIES(name, handler, is_critical)                                                                            \
    ENTRY void name##_element(Ref array, word index, Ref value) {                                                      \
        Assignment store = {array, value, element_slot(array, index)};                                                 \
        finish_element(array, index, barrier_handle(handler, store, is_critical));                                     \
    }                                                                                                                  \
    ENTRY void name(Ref holder, Ref value) {                                                                           \
        uint8_t opcode = *(const volatile uint8_t *)pj_trap_pc();                                                      \
        bool critical = is_critical;                                                                                   \
        if (SELDOM(opcode != OP_aputfield_quick)) {                                                                    \
            if (SELDOM(opcode == OP_aastore_quick)) {                                                                  \
                pj_trap_jump(name##_element);                                                                          \
            }                                                                                                          \
            Ref *slot = static_slot();                                                                                 \
            finish(slot, barrier_handle(handler, (Assignment){static_holder(slot), value, slot}, critical));           \
            pj_trap_return_popping(1);                                                                                 \
        }                                                                                                              \
        Ref *before = before_field(holder);                                                                            \
        finish(before + 1, barrier_handle(handler, (Assignment){holder, value, before + 1}, critical));                \
    }

/* Volatile, so that it is loaded while the opcode is on its way, in a cycle that would be lost. */
#define CRITICAL_TASK_RUNS (*(volatile word *)&critical_task_running)

/* A merged handler asks what kind of task is running. Otherwise each kind has its own, which knows. */
#define TRAP_FOR(handler)                                                                                              \
    ENTRIES(handler##_trap, handler, config_handlers == HANDLERS_MERGED && CRITICAL_TASK_RUNS)                         \
    ENTRIES(handler##_critical_trap, handler, true)

TRAP_FOR(gc_notify)
TRAP_FOR(gc_notify_0)
TRAP_FOR(gc_notify_1)
TRAP_FOR(gc_notify_1_0)

#define ENTRY_OF(handler)                                                                                              \
    (config_handlers == HANDLERS_PER_KIND && critical_task_running ? handler##_critical_trap : handler##_trap)

void barrier_install_traps(bool cars_are_shared) {
    /* Entries lie in the order in which they are named, so the seldom used are the ones to spill from the hot code. */
    if (config_unit != UNIT_CHIP) {
        install_trap(TRAP_GC_NOTIFY_1, ENTRY_OF(gc_notify_1));
        install_trap(TRAP_GC_NOTIFY_0, ENTRY_OF(gc_notify_0));
        install_trap(TRAP_GC_NOTIFY_1_0, ENTRY_OF(gc_notify_1_0));
    }
    if (config_unit != UNIT_CHIP && cars_are_shared) {
        install_trap(TRAP_GC_NOTIFY_0, ENTRY_OF(gc_notify));
        install_trap(TRAP_GC_NOTIFY_1_0, ENTRY_OF(gc_notify));
    }
    /* The split units never raise this one, but a user's may. */
    install_trap(TRAP_GC_NOTIFY, ENTRY_OF(gc_notify));
}
