/* The running thread's calls and traps, through Java and C alike. */
#ifndef FRONTENDS_DEBUG_FRAMES_H
#define FRONTENDS_DEBUG_FRAMES_H

#include "sim/guest/guest.h"

typedef enum { FRAME_IN_JAVA, FRAME_IN_C, FRAME_IN_HANDLER } FrameKind;

typedef struct {
    FrameKind kind;
    uint32_t pc;     /* in a caller, some byte of the call instruction */
    uint32_t resume; /* where it goes on, unless a trap's handler steps over the instruction */
    uint32_t vars, frame;
    const SourcePlace *place; /* NULL if unknown. A function inlined into the next frame has place->inlined_at */
} Frame;

/* The innermost frame, with the innermost of the places inlined there. */
Frame frame_running(const Guest *guest);

/* An address that stays the same for the life of a call, and is lower for the calls that it makes. */
static inline uint32_t frame_level(const Frame *frame) {
    return frame->kind == FRAME_IN_C ? frame->vars : frame->frame;
}

/* An array of at most `most` Frames, innermost first. */
GArray *frames_walk(const Guest *guest, unsigned most);

#endif
