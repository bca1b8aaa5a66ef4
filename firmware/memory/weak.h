/* Soft, weak and phantom references, as the rest of the runtime sees them. */
#ifndef FIRMWARE_MEMORY_WEAK_H
#define FIRMWARE_MEMORY_WEAK_H

#include <pj/collector.h>

typedef bool DeathTest(Ref object);

/* The first three are the stages of deaths_settle. */
typedef struct {
    /* Visits what living soft references hold, and the references that wait to be enqueued. Returns whether there is
     * more to trace. */
    bool (*keep)(DeathTest *is_dead, SlotVisitor *visit);
    /* Comes before finalizers revive anything. */
    void (*clear_weak)(DeathTest *is_dead);
    /* Comes last, and revives nothing. */
    void (*finish)(DeathTest *is_dead, SlotVisitor *visit);
    /* Collects, with soft references taken for weak. Returns whether it cleared any. */
    bool (*give_up_soft)(void);
} WeakSupport;

/* Null until the program makes its first Reference. Being volatile, it keeps that code out of a program that cannot. */
extern const WeakSupport *volatile weak_support;

#endif
