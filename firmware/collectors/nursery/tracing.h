/* What every trace in these collectors needs. */
#ifndef FIRMWARE_COLLECTORS_NURSERY_TRACING_H
#define FIRMWARE_COLLECTORS_NURSERY_TRACING_H

#include <pj/collector.h>

/* The objects that are yet to be scanned. Each is there once in a trace, so it has room for a heap of the smallest. */
typedef struct {
    Ref *base, *top;
} Pending;

extern Pending pending;

PJ_INLINE bool has_slots(const Class *type) { return type->references.count || type->kind == CLASS_REFERENCE_ARRAY; }

PJ_INLINE void scan_later(Ref object, const Class *type) {
    if (has_slots(type)) {
        *pending.top++ = object;
    }
}

/* What lies in its page: for a large array, only the handle. */
PJ_INLINE word bytes_in_page(Ref object, const Class *type) {
    if (PJ_LIKELY(!class_is_array(type))) {
        return type->instance_bytes;
    }
    return ref_is_handle(object) ? HANDLE_BYTES : array_bytes(type, array_length(object));
}

/* Copies an object to `address`, with a new header. Returns the reference to the copy. Two words are loaded before
 * either is stored, so that neither is waited for. */
PJ_INLINE Ref move_to(Ref object, word header, word bytes, word address, word tag) {
    const volatile word *from = object_header(object);
    volatile word *to = (word *)address;
    const volatile word *end = (const word *)((word)from + bytes);
    to[0] = header;
    if (!(bytes & sizeof(word))) {
        *++to = *++from;
    }
    for (end--; from != end; from += 2, to += 2) {
        word first = from[1], second = from[2];
        to[1] = first;
        to[2] = second;
    }
    Ref copy = address | tag | (object & REF_HANDLE_BIT);
    if (PJ_UNLIKELY(header & HEADER_HASHED_BIT)) {
        identity_hash_move(object, copy);
    }
    pj_note_move(object_header(object), copy + HEADER_FORWARDED_BIT);
    return copy;
}

typedef void HolderVisitor(Ref holder, Ref *slot);

PJ_INLINE void visit_run(Ref holder, Ref *slot, Ref *end, HolderVisitor *visit) {
    do {
        visit(holder, slot);
    } while (++slot != end);
}

PJ_INLINE void visit_slots_of(Ref holder, HolderVisitor *visit) {
    const Class *type = object_class(holder);
    if (PJ_LIKELY(type->references.count)) {
        Ref *fields = object_header(holder) + 1;
        const ReferenceRun *run = &type->references;
        do {
            visit_run(holder, fields + run->first, fields + run->first + run->count, visit);
            run = run->next;
        } while (PJ_UNLIKELY(run));
    } else if (type->kind == CLASS_REFERENCE_ARRAY && array_length(holder)) {
        Ref *elements = array_elements(holder);
        visit_run(holder, elements, elements + array_length(holder), visit);
    }
}

/* A page that counts against --heap, though a collection may go past that for want of a choice. */
PJ_INLINE void *heap_page_take(word car) {
    PageHeader *page = page_take(car);
    if (!page) {
        runtime_abort("the address space is full");
    }
    heap_hold(PAGE_BYTES);
    return page;
}

PJ_INLINE void heap_page_free(PageHeader *page) {
    pages_free(page, page);
    heap_let_go(PAGE_BYTES);
}

PJ_INLINE void body_free(LargeBlock *block) {
    heap_let_go(block->bytes);
    large_free(block + 1);
}

PJ_INLINE void body_push(LargeBlock **list, LargeBlock *block) {
    block->next = *list;
    *list = block;
}

#endif
