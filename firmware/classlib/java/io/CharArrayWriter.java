package java.io;

import java.util.Arrays;
import java.util.Objects;
import pjsim.internal.Buffers;

/** Gathers characters in an array. */
public class CharArrayWriter extends Writer {
    protected char[] buf;
    protected int count;
    public CharArrayWriter() { this(32); }

    public CharArrayWriter(int size) {
        if (size < 0) {
            throw new IllegalArgumentException("Negative initial size: " + size);
        }
        buf = new char[size];
    }

    /** Makes room for more characters, and gives the index of the first. */
    private int extend(int more) {
        if (more > buf.length - count) {
            buf = (char[])Buffers.grow(buf, buf.length, count, count + more);
        }
        count += more;
        return count - more;
    }

    public synchronized void write(int c) {
        int at = extend(1);
        buf[at] = (char)c;
    }

    public synchronized void write(char[] chars, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, chars.length);
        int at = extend(length);
        System.arraycopy(chars, offset, buf, at, length);
    }

    public synchronized void write(String text, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, text.length());
        int at = extend(length);
        text.getChars(offset, offset + length, buf, at);
    }

    public CharArrayWriter append(CharSequence text) {
        String string = String.valueOf(text);
        write(string, 0, string.length());
        return this;
    }

    public CharArrayWriter append(CharSequence text, int start, int end) {
        return append((text == null ? "null" : text).subSequence(start, end));
    }

    public CharArrayWriter append(char c) {
        write(c);
        return this;
    }

    public synchronized void writeTo(Writer out) throws IOException { out.write(buf, 0, count); }
    public synchronized char[] toCharArray() { return Arrays.copyOf(buf, count); }
    public synchronized String toString() { return new String(buf, 0, count); }
    public int size() { return count; }
    public void reset() { count = 0; }
    public void flush() {}
    public void close() {}
}
