#include "sim/check/stack_maps.h"

#include "sim/check/misses.h"
#include "sim/check/uses.h"

/* The newest frames come first, and a map that is wrong in many is wrong in one of those. */
enum { WORD = sizeof(uint32_t), MOST_DOUBTS = 64 };

typedef struct {
    UnmappedSlot where;
    uint64_t cycle;
    uint64_t identity;
    char *object; /* in words, since it may be gone when it is used */
    GArray *watched;
} Doubt;

struct Doubts {
    Cpu *cpu;
    const Guest *guest;
    const Shadow *shadow;
    bool doubts_all;
    GArray *open;
    GHashTable *dead_locals; /* pc and local, as one 64-bit key */
};

static void doubt_clear(void *element) {
    Doubt *doubt = element;
    g_free(doubt->object);
    g_array_unref(doubt->watched);
}

Doubts *doubts_new(Cpu *cpu, const Guest *guest, const Shadow *shadow, bool doubts_all) {
    Doubts *doubts = g_new(Doubts, 1);
    *doubts = (Doubts){cpu,
                       guest,
                       shadow,
                       doubts_all,
                       g_array_new(false, false, sizeof(Doubt)),
                       g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL)};
    g_array_set_clear_func(doubts->open, doubt_clear);
    return doubts;
}

void doubts_free(Doubts *doubts) {
    g_array_unref(doubts->open);
    g_hash_table_unref(doubts->dead_locals);
    g_free(doubts);
}

static bool is_local(const UnmappedSlot *where) { return where->slot > where->frame.frame; }

static uint32_t local_of(const UnmappedSlot *where) { return (where->frame.vars - where->slot) / WORD; }

static void settle(Doubts *doubts, guint place) {
    const GArray *watched = g_array_index(doubts->open, Doubt, place).watched;
    for (guint i = 0; i < watched->len; i++) {
        cpu_unwatch(doubts->cpu, g_array_index(watched, uint32_t, i));
    }
    g_array_remove_index(doubts->open, place);
}

/* Most doubts are variables that are never read again, and watching for each would slow the run. */
static bool is_dead_local(Doubts *doubts, const UnmappedSlot *where) {
    gint64 key = (gint64)local_of(where) << 32 | where->frame.pc;
    if (!g_hash_table_contains(doubts->dead_locals, &key)) {
        if (local_may_be_read(doubts->guest, where->frame.pc, local_of(where))) {
            return false;
        }
        g_hash_table_add(doubts->dead_locals, g_memdup2(&key, sizeof key));
    }
    return true;
}

static bool is_open(const Doubts *doubts, const UnmappedSlot *where) {
    for (guint i = 0; i < doubts->open->len; i++) {
        if (g_array_index(doubts->open, Doubt, i).where.slot == where->slot) {
            return true;
        }
    }
    return false;
}

static void raise_one(Doubts *doubts, const UnmappedSlot *where) {
    Doubt doubt = {*where, cpu_cycle(doubts->cpu), identity_of(shadow_identities(doubts->shadow), where->reference),
                   describe_object(doubts->guest, doubts->shadow, where->reference),
                   method_instructions(doubts->guest, where->frame.pc)};
    for (guint i = 0; i < doubt.watched->len; i++) {
        if (!cpu_watch(doubts->cpu, g_array_index(doubt.watched, uint32_t, i))) {
            g_array_set_size(doubt.watched, i);
        }
    }
    g_array_append_val(doubts->open, doubt);
}

void doubts_raise(Doubts *doubts, const GArray *slots) {
    /* An exception may have taken a frame away unseen. */
    for (guint i = doubts->open->len; i-- > 0;) {
        const UnmappedSlot *where = &g_array_index(doubts->open, Doubt, i).where;
        if (guest_word(doubts->guest, where->slot) != where->reference) {
            settle(doubts, i);
        }
    }
    for (guint i = 0; i < slots->len && doubts->open->len < MOST_DOUBTS; i++) {
        const UnmappedSlot *where = &g_array_index(slots, UnmappedSlot, i);
        if ((doubts->doubts_all || !shadow_may_be_reachable(doubts->shadow, where->reference)) &&
            !(is_local(where) && is_dead_local(doubts, where)) && !is_open(doubts, where)) {
            raise_one(doubts, where);
        }
    }
}

typedef enum { STILL_IN_DOUBT, HARMLESS, USED } Finding;

/* `dup` and its kin move an operand, so any operand with the same word counts. */
static Finding judge_operand(const Guest *guest, const UnmappedSlot *where, uint32_t optop) {
    for (uint32_t slot = where->frame.frame + FRAME_FIRST_OPERAND; slot > optop; slot -= WORD) {
        if (guest_word(guest, slot) == where->reference) {
            return operand_is_used_as_reference(guest, where->reference) ? USED : STILL_IN_DOUBT;
        }
    }
    return HARMLESS;
}

static Finding judge(const Guest *guest, const Doubt *doubt, uint32_t pc) {
    CpuRegisters registers = cpu_registers(guest->cpu);
    const UnmappedSlot *where = &doubt->where;
    if (registers.frame != where->frame.frame || registers.vars != where->frame.vars || !guest_is_java_pc(guest, pc)) {
        return STILL_IN_DOUBT;
    }
    /* Another call has taken the frame's place. */
    if (guest_method(guest, pc) != guest_method(guest, where->frame.pc) ||
        pc == GUEST_FIELD(guest, guest_method(guest, pc), Method, code)) {
        return HARMLESS;
    }
    if (!is_local(where)) {
        return judge_operand(guest, where, registers.optop);
    }
    LocalUse use = guest_word(guest, where->slot) == where->reference ? local_use_at(guest, pc, local_of(where))
                                                                      : LOCAL_OVERWRITTEN;
    return use == LOCAL_READ_AS_REFERENCE ? USED : use == LOCAL_OVERWRITTEN ? HARMLESS : STILL_IN_DOUBT;
}

char *doubts_follow(Doubts *doubts, uint32_t pc) {
    for (guint i = doubts->open->len; i-- > 0;) {
        const Doubt *doubt = &g_array_index(doubts->open, Doubt, i);
        Finding finding = judge(doubts->guest, doubt, pc);
        if (finding == USED) {
            bool is_gone = identity_of(shadow_identities(doubts->shadow), doubt->where.reference) != doubt->identity;
            return describe_unmapped_use(doubts->guest, &doubt->where, doubt->cycle, doubt->object, is_gone);
        }
        if (finding == HARMLESS) {
            settle(doubts, i);
        }
    }
    return NULL;
}
