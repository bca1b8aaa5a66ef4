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

    /* The file device, a word each. Store a command's bytes and its argument, then the command; load its result, then
     * the bytes that it read. A command uses up the bytes and the argument. */
    BOARD_FILE_COMMAND = 0x3f000040, /* a FILE_ command, plus a handle shifted by FILE_HANDLE_SHIFT */
    BOARD_FILE_LOW = 0x3f000044,     /* store: half of the argument; load: half of the result */
    BOARD_FILE_HIGH = 0x3f000048,
    BOARD_FILE_BYTE = 0x3f00004c, /* store or load the next byte */
    BOARD_FILE_WORD = 0x3f000050, /* or the next four, the first in the high bits */
    BOARD_FILE_REGISTERS = 5,

    BOARD_UNIT = 0x3f000080, /* the registers of a barrier unit that has any, a word each */
    BOARD_UNIT_REGISTERS = 4,
};

enum { FILE_HANDLE_SHIFT = 8, FILE_MOST_TRANSFER = 8192 /* bytes, to or from one command */ };

enum {
    /* The bytes of these are a path in UTF-8. */
    FILE_OPEN = 1, /* with the argument's FILE_MODE_ bits; gives a handle */
    FILE_LIST,     /* gives a handle from which to read a folder's names in order, each followed by '/' */
    FILE_IS_FOLDER,
    FILE_SIZE_OF,
    FILE_TIME_OF, /* milliseconds */
    FILE_SET_TIME,
    FILE_MAKE_FOLDER,
    FILE_DELETE,
    FILE_DELETE_AT_EXIT,
    FILE_RENAME, /* two paths; the argument is the length of the first */

    /* These take a handle. */
    FILE_CLOSE = 16,
    FILE_READ,      /* up to the argument's count of bytes; gives how many, or FILE_END */
    FILE_READ_BYTE, /* gives the byte, or FILE_END */
    FILE_WRITE,
    FILE_WRITE_BYTE, /* the argument */
    FILE_SEEK,
    FILE_TELL,
    FILE_SIZE,
    FILE_RESIZE,
};

enum {
    FILE_MODE_READ = 1,
    FILE_MODE_WRITE = 2,
    FILE_MODE_CREATE = 4,
    FILE_MODE_NEW = 8, /* the file must not exist yet */
    FILE_MODE_TRUNCATE = 16,
    FILE_MODE_APPEND = 32,
};

/* The results that are negative. */
enum {
    FILE_END = -1,
    FILE_ERROR_ABSENT = -2,
    FILE_ERROR_EXISTS = -3,
    FILE_ERROR_DENIED = -4,
    FILE_ERROR_NOT_EMPTY = -5,
    FILE_ERROR_NOT_FOLDER = -6,
    FILE_ERROR_IS_FOLDER = -7,
    FILE_ERROR_NO_SPACE = -8,
    FILE_ERROR_LONG_NAME = -9,
    FILE_ERROR_TOO_MANY = -10,
    FILE_ERROR_HANDLE = -11,
    FILE_ERROR_INVALID = -12,
    FILE_ERROR_UNREADABLE = -13,
};

#endif
