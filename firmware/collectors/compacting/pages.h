/*
 * Pages of bodies. A handle is a cell of the incremental collector's heap, with a header and the address of its body.
 * Bodies lie end to end and have no header, so a page is only ever read through the handles that lead into it.
 */
#ifndef FIRMWARE_COLLECTORS_COMPACTING_PAGES_H
#define FIRMWARE_COLLECTORS_COMPACTING_PAGES_H

#include "firmware/collectors/incremental/bodies.h"

typedef struct {
    PageHeader header;
    word live_bytes; /* as marking has found; BODY_SPACE or more if the page may hold bodies that it did not count */
    word is_leaving; /* its bodies are being moved out */
} BodyPage;

enum { BODY_SPACE = PAGE_BYTES - sizeof(BodyPage) };

/* What is left of a page that is being filled. Signed, since the core compares those faster. */
typedef struct {
    int32_t next;
    int32_t end;
} Room;

typedef struct {
    Room for_new;
    Room for_moved;     /* kept apart, so that survivors fill pages of their own */
    BodyPage *pages;    /* those that are new, or that this cycle has decided to keep */
    word held_bytes;    /* of the heap, the reserve included */
    word reserve_bytes; /* held, so that even a full heap has room to move bodies to */
} Bodies;

extern Bodies bodies;

PJ_INLINE BodyPage *body_page(word body) { return (BodyPage *)(body & -PAGE_BYTES); }

/* A large array's body has a block above the pages. One that is empty, or that found no page, follows its handle. */
PJ_INLINE bool body_is_in_page(const word *handle) {
    return (int32_t)handle[1] < (int32_t)memory_usage.pages_end && handle[1] != (word)handle + HANDLE_BYTES;
}

PJ_INLINE word body_bytes(const word *handle, const Class *type) {
    word bytes = PJ_UNLIKELY(class_is_array(type)) ? array_bytes(type, *(const word *)handle[1]) : type->instance_bytes;
    return bytes - sizeof(word);
}

PJ_INLINE void pages_push(BodyPage **list, BodyPage *page) {
    page->header.next = (PageHeader *)*list;
    *list = page;
}

PJ_INLINE BodyPage *pages_pop(BodyPage **list) {
    BodyPage *page = *list;
    *list = (BodyPage *)page->header.next;
    return page;
}

/* Has this cycle keep the room's page, whatever marking finds in it. */
void room_keep_page(const Room *room);

/* Each gives the room a new page, or returns false. */
bool pages_add_for_new(void);
bool pages_add_for_moved(void);

void pages_release(BodyPage *page);

#endif
