/* All that the timing model carries from one cycle to the next, bar the cache tags.
 * It is small, and holds no stack or data address and no time, so that the same state comes round again and again.
 * States are compared as bytes: a part that is not in use is all zero. */
#ifndef CPU_TIMING_PIPELINE_H
#define CPU_TIMING_PIPELINE_H

#include <stdbool.h>
#include <stdint.h>

#include "mmu/bus.h"

/* Where something is: nowhere known, on the stack (counted from OPTOP as it was before the present stretch), or at
 * the address in one of the stretch's notes. */
typedef uint32_t Place;
enum { NOWHERE = 0, ON_STACK = 1, IN_NOTE = 2 };

static inline Place stack_place(uint32_t offset) { return offset | ON_STACK; }
static inline Place note_place(unsigned note) { return note * 4 | IN_NOTE; }
/* Positive if `a` is deeper in the stack than `b`. */
static inline int32_t words_between(Place a, Place b) { return (int32_t)(a - b) / 4; }

/* F: the instruction cache's controller, and the buffer that it fills. */
typedef struct {
    uint32_t address;                                   /* the next bytes to fetch */
    uint32_t requested;                                 /* what has been asked of the bus */
    uint8_t waiting;                                    /* FETCH_... */
    uint8_t buffered;                                   /* bytes */
    bool line_present;                                  /* `address` is known to hit */
    bool cached;                                        /* PSR.ICE takes effect at the start of a line */
    bool enabled;                                       /* PSR.ICE when last idle */
    bool redirected;                                    /* a jump came during the request, which goes on regardless */
    bool word_arrived, line_arrived, refused, borrowed; /* each lasts one cycle */
} Fetch;

enum { FETCH_IDLE, FETCH_WORD, FETCH_LINE };

/* An operand or result that is no local variable. */
enum { ON_TOP = -1, OFF_STACK = -2 };

/* R: up to four instructions, folded into one operation. */
typedef struct {
    uint32_t pc;
    uint16_t opcode;   /* of the instruction that does the work */
    int16_t source[2]; /* the top operand and the one below it: a local's number, ON_TOP or OFF_STACK */
    int16_t sink;      /* the result, likewise */
    uint8_t size;      /* 0 if the stage is empty */
    uint8_t length;    /* in bytes */
    uint8_t lead;      /* how many instructions come before `opcode` */
    int8_t pops;       /* words popped less words pushed */
} Group;

enum { WHOLE, FIRST_HALF, SECOND_HALF };

/* Why an instruction in E or C will not complete. */
enum {
    FATE_COMPLETES,
    FATE_TRAPS,    /* when the step that fails is in C */
    FATE_SKIPPED,  /* its trap was known at decode, so it does nothing on the way */
    FATE_REISSUED, /* a folded group whose local has left the stack cache */
    FATE_STRAY,    /* it follows one of these */
};

/* E: an operation, or one step of its microcode. */
typedef struct {
    uint32_t pc;
    Place result;  /* written by an operation with no microcode */
    Place start;   /* OPTOP at the first step */
    Place missed;  /* a word that R or the last step wanted, and the stack cache does not hold */
    uint32_t busy; /* cycles that the multiplier or the FPU still needs */
    uint32_t unit_steps;
    uint16_t opcode;
    uint8_t size, lead, half, step, fate, account, first_note;
    bool bound;                   /* matched with what the semantics did */
    bool ends;                    /* holds the stretch's last instruction */
    bool fresh;                   /* came this cycle */
    bool dependent;               /* reads what the operation before it writes */
    bool cut_short;               /* the last step failed its check */
    uint8_t stack_miss, load_use; /* MISS_... and USE_... */
} Execute;

enum { MISS_NONE, MISS_FOUND, MISS_TO_ASK, MISS_ASKED };
enum { USE_NONE, USE_AWAITS_DATA, USE_AWAITS_C };

/* C */
typedef struct {
    uint32_t pc;
    Place result;
    uint8_t size, fate, account, trap_entered;
    bool completes, first_half, last_step, loads, ghost, awaits_refusal;
} Commit;

/* A request to the data cache. */
typedef struct {
    Place place;
    uint32_t
        kind : 28; /* REQUEST_...; with the flags it fills a word, so that the host keeps a request in a register */
    bool for_dribbler : 1, cache_off : 1;
    bool repeated : 1, after_miss : 1;
} Request;

enum {
    REQUEST_NONE,
    REQUEST_LOAD,
    REQUEST_STORE,
    REQUEST_STORE_AROUND, /* a miss goes to memory and takes no line */
    REQUEST_SPILL,        /* a miss on a line's last word takes the line without reading it */
    REQUEST_ZERO,         /* this and the rest wait until the cache has nothing else to do */
    REQUEST_FLUSH,
    REQUEST_FLUSH_INDEX,
    REQUEST_INVALIDATE,
    REQUEST_INSPECT,
    REQUEST_ALTER,
};

/* The data cache's controller: one request at the tags, one set aside, one miss and one line to write back. */
typedef struct {
    Request current, parked;
    struct {
        uint16_t latency; /* a NoteOddity's */
        uint8_t phase;    /* LINE_... */
        bool loads, for_dribbler, single_word, refused;
    } miss;
    uint8_t write_back;                    /* VICTIM_... */
    uint8_t claiming;                      /* cycles left in taking a line for a spill */
    uint8_t zeroing;                       /* cycles left in zero_line */
    bool pipeline_served, dribbler_served; /* the wanted word came in the last cycle */
    bool dribbler_first;                   /* the dribbler held the pipeline in the last cycle */
} DataPort;

enum { LINE_NONE, LINE_ASKED, LINE_ARRIVING, LINE_REFUSED };
enum { VICTIM_NONE, VICTIM_COPYING, VICTIM_HELD, VICTIM_WRITING };

/* One direction of the dribbler's own three stages. */
typedef struct {
    bool wanted, at_cache, finishing, answered;
} Transfer;

typedef struct {
    Place bottom;      /* SC_BOTTOM */
    Place next, moved; /* what SC_BOTTOM will be after the transfer at the cache, and after the one finishing */
    Place old_optop;   /* the last OPTOP that was within reach */
    Place write_miss;  /* a result that missed the stack cache, on its way to the data cache */
    Transfer spill, fill;
    uint8_t phase, change_over;                              /* STACK_... and CHANGE_... */
    bool starved;                                            /* has fewer entries than an instruction may need */
    bool returned, restarted, relocating, released, emptied; /* each lasts one cycle */
} Dribbler;

enum { STACK_IN_REACH, STACK_OVERFLOWED, STACK_SPILLING, STACK_UNDERFLOWED, STACK_FILLING };
enum { CHANGE_NONE, CHANGE_BY_RETURN, CHANGE_SPILLING, CHANGE_ENDING };

typedef struct {
    Bus bus;
    Fetch fetch;
    uint32_t decode_pc;
    Group read;
    Execute execute;
    Commit commit;
    Place written; /* in W */
    DataPort port;
    Dribbler dribbler;

    Place optop_read, optop_execute, optop_retired; /* before the operation in R, in E, and in C */
    Place vars;
    uint32_t psr;

    uint32_t refetch_pc;
    uint32_t carried_busy; /* for a multiplication whose group ends in the next stretch */
    uint8_t ahead;         /* instructions that the semantics have run, and E has not */
    uint8_t unretired;
    uint8_t next_note;
    uint8_t carried_account;
    uint8_t last_account; /* of the last operation in E, which pays for the gap after it */
    uint8_t gap;          /* the CpuStall that an empty E is put down to */
    uint8_t unfolded;     /* groups still to be issued singly, after a folded one trapped */
    bool second_half;     /* of the operation in R */
    bool refetching, after_trap;
} Pipeline;

#endif
