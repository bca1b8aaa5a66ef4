/* Reads the firmware's variables and the program's objects out of simulated memory, changing nothing. */
#ifndef SIM_GUEST_GUEST_H
#define SIM_GUEST_GUEST_H

#include "cpu/cpu.h"
#include "firmware/layout.h"
#include "firmware/map.h"
#include "firmware/probe.h"
#include "toolchain/descriptors/descriptor.h"
#include "toolchain/image.h"
#include "traces/records.h"

#define GUEST_SYMBOLS(X)                                                                                               \
    X(image_end)                                                                                                       \
    X(java_code)                                                                                                       \
    X(java_code_end)                                                                                                   \
    X(java_methods)                                                                                                    \
    X(java_methods_end)                                                                                                \
    X(memory_usage)                                                                                                    \
    X(collector_status)                                                                                                \
    X(current_thread)                                                                                                  \
    X(all_threads)                                                                                                     \
    X(inferred_permanent)                                                                                              \
    X(all_regions)                                                                                                     \
    X(ready_to_finalize)

typedef struct {
    const Cpu *cpu;
    const Image *image;
    /* The address of each symbol, or 0 if the image lacks it. */
#define X(name) uint32_t name;
    GUEST_SYMBOLS(X)
#undef X
    bool has_colours;      /* in the headers of heap objects */
    bool has_memory_areas; /* and with them a header on each page */
    bool orders_pages;
    const char *action_phrases[ACTION_COUNT]; /* "grey the value", in the design's own terms */
    GHashTable *scope_numbers;                /* the address of each Region in use -> its number */
    uint32_t next_scope_number;
} Guest;

void guest_init(Guest *guest, const Cpu *cpu, const Image *image, const Collector *collector, const Barrier *barrier);
void guest_clear(Guest *guest);
/* `to` is in use, or all zero. */
void guest_copy(Guest *to, const Guest *from);

static inline bool guest_runs_java(const Guest *guest) { return guest->java_code != 0; }

static inline bool guest_infers_regions(const Guest *guest) { return guest->inferred_permanent != 0; }

static inline bool guest_is_java_pc(const Guest *guest, uint32_t pc) {
    return pc >= guest->java_code && pc < guest->java_code_end;
}

static inline uint32_t guest_word(const Guest *guest, uint32_t address) { return cpu_peek(guest->cpu, address); }

/* The word at `base + offset`, or 0 if `base` is null: a missing structure reads as zeros. */
static inline uint32_t guest_member(const Guest *guest, uint32_t base, uint32_t offset) {
    return base ? guest_word(guest, base + offset) : 0;
}

#define GUEST_FIELD(guest, base, Type, field) guest_member(guest, base, offsetof(Type, field))

/* A C string, cut short if it is absurdly long. The caller frees it. */
char *guest_string(const Guest *guest, uint32_t address);

static inline uint32_t guest_thread(const Guest *guest) { return guest_member(guest, guest->current_thread, 0); }

/* Objects are named by a reference that is not null. */

static inline uint32_t address_of(Ref reference) { return reference & REF_ADDRESS_BITS; }

/* The object that a store writes to. A static's holder is the address of the one field of its cell. */
static inline Ref holder_object(const StoreRecord *store) {
    return store->kind == STORE_STATIC ? address_of(store->holder.reference) - sizeof(uint32_t)
                                       : store->holder.reference;
}

Colour guest_colour(const Guest *guest, Ref object);
uint32_t guest_class(const Guest *guest, Ref object);
/* Whether a reference leads to a header that names a class. */
bool is_object(const Guest *guest, Ref reference);
/* The address of its fields, or of an array's length. */
uint32_t guest_body(const Guest *guest, Ref object);
/* For an object outside the heap. */
bool guest_is_in_root_set(const Guest *guest, Ref object);
/* The address of its Region; 0 in the heap or the image. */
uint32_t guest_region(const Guest *guest, Ref object);
/* A number of traces/records.h; REGION_NONE for null. */
uint32_t guest_region_number(const Guest *guest, Ref reference);

/* Under a collector that orders its pages: a number that is lower for an object that it collects sooner. It is 0 for a
 * young object. What lies outside the heap counts as old. */
uint64_t guest_collection_order(const Guest *guest, Ref object);
/* Its place in the collector's own terms: "white", "young", "train 3, car 2"; or "" if there is nothing to say. */
RecordText guest_object_state(const Guest *guest, Ref object);

/* Scopes are numbered as they come into use. Any other Region is immortal. */
uint32_t guest_open_scope(Guest *guest, uint32_t region);
void guest_close_scope(Guest *guest, uint32_t region);
uint32_t guest_scope_number(const Guest *guest, uint32_t region);

#endif
