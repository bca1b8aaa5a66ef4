package java.io;

import java.util.Objects;

/** Reads a string. */
public class StringReader extends Reader {
    private String text;
    private int next;
    private int mark;
    public StringReader(String text) { this.text = Objects.requireNonNull(text); }

    public boolean ready() throws IOException {
        if (text == null) {
            throw new IOException("Stream closed");
        }
        return true;
    }

    public int read() throws IOException { return ready() && next < text.length() ? text.charAt(next++) : -1; }
    public int read(char[] chars, int offset, int length) throws IOException { return readEach(chars, offset, length); }
    public void close() { text = null; }

    /** A negative count goes back, unless all has been read. */
    public long skip(long count) throws IOException {
        int part = ready() && next < text.length() ? (int)Math.max(Math.min(count, text.length() - next), -next) : 0;
        next += part;
        return part;
    }

    public boolean markSupported() { return true; }

    public void mark(int limit) throws IOException {
        checkMarkLimit(limit);
        ready();
        mark = next;
    }

    public void reset() throws IOException {
        ready();
        next = mark;
    }
}
