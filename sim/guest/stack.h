/* Walks a thread's Java frames from the host, by the layout of firmware/layout.h. */
#ifndef SIM_GUEST_STACK_H
#define SIM_GUEST_STACK_H

#include "sim/guest/guest.h"

/* Code that is running or waiting for a call to return, with its registers. */
typedef struct {
    uint32_t pc; /* in a caller, some byte of the call instruction */
    uint32_t vars;
    uint32_t frame;
    uint32_t end; /* its stack slots lie above this address */
    bool is_native;
} GuestFrame;

/* Both move outwards to a Java frame, and return false if there is none. The first stays put in Java code. */
bool guest_first_java_frame(const Guest *guest, GuestFrame *at);
bool guest_next_java_frame(const Guest *guest, GuestFrame *at);

/* The addresses of the Method and of the stack map for a Java pc. */
uint32_t guest_method(const Guest *guest, uint32_t pc);
uint32_t guest_stack_map(const Guest *guest, uint32_t pc);

/* The Java instruction on whose behalf the code at `pc` runs, given its FRAME; `pc` itself if there is none. */
uint32_t guest_java_site(const Guest *guest, uint32_t pc, uint32_t frame);

#endif
