package java.io;

import java.nio.channels.FileChannel;
import java.util.Objects;
import pjsim.internal.Disk;
import pjsim.internal.Machine;

/** An open file or a standard stream, and all that the streams do with one. */
public final class FileDescriptor {
    /**
     * A file's state is its handle, shifted as a command wants it. That of a standard stream is STANDARD - its number.
     */
    private static final int CLOSED = -1, STANDARD = -2;

    public static final FileDescriptor in = new FileDescriptor(STANDARD);
    public static final FileDescriptor out = new FileDescriptor(STANDARD - Machine.STANDARD_OUTPUT);
    public static final FileDescriptor err = new FileDescriptor(STANDARD - Machine.STANDARD_ERROR);

    private int state, mode;
    private FileChannel channel;

    public FileDescriptor() { this(CLOSED); }
    private FileDescriptor(int state) { this.state = state; }

    static FileDescriptor open(File file, int mode) throws FileNotFoundException {
        int handle = (int)Disk.at(file.getPath(), Disk.OPEN, mode);
        if (handle < 0) {
            throw new FileNotFoundException(file.getPath() + " (" + Disk.reason(handle) + ")");
        }
        return pjsim$of(handle, mode);
    }

    /** The members named pjsim$ are public only for java.nio.file. */
    public static FileDescriptor pjsim$of(int handle, int mode) {
        FileDescriptor file = new FileDescriptor(handle << Disk.HANDLE_SHIFT);
        file.mode = mode;
        return file;
    }

    public synchronized FileChannel pjsim$channel() {
        if (channel == null) {
            int standardMode = state == STANDARD ? Disk.FOR_READING : Disk.FOR_WRITING;
            channel = new DescriptorChannel(this, state <= STANDARD ? standardMode : mode);
        }
        return channel;
    }

    public boolean valid() { return state != CLOSED; }

    /** Nothing is held back between a stream and the device. */
    public void sync() throws SyncFailedException {
        if (!valid()) {
            throw new SyncFailedException("sync failed");
        }
    }

    boolean isStandardInput() { return state == STANDARD; }

    private int command(int operation) throws IOException {
        int open = state;
        if (open < 0) {
            throw new IOException(open == CLOSED ? "Stream Closed" : Disk.reason(Disk.BAD_HANDLE));
        }
        return open | operation;
    }

    long call(int operation, long argument) throws IOException {
        return Disk.checked(Disk.send(command(operation), argument, null, 0, 0));
    }

    int read() throws IOException {
        int value = state == STANDARD ? Machine.read() : Disk.ask(command(Disk.READ_BYTE));
        return value >= Disk.END ? value : (int)Disk.checked(value);
    }

    int read(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        int done = 0;
        while (done < length) {
            int count = state == STANDARD ? readTyped(bytes, offset + done, done == 0)
                                          : Disk.receive(command(Disk.READ), bytes, offset + done,
                                                         Math.min(length - done, Disk.PIECE));
            if (count < 0) {
                return done > 0 ? done : (int)Disk.checked(count);
            }
            done += count;
        }
        return done;
    }

    private static int readTyped(byte[] bytes, int offset, boolean mayWait) {
        int value = mayWait || Machine.available() > 0 ? Machine.read() : Disk.END;
        if (value < 0) {
            return Disk.END;
        }
        bytes[offset] = (byte)value;
        return 1;
    }

    int available() throws IOException {
        return state == STANDARD ? Machine.available()
                                 : (int)Math.max(0, Disk.ask(command(Disk.SIZE)) - call(Disk.TELL, 0));
    }

    void write(int value) throws IOException {
        if (state < STANDARD) {
            Machine.write(STANDARD - state, value);
            return;
        }
        int result = Disk.tell(command(Disk.WRITE_BYTE), value);
        if (result < 0) {
            Disk.checked(result);
        }
    }

    void write(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        for (int at = offset, end = offset + length; at < end;) {
            if (state < STANDARD) {
                write(bytes[at++]);
            } else {
                int count = Math.min(end - at, Disk.PIECE);
                Disk.checked(Disk.send(command(Disk.WRITE), 0, bytes, at, count));
                at += count;
            }
        }
    }

    public synchronized void pjsim$close() {
        int open = state;
        state = CLOSED;
        if (open >= 0) {
            Disk.ask(open | Disk.CLOSE);
        }
    }
}
