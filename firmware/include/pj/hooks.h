/*
 * The hooks that make a barrier. docs/barriers.md is the reference.
 *
 * Each has a default that does nothing. A barrier's folder, a collector or a file given to --firmware defines those
 * that it needs. No hook may allocate, collect, throw or switch threads.
 */
#ifndef PJ_HOOKS_H
#define PJ_HOOKS_H

/* It turns on a warning that is meant for users' handlers. */
#pragma clang diagnostic push
#include <pj/barrier.h>
#pragma clang diagnostic pop

#include "firmware/cars.h"

/* ---- Accesses. The linker splices the inline hooks into the Java code, so a member that is not read is free. ---- */

/* A static is the one field of a small immortal object, and C code may present it as a field. */
typedef enum { SLOT_OF_FIELD, SLOT_OF_STATIC, SLOT_OF_ELEMENT } SlotKind;

typedef struct {
    SlotKind kind;
    bool may_use_areas; /* false if the linker knows that the program makes no MemoryArea */
    Ref holder;
    Ref *slot;
    Ref value;
    Ref old_value;
} Write;

/* Inline: whether the store needs barrier_slow_write. The store may yet fail, for a null holder or an index out of
 * bounds, so this must change nothing, and read old_value rather than *slot. */
PJ_BARRIER_PART("cause") bool barrier_before_write(const Write *write);

/* Out of line, just before a store that cannot fail. It may refuse the store, or repair the tag in write->value. The
 * default calls gc_notify. */
PJ_BARRIER_PART("cause") Verdict barrier_slow_write(Write *write);

/* Inline, once the store is made. */
PJ_BARRIER_PART("cause") void barrier_after_write(const Write *write);

/* Unless this constant is true, a store of null may pass no hook. The default goes by the barrier's descriptor. */
PJ_BARRIER_PART("cause") bool barrier_sees_null(void);

typedef struct {
    SlotKind kind;
    Ref holder;
    Ref *slot;
    Ref value; /* as it was loaded; may be null */
} Load;

/* Inline, after each load of a reference. Returns what the program gets. */
PJ_BARRIER_PART("read") Ref barrier_on_load(const Load *load);

/* Some references of one object, which System.arraycopy or clone copies to another or within the same one. */
typedef struct {
    Ref holder;
    Ref *slots;
    Ref source;
    Ref *source_slots;
    word count; /* at least 1 */
} Copy;

/* Returns true if the references may be copied as plain words, or false to have each loaded and stored through the
 * hooks above, or the unit. The default is true only where there is no barrier. */
PJ_BARRIER_PART("cause") bool barrier_before_copy(const Copy *copy);

/* Follows a copy of plain words. */
PJ_BARRIER_PART("cause") void barrier_after_copy(const Copy *copy);

/* ---- A barrier unit. Its traps go to the handlers of <pj/barrier.h>. ---- */

/* What GC_CONFIG should be now. A barrier that has a unit must define this. */
word barrier_gc_config(bool critical);

/* ---- What the runtime and the collector tell a barrier. ---- */

#define PJ_BARRIER_EVENT __attribute__((always_inline))

/* Not 0 while a NoHeapRealtimeThread runs. */
extern word critical_task_running;

/* Once, before any Java code. The default calls barrier_configure. */
void barrier_boot(void);

/* The kind of task or the sharing of cars has changed. A collector calls it too, when its phase changes. */
PJ_BARRIER_EVENT void barrier_configure(void);

/* Does any work that was put off. A collector calls it before it works. */
PJ_BARRIER_EVENT void barrier_drain(void);

/* A scope has got its car and its parent; holds a store that nestedRegions is checking; is about to be freed. */
PJ_BARRIER_EVENT void barrier_scope_opened(Region *scope);
PJ_BARRIER_EVENT void barrier_scope_checked(const Region *scope);
PJ_BARRIER_EVENT void barrier_scope_closing(const Region *scope);

#endif
