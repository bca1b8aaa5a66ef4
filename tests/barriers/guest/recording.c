/* Hooks that record what they are given, for Hooks.java to compare with what it did. They keep no invariant, so they
 * go with --barrier none. */
#include <pj/hooks.h>
#include <pj/runtime.h>

static Write slow, after;
static Ref in_slot_before, in_slot_after, decoy, real, forbidden;
static Load replaced;
static word copied;

bool barrier_sees_null(void) { return true; }

bool barrier_before_write(const Write *write) { return write->value != write->old_value; }

Verdict barrier_slow_write(Write *write) {
    slow = *write;
    in_slot_before = *write->slot;
    return forbidden && write->value == forbidden ? THROW_ILLEGAL_ASSIGNMENT : FINISH_STORE;
}

void barrier_after_write(const Write *write) {
    after = *write;
    in_slot_after = *write->slot;
}

PJ_NOINLINE static Ref heal(const Load *load) {
    replaced = *load;
    return *load->slot = real;
}

Ref barrier_on_load(const Load *load) { return PJ_UNLIKELY(decoy && load->value == decoy) ? heal(load) : load->value; }

bool barrier_before_copy(const Copy *copy) { return !decoy && copy->slots[0] != copy->source_slots[0]; }

void barrier_after_copy(const Copy *copy) { copied += copy->slots[0] == copy->source_slots[0] ? copy->count : 0; }

/* A null holder stands for a static. */
static bool is_in(Ref holder, Ref seen) {
    return holder ? seen == holder : object_class(seen)->flags & CLASS_IS_STATIC_CELL;
}

static bool is_write(const Write *write, Ref holder, Ref old_value, Ref value) {
    return is_in(holder, write->holder) && write->value == value && write->old_value == old_value;
}

int32_t Java_Hooks_sawStore(Ref holder, Ref old_value, Ref value) {
    return is_write(&slow, holder, old_value, value) && is_write(&after, holder, old_value, value) &&
           slow.slot == after.slot && in_slot_before == old_value && in_slot_after == value;
}

int32_t Java_Hooks_sawLoad(Ref holder) {
    bool saw = replaced.holder && is_in(holder, replaced.holder) && *replaced.slot == real;
    replaced.holder = 0;
    return saw;
}

void Java_Hooks_arm(Ref new_decoy, Ref new_real, Ref new_forbidden) {
    decoy = new_decoy;
    real = new_real;
    forbidden = new_forbidden;
}

int32_t Java_Hooks_copied(void) { return copied; }
