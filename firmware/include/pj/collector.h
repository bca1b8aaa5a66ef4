/*
 * A collector: the hooks that it defines, and what the runtime offers it. docs/plugins.md is the reference, and
 * docs/own-collector.md builds one in steps.
 *
 * It is linked with the runtime and optimised as one program, so a hook costs what the same code would cost in line.
 * No thread is switched while a hook runs, except that critical tasks run where it calls threads_poll.
 */
#ifndef PJ_COLLECTOR_H
#define PJ_COLLECTOR_H

#include <pj/runtime.h>
#include <pj/space.h>
#include <pj/threads.h>

/* Cycles go to these accounts. Code that is not marked inherits its caller's. */
#define PJ_COLLECTOR PJ_ACCOUNT("collector")
#define PJ_ALLOCATOR PJ_ACCOUNT("allocation")
#define PJ_INLINE_HOOK __attribute__((always_inline))

enum {
    QUICK_BYTES_MAX = 64,   /* with the handle, if there is one */
    SMALL_ARRAY_MAX = 2036, /* a larger array would waste too much of a page */
    HANDLE_BYTES = 8,
    UNLIMITED_WORK = INT32_MAX,
};

/* ---- Hooks that every collector defines. ---- */

/* Called once, before any Java code. The heap may take settings.heap_bytes. */
void collector_boot(void);

/* Returns a cleared object of `bytes`, header included, or 0 if there is no room even after collecting. The header is
 * written with pj_note_new_object. The runtime writes an array's length afterwards. */
Ref collector_allocate(word header, word bytes);

/* System.gc(): frees all that is unreachable now. */
void collector_collect(void);

/* ---- Hooks that have defaults. ---- */

/* The same as collector_allocate for up to QUICK_BYTES_MAX, put in line in the handlers of `new`, and with
 * allocates-inline in the Java code too. It returns 0 to have collector_allocate called, as the default does, and does
 * not collect. */
PJ_INLINE_HOOK PJ_ALLOCATOR Ref collector_allocate_quickly(word header, word bytes);

/* For an array of more than SMALL_ARRAY_MAX. The default is collector_allocate. */
Ref collector_allocate_large(word header, word bytes);

/* Takes one turn of about `bytes` of work, starting a cycle if none is under way, and holds the cycle there. A
 * collector that stops the world makes its smallest whole collection. The default is collector_collect. */
void collector_step(int32_t bytes);

/* Runtime.totalMemory() and freeMemory(), without any room that is kept for copies. The defaults go by
 * settings.heap_bytes and memory_usage.heap_used. */
word collector_total_bytes(void);
word collector_free_bytes(void);

/* Reference.get() is about to give the program this heap object, to which no path that the collector traces may lead.
 * A collector that keeps a snapshot, or has a read barrier, must treat it as reached. The default returns *slot. */
Ref collector_load_referent(Ref *slot);

/* A scope is about to be freed, with its objects. */
PJ_INLINE_HOOK void collector_forget_scope(Region *scope);

/* Without memory areas: the library starts (1) or ends (-1) what it would otherwise do in immortal memory. */
void collector_grant_grace(int32_t step);

/* A word that belongs to the running thread, such as a register, is saved before a switch and restored after it. */
PJ_INLINE_HOOK word collector_save_thread(void);
PJ_INLINE_HOOK void collector_restore_thread(word saved);

/* ---- Phases. The host watches these calls, and measures pauses by them. ---- */

extern CollectorStatus collector_status;

PJ_INLINE bool collector_is_marking(void) { return collector_status.phase == PHASE_MARKING; }

/* Each pause of the program lies between these two. `bytes` is its budget, or UNLIMITED_WORK. */
PROBE void collector_work(int32_t bytes);
PROBE void collector_rest(void);

/* Each cycle calls these in order, inside pauses. Sweeping starts once all that lives is marked or copied. */
PROBE void collector_start_marking(void);
PROBE void collector_start_sweeping(void);
PROBE void collector_end_cycle(void);

/* Tells the host that the objects in this range are gone. pages_free and large_free tell it by themselves. A collector
 * may define it, to do its own work there. */
PROBE void heap_free_run(word start, word end);

/* ---- Slots and roots. A visitor may rewrite its slot, which may hold null or lead outside the heap. Each of these
 * functions visits a slot once. ---- */

typedef void SlotVisitor(Ref *slot);

PJ_INLINE void slots_visit(Ref *slot, word count, SlotVisitor *visit) {
    for (Ref *end = slot + count; slot != end; slot++) {
        visit(slot);
    }
}

PJ_INLINE void object_visit_slots(Ref object, SlotVisitor *visit) {
    const Class *type = object_class(object);
    if (type->references.count) {
        for (const ReferenceRun *run = &type->references; run; run = run->next) {
            slots_visit(object_fields(object) + run->first, run->count, visit);
        }
    } else if (type->kind == CLASS_REFERENCE_ARRAY) {
        slots_visit(array_elements(object), array_length(object), visit);
    }
}

/* The roots that no barrier guards: the stacks, what natives hold, and the firmware's own records. Monitors and lock
 * registers follow their objects' moves here. Unless the collector moves objects, critical tasks may run meanwhile. */
void roots_visit_threads(SlotVisitor *visit);

/* The statics, and the other objects outside the heap that may refer to it. */
void roots_visit_outside(SlotVisitor *visit);

PJ_INLINE void roots_visit(SlotVisitor *visit) {
    roots_visit_threads(visit);
    roots_visit_outside(visit);
}

/* ---- Deaths. ---- */

/* Call when tracing has found all that it can. `is_dead` is asked of heap objects, by their references from before the
 * cycle. Those with a finalizer to run, or a soft reference, are visited, and so revived. While it returns true, trace
 * on and call again. When it returns false it has cleared the references to the dead: end marking in the same pause. */
bool deaths_settle(bool (*is_dead)(Ref object), SlotVisitor *visit);

/* ---- Moves. ---- */

PJ_INLINE bool object_has_moved(Ref object) { return *object_header(object) & HEADER_FORWARDED_BIT; }

PJ_INLINE Ref object_moved_to(Ref object) { return *object_header(object) - HEADER_FORWARDED_BIT; }

void identity_hash_move(Ref from, Ref to);

/* Call once the object has been copied whole, with the header's two low flags. `to` has its tag and handle bit. */
PJ_INLINE void object_moved(Ref from, Ref to) {
    if (PJ_UNLIKELY(*object_header(from) & HEADER_HASHED_BIT)) {
        identity_hash_move(from, to);
    }
    pj_note_move(object_header(from), to + HEADER_FORWARDED_BIT);
}

/* Copies `bytes` of an object, header and all, to the address in `to`, and calls object_moved. */
PJ_INLINE void object_move(Ref from, Ref to, word bytes) {
    const word *source = object_header(from);
    word *copy = object_header(to), *end = (word *)((word)copy + bytes);
    do {
        *copy++ = *source++;
    } while (copy != end);
    object_moved(from, to);
}

#endif
