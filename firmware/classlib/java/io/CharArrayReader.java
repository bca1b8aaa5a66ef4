package java.io;

import java.util.Objects;

/** Reads the characters of an array. */
public class CharArrayReader extends Reader {
    protected char[] buf;
    protected int pos, markedPos, count;
    public CharArrayReader(char[] chars) { this(chars, 0, chars.length); }

    public CharArrayReader(char[] chars, int offset, int length) {
        if (offset < 0 || offset > chars.length || length < 0 || offset + length < 0) {
            throw new IllegalArgumentException();
        }
        buf = chars;
        pos = markedPos = offset;
        count = Math.min(offset + length, chars.length);
    }

    private int left() throws IOException {
        if (buf == null) {
            throw new IOException("Stream closed");
        }
        return count - pos;
    }

    public synchronized int read() throws IOException { return left() > 0 ? buf[pos++] : -1; }

    public synchronized int read(char[] chars, int offset, int length) throws IOException {
        int taken = Math.min(left(), length);
        Objects.checkFromIndexSize(offset, length, chars.length);
        System.arraycopy(buf, pos, chars, offset, taken);
        pos += taken;
        return taken == 0 && length > 0 ? -1 : taken;
    }

    public synchronized long skip(long wanted) throws IOException {
        int skipped = (int)Math.max(Math.min(left(), wanted), 0);
        pos += skipped;
        return skipped;
    }

    public boolean ready() throws IOException { return left() > 0; }
    public boolean markSupported() { return true; }
    public synchronized void mark(int limit) throws IOException { markedPos = count - left(); }

    public synchronized void reset() throws IOException {
        left();
        pos = markedPos;
    }

    public void close() { buf = null; }
}
