package pjsim.internal;

import java.io.IOException;

/** The file device. The numbers are those of {@code <pj/board.h>}, and a negative result is an error. */
public final class Disk {
    public static final int OPEN = 1, LIST = 2, IS_FOLDER = 3, SIZE_OF = 4, TIME_OF = 5, SET_TIME = 6, MAKE_FOLDER = 7,
                            DELETE = 8, DELETE_AT_EXIT = 9, RENAME = 10;
    public static final int CLOSE = 16, READ = 17, READ_BYTE = 18, WRITE = 19, WRITE_BYTE = 20, SEEK = 21, TELL = 22,
                            SIZE = 23, RESIZE = 24;
    public static final int HANDLE_SHIFT = 8;
    public static final int FOR_READING = 1, FOR_WRITING = 2, CREATE = 4, NEW = 8, TRUNCATE = 16, APPEND = 32;
    public static final int END = -1, ABSENT = -2, EXISTS = -3, DENIED = -4, NOT_EMPTY = -5, NOT_FOLDER = -6,
                            IS_A_FOLDER = -7, NO_SPACE = -8, LONG_NAME = -9, TOO_MANY = -10, BAD_HANDLE = -11,
                            INVALID = -12;

    /** No other thread runs during a transfer, so a long one is made in pieces. */
    public static final int PIECE = 256;

    private Disk() {}

    public static native int ask(int command);
    public static native int tell(int command, int argument);

    /** The caller checks the range, here and in {@link #receive}. */
    public static native long send(int command, long argument, byte[] bytes, int start, int count);

    public static native int receive(int command, byte[] bytes, int start, int most);

    public static long at(String path, int command) { return at(path, command, 0); }

    public static long at(String path, int command, long argument) {
        byte[] bytes = path.getBytes();
        return send(command, argument, bytes, 0, bytes.length);
    }

    public static int rename(String from, String to) {
        return (int)at(from.concat(to), RENAME, from.getBytes().length);
    }

    /** Opens a file and closes it again. */
    public static int touch(String path, int mode) {
        int handle = (int)at(path, OPEN, mode);
        return handle < 0 ? handle : ask(handle << HANDLE_SHIFT | CLOSE);
    }

    /** Reads and closes the handle that LIST gave. */
    public static String[] names(int handle) {
        int open = handle << HANDLE_SHIFT;
        byte[] bytes = new byte[ask(open | SIZE)];
        for (int at = 0; at < bytes.length;) {
            at += receive(open | READ, bytes, at, Math.min(PIECE, bytes.length - at));
        }
        ask(open | CLOSE);
        return PathText.names(new String(bytes));
    }

    public static long checked(long result) throws IOException {
        if (result < END) {
            throw new IOException(reason((int)result));
        }
        return result;
    }

    public static String reason(int error) {
        return switch (error) {
            case ABSENT -> "No such file or directory";
            case EXISTS -> "File exists";
            case DENIED -> "Permission denied";
            case NOT_EMPTY -> "Directory not empty";
            case NOT_FOLDER -> "Not a directory";
            case IS_A_FOLDER -> "Is a directory";
            case NO_SPACE -> "No space left on device (see --file-space)";
            case LONG_NAME -> "File name too long";
            case TOO_MANY -> "Too many open files";
            case BAD_HANDLE -> "Bad file descriptor";
            case INVALID -> "Invalid argument";
            default -> "Input/output error";
        };
    }
}
