/* The logging unit's registers and log entries. Shared by the C model and the firmware. */
#ifndef GCUNIT_LOG_H
#define GCUNIT_LOG_H

/* A log lies within one aligned block of this size, which keeps the unit's counter and comparator short. */
enum { GCUNIT_LOG_BLOCK_BYTES = 4096 };

/* The unit takes two objects in one aligned page of this size to be in the same region. */
enum { GCUNIT_LOG_PAGE_BYTES = 8192 };

enum {
    GCUNIT_LOG_CONTROL,
    GCUNIT_LOG_NEXT, /* where the next entry goes; the one register that can be read */
    GCUNIT_LOG_END,  /* the log is full when NEXT is here */
    GCUNIT_LOG_NEST, /* a bit for each of a set of cars whose scopes nest, the outer ones in the lower cars */
};

/* Bits of CONTROL. */
enum {
    GCUNIT_LOG_ENABLE = 1, /* a store of a heap reference is legal, so it need not trap */
    GCUNIT_LOG_ROOTS = 2,  /* the collector keeps a root set */
};

/* An entry is the address of a slot whose value may need greying or, with ENTRY_ROOT, a holder without its tag. */
#define GCUNIT_ENTRY_ROOT 0x80000000U
#define GCUNIT_ENTRY_STATIC 0x40000000U
#define GCUNIT_ENTRY_ADDRESS 0x3fffffffU

#endif
