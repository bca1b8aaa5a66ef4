/* The remembered set as a list of slots, each with its holder if the old space wants that. It lies outside the heap. */
#include <string.h>

#include "firmware/collectors/nursery/old.h"
#include "firmware/collectors/nursery/remembered.h"

#pragma clang diagnostic ignored "-Wunused-parameter"

enum { FIRST_LIST_BYTES = 16 << 10 };

typedef struct {
    word *top, *end, *base;
} SlotList;

static SlotList slots;
/* Those that may lie in a scope, which must be forgotten with it. They are sorted out when a scope is next freed, so
 * that a store does not pay for the question. */
static SlotList scoped_slots;
static word *sorted_until;

PJ_INLINE word entry_words(void) { return old_follows_slots() ? 2 : 1; }

/* The shorter list is not freed, since the host would take that for the end of the handler. */
static void resize(SlotList *list, word bytes) {
    word *base = system_allocate(bytes), count = list->top - list->base;
    if (count) {
        memcpy(base, list->base, count * sizeof(word));
    }
    *list = (SlotList){base + count, base + bytes / sizeof(word), base};
}

PJ_WEAK void remembered_boot(void) {
    resize(&slots, FIRST_LIST_BYTES);
    sorted_until = slots.base;
}

PJ_INLINE void keep_entry(word **top, const word *entry) {
    for (word i = 0; i < entry_words(); i++) {
        *(*top)++ = entry[i];
    }
}

/* A handler cannot collect, so a full list drops its repeats and the slots that no longer matter, or else grows. */
PJ_COLD PJ_NOINLINE static void tidy(SlotList *list) {
    word *top = list->base;
    for (const word *entry = list->base; entry != list->top; entry += entry_words()) {
        Ref *slot = (Ref *)*entry;
        if (!(*slot & SLOT_SEEN_BIT) && (old_follows_slots() ? in_heap(*slot) : is_young(*slot))) {
            *slot |= SLOT_SEEN_BIT;
            keep_entry(&top, entry);
        }
    }
    list->top = top;
    for (const word *entry = list->base; entry != top; entry += entry_words()) {
        *(Ref *)*entry &= ~SLOT_SEEN_BIT;
    }
    if (top - list->base >= list->end - top) {
        resize(list, list->base ? 2 * sizeof(word) * (list->end - list->base) : FIRST_LIST_BYTES);
    }
    if (list == &slots) {
        sorted_until = list->base;
    }
}

PJ_INLINE void append(SlotList *list, Ref holder, Ref *slot) {
    if (PJ_UNLIKELY(list->top == list->end)) {
        tidy(list);
    }
    keep_entry(&list->top, (word[]){(word)slot, holder});
}

PJ_WEAK void remember_store(Ref holder, Ref *slot) { append(&slots, holder, slot); }

PJ_WEAK void remember_again(Ref holder, Ref *slot) { append(&slots, holder, slot); }

/* Tidying would drop the slots that the copy has yet to fill, so there is room for all of them first. */
PJ_WEAK void remember_copy(const Copy *copy) {
    if (PJ_UNLIKELY((word)(slots.end - slots.top) < copy->count * entry_words())) {
        tidy(&slots);
        while ((word)(slots.end - slots.top) < copy->count * entry_words()) {
            resize(&slots, 2 * sizeof(word) * (slots.end - slots.base));
        }
        sorted_until = slots.base;
    }
    word *top = slots.top;
    for (word i = 0; i < copy->count; i++) {
        if (PJ_UNLIKELY(old_needs_slot(copy->holder, copy->source_slots[i], copy->slots[i]))) {
            keep_entry(&top, (word[]){(word)&copy->slots[i], copy->holder});
        }
    }
    slots.top = top;
}

/* What is remembered again overwrites the entries that have been read, and never overtakes them. */
static void visit_list(SlotList *list) {
    const word *end = list->top;
    list->top = list->base;
    for (const word *entry = list->base; entry != end; entry += entry_words()) {
        minor_visit_old_slot(old_follows_slots() ? entry[1] : 0, (Ref *)entry[0]);
    }
}

PJ_WEAK FOR_BARRIER void remembered_visit(void) {
    visit_list(&slots);
    visit_list(&scoped_slots);
    sorted_until = slots.base;
}

/* The body of a large array lies above every page, whatever its area. */
static bool is_in_large_block(word slot) { return slot >= memory_usage.pages_end; }

static bool lies_in(const Region *scope, word slot) {
    if (!is_in_large_block(slot)) {
        return scope_of(slot) == scope;
    }
    const LargeBlock *block = scope->large_arrays;
    while (block && slot - (word)block >= block->bytes) {
        block = block->next;
    }
    return block != 0;
}

PJ_WEAK FOR_BARRIER void collector_forget_scope(Region *scope) {
    word *top = sorted_until;
    for (const word *entry = sorted_until; entry != slots.top; entry++) {
        if (is_in_large_block(*entry) || in_scope(*entry)) {
            append(&scoped_slots, 0, (Ref *)*entry);
        } else {
            *top++ = *entry;
        }
    }
    sorted_until = slots.top = top;
    top = scoped_slots.base;
    for (const word *entry = top; entry != scoped_slots.top; entry++) {
        if (!lies_in(scope, *entry)) {
            *top++ = *entry;
        }
    }
    scoped_slots.top = top;
}

/* An old space that is collected a piece at a time reads the objects outside the heap in any case. */
PJ_WEAK bool remembered_covers_outside(void) { return !old_follows_slots(); }

PJ_WEAK void remembered_clear_page(word page) {}

PJ_WEAK void remembered_add_object(Ref object) {}

PJ_WEAK word remembered_header_bits(void) { return 0; }
