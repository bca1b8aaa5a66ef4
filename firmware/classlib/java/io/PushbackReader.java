package java.io;

import java.util.Objects;

/** A reader to which characters can be given back. */
public class PushbackReader extends FilterReader {
    /** What was given back fills the end, from {@code next}. Null once closed. */
    private char[] returned;
    private int next;
    public PushbackReader(Reader in) { this(in, 1); }

    public PushbackReader(Reader in, int size) {
        super(in);
        if (size <= 0) {
            throw new IllegalArgumentException("size <= 0");
        }
        returned = new char[size];
        next = size;
    }

    private int waiting() throws IOException {
        if (returned == null) {
            throw new IOException("Stream closed");
        }
        return returned.length - next;
    }

    private int makeRoom(int count) throws IOException {
        if (waiting() + count > returned.length) {
            throw new IOException("Pushback buffer overflow");
        }
        return next -= count;
    }

    public synchronized void unread(int c) throws IOException { returned[makeRoom(1)] = (char)c; }
    public void unread(char[] chars) throws IOException { unread(chars, 0, chars.length); }

    public synchronized void unread(char[] chars, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, chars.length);
        System.arraycopy(chars, offset, returned, makeRoom(length), length);
    }

    public synchronized int read() throws IOException { return waiting() > 0 ? returned[next++] : in.read(); }

    public synchronized int read(char[] chars, int offset, int length) throws IOException {
        int taken = Math.min(waiting(), length);
        Objects.checkFromIndexSize(offset, length, chars.length);
        System.arraycopy(returned, next, chars, offset, taken);
        next += taken;
        int more = taken < length ? in.read(chars, offset + taken, length - taken) : 0;
        return more < 0 && taken > 0 ? taken : taken + more;
    }

    public synchronized long skip(long count) throws IOException {
        if (count < 0) {
            throw new IllegalArgumentException("skip value is negative");
        }
        int taken = (int)Math.min(waiting(), count);
        next += taken;
        return taken < count ? taken + in.skip(count - taken) : taken;
    }

    public boolean ready() throws IOException { return waiting() > 0 || in.ready(); }
    public boolean markSupported() { return false; }
    public void mark(int limit) throws IOException { reset(); }
    public void reset() throws IOException { throw new IOException("mark/reset not supported"); }

    public void close() throws IOException {
        returned = null;
        in.close();
    }
}
