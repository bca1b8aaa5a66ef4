/* The remembered set as cards. A store into a field marks the card of the holder's header, and one into an array the
 * card of the element. A word for each card has a bit for each old object that starts there. */
#include "firmware/collectors/nursery/barriers/card/cards.h"

#include "firmware/collectors/nursery/old.h"
#include "firmware/collectors/nursery/tracing.h"

#pragma clang diagnostic ignored "-Wunused-parameter"

enum {
    CARDS_IN_PAGE = PAGE_BYTES / CARD_BYTES,
    CARDS_IN_WORD = sizeof(word),
    WORDS_IN_CARD = CARD_BYTES / sizeof(word)
};

uint8_t *card_table;
static word *starts;

PJ_WEAK void remembered_boot(void) {
    card_table = system_allocate(1U << (32 - CARD_SHIFT));
    starts = system_allocate(MEMORY_END / CARD_BYTES * sizeof(word));
}

/* Not space_clear, which would let a critical task in while objects move. */
PJ_INLINE void clear_lines(void *start, word bytes) {
    enum { LINE_BYTES = 16 };
#pragma clang loop unroll(full)
    for (word line = 0; line < bytes; line += LINE_BYTES) {
        pj_zero_line((word)start + line);
    }
}

PJ_WEAK FOR_BARRIER void remembered_clear_page(word page) {
    word first = page >> CARD_SHIFT;
    clear_lines(&card_table[first], CARDS_IN_PAGE);
    clear_lines(&starts[first], CARDS_IN_PAGE * sizeof(word));
}

PJ_WEAK FOR_BARRIER void remembered_add_object(Ref object) {
    starts[ref_address(object) >> CARD_SHIFT] |= 1U << (object / sizeof(word) % WORDS_IN_CARD);
}

/* The store marks its card by itself. */
PJ_WEAK void remember_store(Ref holder, Ref *slot) {}

PJ_WEAK void remember_again(Ref holder, Ref *slot) {
    card_mark(card_table, class_is_array(object_class(holder)) ? (word)slot : ref_address(holder));
}

PJ_WEAK void remember_copy(const Copy *copy) {
    if (cards_are_unused()) {
        return;
    }
    card_mark(card_table, ref_address(copy->holder));
    for (word at = (word)copy->slots & -CARD_BYTES; at < (word)(copy->slots + copy->count); at += CARD_BYTES) {
        card_mark(card_table, at);
    }
}

PJ_WEAK bool remembered_covers_outside(void) { return false; }

PJ_WEAK void collector_forget_scope(Region *scope) {}

static void visit_elements_in(Ref array, word card) {
    Ref *slot = array_elements(array), *end = slot + array_length(array);
    slot = (word)slot > card ? slot : (Ref *)card;
    end = (word)end < card + CARD_BYTES ? end : (Ref *)(card + CARD_BYTES);
    for (; (int32_t)slot < (int32_t)end; slot++) {
        if (old_follows_slots() ? *slot : is_young(*slot)) {
            minor_visit_old_slot(array, slot);
        }
    }
}

/* Where a small array has its length, a handle has an address, which is larger. Its body has cards of its own. */
PJ_INLINE bool has_elements_in_page(Ref object) {
    return object_class(object)->kind == CLASS_REFERENCE_ARRAY && object_header(object)[1] <= SMALL_ARRAY_MAX;
}

static void visit_array_from_before(word card) {
    word earliest = card & -PAGE_BYTES, at = card;
    while (at != earliest && !starts[(at - CARD_BYTES) >> CARD_SHIFT]) {
        at -= CARD_BYTES;
    }
    if (at == earliest) {
        return;
    }
    int32_t bits = (int32_t)starts[(at - CARD_BYTES) >> CARD_SHIFT];
    for (at -= sizeof(word); bits > 0; bits = (int32_t)((word)bits << 1)) {
        at -= sizeof(word);
    }
    if (has_elements_in_page(at)) {
        visit_elements_in(at, card);
    }
}

static void visit_card(word card) {
    word bits = starts[card >> CARD_SHIFT];
    if (!(bits & 1)) {
        visit_array_from_before(card);
    }
    for (Ref object = card; bits; bits >>= 1, object += sizeof(word)) {
        if (PJ_LIKELY(!(bits & 1))) {
            continue;
        }
        if (object_class(object)->references.count) {
            minor_visit_old_object(object);
        } else if (has_elements_in_page(object)) {
            visit_elements_in(object, card);
        }
    }
}

/* Cleans the card, for the visit may mark it again. */
PJ_INLINE bool take_mark(word card) {
    bool is_marked = cards_are_unused() || card_table[card >> CARD_SHIFT];
    card_table[card >> CARD_SHIFT] = 0;
    return is_marked;
}

/* Four cards are tested at once. */
PJ_INLINE bool group_is_marked(word card) {
    return cards_are_unused() || *(const word *)&card_table[card >> CARD_SHIFT];
}

PJ_NOINLINE static void visit_group(word first) {
    for (word card = first; card != first + CARDS_IN_WORD * CARD_BYTES; card += CARD_BYTES) {
        if (take_mark(card)) {
            visit_card(card);
        }
    }
}

static void visit_page(word page) {
    const word *groups = (const word *)&card_table[page >> CARD_SHIFT];
#pragma clang loop unroll(full)
    for (word group = 0; group < CARDS_IN_PAGE / CARDS_IN_WORD; group++) {
        if (PJ_UNLIKELY(cards_are_unused() || groups[group])) {
            visit_group(page + group * CARDS_IN_WORD * CARD_BYTES);
        }
    }
}

/* The cards at both ends are shared with the neighbours, so they are always read and never cleaned. */
static void visit_body(const LargeBlock *block) {
    if (object_class(block->array)->kind != CLASS_REFERENCE_ARRAY) {
        return;
    }
    word first = (word)block & -CARD_BYTES, last = ((word)block + block->bytes - 1) & -CARD_BYTES;
    visit_elements_in(block->array, first);
    visit_elements_in(block->array, last);
    for (word card = first + CARD_BYTES; card < last; card += CARD_BYTES) {
        if (card % (CARDS_IN_WORD * CARD_BYTES) == 0 && !group_is_marked(card)) {
            card += (CARDS_IN_WORD - 1) * CARD_BYTES;
        } else if (take_mark(card)) {
            visit_elements_in(block->array, card);
        }
    }
}

PJ_WEAK FOR_BARRIER void remembered_visit(void) {
    old_visit_pages(visit_page);
    old_visit_bodies(visit_body);
}
