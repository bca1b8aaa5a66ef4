/*
 * What host observers may watch in the firmware, at no cost to it. Shared by both sides.
 *
 * A probe is a function that is never inlined and keeps its arguments, which are locals 0, 1... at its first
 * instruction. The structures hold only 32-bit words, so offsetof gives the same answer on both sides.
 * A program that never needs a probe may lack its symbol.
 *
 *   collector_work(bytes)          an increment starts; it lasts until collector_rest()
 *   collector_rest()
 *   collector_start_marking()      a cycle starts: every heap object is white
 *   collector_start_sweeping()     marking has ended: every white object is about to be freed
 *   collector_end_cycle()
 *   heap_free_run(start, end)      the cells in this range become free
 *   pages_free(first, last)        this chain of pages (PageHeader.next) becomes free
 *   large_free(storage)            the storage that a large array's handle points to, or a stack, becomes free
 *   region_opened(region)          a scope comes into use; its `parent` is set
 *   region_reclaim(region)         every object of the scope is about to be freed; in a cycle of scopes that die
 *                                  together, all have `dying` set before the first is reclaimed
 *   inferred_destroy(region)       --regions inferred: the region is about to be freed
 *   barrier_store(holder, slot, value)
 *                                  an assignment made by C (clone), which no store instruction shows
 *   barrier_store_range(holder, slots, source_slots, count)
 *                                  assignments made by copying plain words, for which the barrier has done its work
 *   barrier_software(holder, value, index), barrier_software_static(address, value)
 *                                  the slow path of a software barrier; its store or refusal follows
 *   barrier_refuse()               an assignment is refused with IllegalAssignmentError
 *   weak_reference_made(reference, referent, record_word, record)
 *                                  that word of the Reference's body leads to a WeakRecord from now on, or is 0
 *   thread_begin(thread), thread_end(thread)
 *   thread_switch(from, to)        `from` is suspended; `current_thread` changes inside
 *   thread_job_done(thread)        a real-time thread has finished the job released at `release`
 *
 * Variables: `memory_usage`, `collector_status`, `current_thread`, `all_threads`, `all_regions`, `all_finalizable`,
 * `ready_to_finalize`. Outside the threads' stacks and the objects that are not in the heap, the collector's roots
 * are Thread.object, Thread.lock, Thread.held, Region.area, Region.portal and ready_to_finalize; all_finalizable is
 * weak.
 */
#ifndef FIRMWARE_PROBE_H
#define FIRMWARE_PROBE_H

#include "firmware/layout.h"

#define PROBE __attribute__((noinline, used))

/* A cycle count, as halves, since the two sides align 64-bit integers differently. */
typedef struct {
    uint32_t high;
    uint32_t low;
} Instant;

typedef struct {
    uint32_t heap_bytes;     /* pages and large arrays of the heap */
    uint32_t region_bytes;   /* pages and large arrays of immortal memory and scopes, the image aside */
    uint32_t peak_bytes;     /* of their sum */
    uint32_t sharing_scopes; /* scopes now in the shared car */
    uint32_t heap_used;      /* bytes of cells and large arrays that were handed out and not yet found dead */
    uint32_t pages_end;      /* no page lies above this address */
} MemoryUsage;

typedef enum { PHASE_IDLE, PHASE_MARKING, PHASE_SWEEPING } CollectorPhase;

typedef struct {
    uint32_t phase;                    /* CollectorPhase */
    uint32_t collections;              /* finished cycles */
    uint32_t marked_tag;               /* in bits 31:30: the tag of a reference that is known to be marked */
    GUEST_POINTER(uint32_t) grey_base; /* the grey list, a stack of references */
    GUEST_POINTER(uint32_t) grey_top;
} CollectorStatus;

/* The first words of every page. Objects in the image have no page: they are immortal. */
typedef struct PageHeader {
    GUEST_POINTER(struct Region) region; /* 0 in the heap */
    GUEST_POINTER(struct PageHeader) next;
} PageHeader;

/* The start of every heap page, under a collector whose descriptor says `orders-pages`. It collects the pages with
 * lower numbers sooner, so a reference to such a page from a later one must be remembered. */
typedef struct {
    PageHeader header;
    uint32_t train; /* 0 in the nursery */
    uint32_t car;   /* within its train, from 1; 0 if all old pages are collected together */
} OrderedPage;

/* `car_pages` has one for each car. Its pages start in the first whole stripe above the image. */
typedef struct {
    GUEST_POINTER(PageHeader) free;
    uint32_t fresh; /* the lowest page that was never used */
} CarPages;

enum { ROOT_LIST_END = 1, SCOPE_DEPTH_MAX = 64 };

/* Immortal memory, or a scope while it is in use. */
typedef struct Region {
    uint32_t next_free; /* bump allocation in the newest page */
    uint32_t page_end;
    uint32_t consumed;
    uint32_t capacity;
    uint32_t tag; /* in bits 31:30, for references to its objects */
    uint32_t car;
    uint32_t roots; /* reference to the first of its objects in the root set, or ROOT_LIST_END; each object's
                       link word, just before its header, holds the next, or 0 outside the set */
    uint32_t area;  /* reference to its MemoryArea; 0 for the image's immortal memory */
    uint32_t portal;
    uint32_t users;    /* entries of scope stacks */
    uint32_t children; /* --scopes display and names: scopes in use whose parent it is */
    uint32_t dying;
    GUEST_POINTER(struct Region) parent; /* by the scope model; 0 is the primordial scope */
    GUEST_POINTER(struct Region) next;   /* in all_regions, which starts with immortal memory */
    GUEST_POINTER(struct Region) previous;
    GUEST_POINTER(struct Outer) outers; /* --scopes cycles: the scopes from which it was entered */
    GUEST_POINTER(PageHeader) first_page;
    GUEST_POINTER(PageHeader) last_page;
    GUEST_POINTER(struct LargeBlock) large_arrays;
    GUEST_POINTER(struct Finalizable) finalizable;
    uint32_t held_bytes;               /* its pages and large arrays */
    uint32_t outer_cars;               /* --barrier logging: a bit for each lower car that holds a scope around it */
    uint32_t child_numbers;            /* --scopes names: its own number among its siblings is the last of `name` */
    uint32_t depth;                    /* 1 for a child of the primordial scope; 0 for immortal memory */
    uint32_t lineage[SCOPE_DEPTH_MAX]; /* display: its ancestors and itself; names: their numbers */
} Region;

/* A scope stack is a chain of these. executeInArea hides entries, so two chains are needed. */
typedef struct ScopeEntry {
    GUEST_POINTER(Region) region;           /* 0 for the heap */
    GUEST_POINTER(struct ScopeEntry) outer; /* the next visible entry */
    GUEST_POINTER(struct ScopeEntry) below; /* the entry that was on top before this one */
} ScopeEntry;

typedef enum { THREAD_RUNNABLE, THREAD_BLOCKED, THREAD_WAITING, THREAD_SLEEPING, THREAD_JOINING } ThreadState;

enum { THREAD_IS_DAEMON = 1, THREAD_IS_REALTIME = 2, THREAD_IS_CRITICAL = 4 };

typedef struct Thread {
    GUEST_POINTER(struct Thread) next; /* in all_threads */
    uint32_t id;                       /* 1 for main */
    uint32_t object;                   /* reference to its java.lang.Thread; 0 while main has not asked for one */
    uint32_t kind;                     /* TaskKind */
    uint32_t priority;
    uint32_t state;                   /* ThreadState */
    uint32_t lock;                    /* reference to the object that it is blocked or waiting on, or 0 */
    GUEST_POINTER(ScopeEntry) scopes; /* 0: only the heap */
    Instant release;                  /* when it was last due to become runnable, by start or by the clock */
    uint32_t deadline_misses;
    uint32_t frame; /* FRAME when it was suspended, where a stack walk starts; 0 before it first runs */
    uint32_t optop;
    uint32_t oplim;
    uint32_t stack_top; /* its operand stack lies below this address */
    uint32_t flags;     /* THREAD_IS_... */
    uint32_t interrupted;
    uint32_t effective_priority; /* with what it has inherited */
    uint32_t timed;              /* not 0 if `wake` ends its wait */
    Instant wake;
    GUEST_POINTER(struct Monitor) monitor; /* that it is blocked on */
    GUEST_POINTER(struct Thread) awaited;  /* whose end it is joining; 0 for every thread but the daemons */
    GUEST_POINTER(struct Held) held;       /* the newest; the first release lacks this field */

    /* The scheduler's own. */
    GUEST_POINTER(struct Thread) previous; /* in all_threads */
    GUEST_POINTER(struct Thread *) queue;  /* the one that it is in, or 0; see threads/queue.h */
    GUEST_POINTER(struct Thread) before;
    GUEST_POINTER(struct Thread) after;
    GUEST_POINTER(struct Thread) lower;
    GUEST_POINTER(struct Thread) joiners;    /* a queue */
    GUEST_POINTER(struct Monitor) contended; /* the first of its monitors on which others are blocked */
    uint32_t turn_left;                      /* cycles */
} Thread;

/* A variable of a native method that holds a reference. Both lie on the thread's aggregate stack. */
typedef struct Held {
    GUEST_POINTER(struct Held) next;
    GUEST_POINTER(uint32_t) variable;
} Held;

/* An object whose finalizer has not run. */
typedef struct Finalizable {
    GUEST_POINTER(struct Finalizable) next;
    uint32_t object;
} Finalizable;

/* What a java.lang.ref.Reference refers to. */
typedef struct WeakRecord {
    GUEST_POINTER(struct WeakRecord) next;
    uint32_t reference; /* 0 once the program has cleared it */
    uint32_t referent;  /* 0 once it is cleared */
    uint32_t has_queue;
    uint32_t kept_in; /* the last cycle, from 1, that visited the referent because it is soft */
} WeakRecord;

#endif
