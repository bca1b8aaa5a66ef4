package java.io;

import java.util.Objects;

/** A source of characters. */
public abstract class Reader implements Readable, Closeable {
    protected Reader() {}
    public abstract int read(char[] chars, int offset, int length) throws IOException;
    public abstract void close() throws IOException;
    public int read(char[] chars) throws IOException { return read(chars, 0, chars.length); }

    public int read() throws IOException {
        char[] one = new char[1];
        return read(one, 0, 1) < 0 ? -1 : one[0];
    }

    public boolean ready() throws IOException { return false; }
    public boolean markSupported() { return false; }
    public void mark(int limit) throws IOException { throw new IOException("mark() not supported"); }
    public void reset() throws IOException { throw new IOException("reset() not supported"); }

    public long skip(long count) throws IOException {
        if (count < 0) {
            throw new IllegalArgumentException("skip value is negative");
        }
        long skipped = 0;
        while (skipped < count && read() >= 0) {
            skipped++;
        }
        return skipped;
    }

    static void checkMarkLimit(int limit) {
        if (limit < 0) {
            throw new IllegalArgumentException("Read-ahead limit < 0");
        }
    }

    /** For the readers that work a character at a time. It stops after a line, so that a program can answer it. */
    final int readEach(char[] chars, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, chars.length);
        int count = 0;
        for (int c = 0; count < length && (c != '\n' || ready()); count++) {
            c = read();
            if (c < 0) {
                return count == 0 ? -1 : count;
            }
            chars[offset + count] = (char)c;
        }
        return count;
    }
}
