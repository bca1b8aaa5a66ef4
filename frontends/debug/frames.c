#include "frontends/debug/frames.h"

enum { WORD = sizeof(uint32_t), MOST_PARAMETERS = 256, CALL_BYTES = 2 };

/* C leaves FRAME alone. So VARS reaches up to the trap frame only in the handler itself, and not in what it calls. */
static Frame frame_at(const Guest *guest, uint32_t resume, bool has_called, uint32_t vars, uint32_t frame) {
    uint32_t pc = resume - has_called;
    FrameKind kind = guest_is_java_pc(guest, pc)                 ? FRAME_IN_JAVA
                     : frame && frame + TRAP_FRAME_FRAME <= vars ? FRAME_IN_HANDLER
                                                                 : FRAME_IN_C;
    return (Frame){kind, pc, resume, vars, frame, image_place_at(guest->image, pc)};
}

Frame frame_running(const Guest *guest) {
    CpuRegisters registers = cpu_registers(guest->cpu);
    return frame_at(guest, registers.pc, false, registers.vars, registers.frame);
}

static bool follows_call(const Guest *guest, uint32_t address) {
    uint8_t code[CALL_BYTES];
    cpu_peek_bytes(guest->cpu, address - CALL_BYTES, code, sizeof code);
    return opcode_at(code) == OP_call;
}

/* `call` saves VARS and the return address after the arguments. Their number is not recorded, so look for the pair. */
static bool leave_c(const Guest *guest, Frame *at) {
    for (uint32_t slot = at->vars; slot > at->vars - MOST_PARAMETERS * WORD; slot -= WORD) {
        uint32_t vars = guest_word(guest, slot), resume = guest_word(guest, slot - WORD);
        if (vars > at->vars && vars % WORD == 0 && image_symbol_at(guest->image, resume - 1) &&
            follows_call(guest, resume)) {
            *at = frame_at(guest, resume, true, vars, at->frame);
            return true;
        }
    }
    return false;
}

/* Stacks grow down, so a chain that does not rise has ended or is broken. */
static bool leave(const Guest *guest, Frame *at) {
    if (at->kind == FRAME_IN_C) {
        return leave_c(guest, at);
    }
    uint32_t frame = at->frame;
    *at = frame_at(guest, guest_word(guest, frame + FRAME_RETURN_PC), at->kind == FRAME_IN_JAVA,
                   guest_word(guest, frame + FRAME_PREVIOUS_VARS), guest_word(guest, frame + FRAME_PREVIOUS_FRAME));
    return frame_level(at) > frame;
}

GArray *frames_walk(const Guest *guest, unsigned most) {
    GArray *frames = g_array_new(false, false, sizeof(Frame));
    Frame at = frame_running(guest);
    do {
        g_array_append_val(frames, at);
        while (at.place && at.place->inlined_at) {
            at.place = at.place->inlined_at;
            g_array_append_val(frames, at);
        }
    } while (frames->len < most && leave(guest, &at));
    return frames;
}
