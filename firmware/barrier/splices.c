/* Wraps each inline hook in a function for each kind of slot, which the linker copies beside every such access. */
#include "firmware/barrier/barrier.h"
#include "firmware/splicing.h"

PJ_INLINE Ref *slot_at(SlotKind kind, Ref holder, word place) {
    if (kind == SLOT_OF_FIELD) {
        return (Ref *)((config_handles ? (word)(object_fields(holder) - 1) : ref_address(holder)) + place);
    }
    return kind == SLOT_OF_STATIC ? (Ref *)place : element_slot(holder, place);
}

PJ_INLINE Ref holder_at(SlotKind kind, Ref holder, word place) {
    return kind == SLOT_OF_STATIC ? static_holder((Ref *)place) : holder;
}

PJ_INLINE Ref about_to_change(SlotKind kind, Ref holder, word place) {
    if (kind == SLOT_OF_FIELD) {
        Ref field;
        __asm__("agetfield_quick %2" : "=r"(field) : "r"(holder), "i"(SPLICED_FIELD));
        return field;
    }
    return kind == SLOT_OF_STATIC ? *(Ref *)place : element_about_to_change(holder, place);
}

PJ_INLINE Write write_at(SlotKind kind, bool may_use_areas, PARAMETERS) {
    return (Write){kind, may_use_areas, holder_at(kind, holder, place), slot_at(kind, holder, place), value, old_value};
}

#define WRITE_SPLICES(name, kind, may_use_areas)                                                                       \
    SPLICE("barrier.cause") void splice_before_##name(PARAMETERS) {                                                    \
        Write write = write_at(kind, may_use_areas, holder, place, value, about_to_change(kind, holder, place));       \
        LEAVE_IF(barrier_before_write(&write))                                                                         \
    }                                                                                                                  \
    SPLICE("barrier.cause") void splice_after_##name(PARAMETERS) {                                                     \
        Write write = write_at(kind, may_use_areas, holder, place, value, old_value);                                  \
        barrier_after_write(&write);                                                                                   \
    }

#define SPLICES(name, kind)                                                                                            \
    WRITE_SPLICES(name, kind, false)                                                                                   \
    WRITE_SPLICES(name##_among_areas, kind, config_has_memory_areas)                                                   \
    SPLICE("barrier.read") Ref splice_load_##name(PARAMETERS) {                                                        \
        return barrier_on_load(&(Load){kind, holder_at(kind, holder, place), slot_at(kind, holder, place), value});    \
    }

SPLICES(field, SLOT_OF_FIELD)
SPLICES(static, SLOT_OF_STATIC)
SPLICES(element, SLOT_OF_ELEMENT)

/* Never spliced: the linker reads the answer off its code. */
SPLICE("barrier.cause")
void splice_sees_null(PARAMETERS){LEAVE_IF(barrier_sees_null())}

/* For --critical read. */
SPLICE("barrier.read") void splice_critical_read(PARAMETERS) {
    LEAVE_IF(critical_task_running)
}
