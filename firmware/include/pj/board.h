/* The board's device addresses, for guest and host alike. Reach devices with non-cacheable loads and stores;
 * from 0x30000000 up, every access is one. */
#ifndef PJ_BOARD_H
#define PJ_BOARD_H

enum {
    BOARD_EXIT = 0x0000fffc,    /* store a word: ends the run with that status */
    BOARD_CONSOLE = 0x2f0000c0, /* store a byte: standard output */

    BOARD_MEMORY_ERROR = 0x2fffbad0, /* these two answer every access with a bus error */
    BOARD_IO_ERROR = 0x3000bad0,
    BOARD_ERROR_BYTES = 16,

    BOARD_ERROR_CONSOLE = 0x3f000000, /* store a byte: standard error */
    BOARD_INPUT = 0x3f000010,         /* load a word: the next byte of standard input, or -1 at its end */
    /* Load a word: how many bytes of input have come and are unread; 0 if a read would wait; -1 at the end of the
     * input, or if the host cannot tell. */
    BOARD_INPUT_AVAILABLE = 0x3f000014,

    BOARD_CYCLES_LOW = 0x3f000020, /* load this first: it latches the high word */
    BOARD_CYCLES_HIGH = 0x3f000024,

    /* Store a word: lowers the interrupt and, unless it is 0, raises it again that many cycles later. It then stays
     * raised until the next store. Load a word: the cycles still to wait, or 0. */
    BOARD_TIMER = 0x3f000030,
    BOARD_TIMER_LEVEL = 10,

    BOARD_UNIT = 0x3f000080, /* the registers of a barrier unit that has any, a word each */
    BOARD_UNIT_REGISTERS = 4,
};

#endif
