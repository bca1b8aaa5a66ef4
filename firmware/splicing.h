/* What the firmware defines a splice with: a function whose code the Java linker copies into methods. */
#ifndef FIRMWARE_SPLICING_H
#define FIRMWARE_SPLICING_H

#include <pj/attributes.h>

#include "firmware/splices.h"

#pragma clang diagnostic ignored "-Wunused-parameter"

#define PARAMETERS Ref holder, word place, Ref value, Ref old_value
#define SPLICE(account) PJ_ACCOUNT(account) __attribute__((annotate("pj.splice")))

/* A splice that tests has two ways out: returning, and this one, to code that the linker writes out of line. */
#define LEAVE_IF(condition)                                                                                            \
    if (PJ_UNLIKELY(condition)) {                                                                                      \
        __asm__ volatile("splice_leave");                                                                              \
        __builtin_unreachable();                                                                                       \
    }

#endif
