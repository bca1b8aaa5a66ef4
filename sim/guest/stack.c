#include "sim/guest/stack.h"

/* Stacks grow down, so a chain of frames that does not rise is broken. */
static bool step_out(const Guest *guest, GuestFrame *at) {
    uint32_t frame = at->frame;
    bool was_called = guest_is_java_pc(guest, at->pc);
    *at = (GuestFrame){
        .pc = guest_word(guest, frame + FRAME_RETURN_PC) - was_called,
        .vars = guest_word(guest, frame + FRAME_PREVIOUS_VARS),
        .frame = guest_word(guest, frame + FRAME_PREVIOUS_FRAME),
        .end = was_called ? at->vars : frame + FRAME_MARK,
    };
    return frame && at->frame > frame;
}

/* C leaves FRAME alone, so in C it points at the frame of the trap or native method that left Java. */
bool guest_first_java_frame(const Guest *guest, GuestFrame *at) {
    while (!guest_is_java_pc(guest, at->pc)) {
        if (at->frame && guest_word(guest, at->frame + FRAME_MARK) == NATIVE_FRAME_MARK) {
            uint32_t method = guest_word(guest, at->frame + FRAME_METHOD);
            at->pc = GUEST_FIELD(guest, method, Method, code);
            at->vars = at->frame + GUEST_FIELD(guest, method, Method, local_bytes) +
                       GUEST_FIELD(guest, method, Method, argument_bytes);
            at->end = at->frame;
            at->is_native = true;
            return guest_is_java_pc(guest, at->pc);
        }
        if (!step_out(guest, at)) {
            return false;
        }
    }
    return true;
}

bool guest_next_java_frame(const Guest *guest, GuestFrame *at) {
    return step_out(guest, at) && guest_first_java_frame(guest, at);
}

/* In a table sorted by the word at `key_offset`, the last row whose key is at most `key`; the first if none is. */
static uint32_t find_row(const Guest *guest, uint32_t table, uint32_t count, uint32_t row_bytes, uint32_t key_offset,
                         uint32_t key) {
    while (count > 1) {
        uint32_t half = count / 2;
        if (guest_word(guest, table + half * row_bytes + key_offset) <= key) {
            table += half * row_bytes;
        }
        count -= half;
    }
    return table;
}

uint32_t guest_method(const Guest *guest, uint32_t pc) {
    uint32_t method_count = (guest->java_methods_end - guest->java_methods) / sizeof(Method);
    return find_row(guest, guest->java_methods, method_count, sizeof(Method), offsetof(Method, code), pc);
}

uint32_t guest_stack_map(const Guest *guest, uint32_t pc) {
    uint32_t method = guest_method(guest, pc);
    uint32_t entry =
        find_row(guest, GUEST_FIELD(guest, method, Method, maps), GUEST_FIELD(guest, method, Method, map_count),
                 sizeof(PcEntry), offsetof(PcEntry, pc), pc);
    return GUEST_FIELD(guest, entry, PcEntry, value) & ~STACK_MAP_UNSAFE;
}

uint32_t guest_java_site(const Guest *guest, uint32_t pc, uint32_t frame) {
    GuestFrame at = {.pc = pc, .frame = frame};
    bool found = guest_runs_java(guest) && guest_first_java_frame(guest, &at);
    while (found && at.is_native) {
        found = guest_next_java_frame(guest, &at);
    }
    return found ? at.pc : pc;
}
