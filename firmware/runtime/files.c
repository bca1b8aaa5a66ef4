/* The natives of pjsim.internal.Disk. None allocates or lets another thread in, so each has the device to itself, and
 * its array stays where it is. */
#include <pj/board.h>

#include "firmware/runtime/internal.h"

static bool is_unaligned(const uint8_t *address) { return (word)address % sizeof(word) != 0; }

int32_t Java_pjsim_internal_Disk_ask(word command) {
    pj_ncstore_word(BOARD_FILE_COMMAND, command);
    return pj_ncload_word(BOARD_FILE_LOW);
}

int32_t Java_pjsim_internal_Disk_tell(word command, word argument) {
    pj_ncstore_word(BOARD_FILE_LOW, argument);
    return Java_pjsim_internal_Disk_ask(command);
}

static void send(const uint8_t *at, const uint8_t *end) {
    for (; at < end && is_unaligned(at); at++) {
        pj_ncstore_word(BOARD_FILE_BYTE, *at);
    }
    for (; end - at >= (int32_t)sizeof(word); at += sizeof(word)) {
        pj_ncstore_word(BOARD_FILE_WORD, *(const word *)at);
    }
    for (; at < end; at++) {
        pj_ncstore_word(BOARD_FILE_BYTE, *at);
    }
}

int64_t Java_pjsim_internal_Disk_send(word command, int64_t argument, Ref bytes, word start, word count) {
    if (count) {
        const uint8_t *first = (const uint8_t *)array_elements(bytes) + start;
        send(first, first + count);
    }
    pj_ncstore_word(BOARD_FILE_HIGH, argument >> 32);
    word low = Java_pjsim_internal_Disk_tell(command, argument);
    return (uint64_t)pj_ncload_word(BOARD_FILE_HIGH) << 32 | low;
}

int32_t Java_pjsim_internal_Disk_receive(word command, Ref bytes, word start, word most) {
    int32_t count = Java_pjsim_internal_Disk_tell(command, most);
    uint8_t *at = (uint8_t *)array_elements(bytes) + start, *end = at + (count > 0 ? count : 0);
    for (; at < end && is_unaligned(at); at++) {
        *at = pj_ncload_word(BOARD_FILE_BYTE);
    }
    for (; end - at >= (int32_t)sizeof(word); at += sizeof(word)) {
        *(word *)at = pj_ncload_word(BOARD_FILE_WORD);
    }
    for (; at < end; at++) {
        *at = pj_ncload_word(BOARD_FILE_BYTE);
    }
    return count;
}
