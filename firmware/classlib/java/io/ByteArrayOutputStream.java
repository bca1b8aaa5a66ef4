package java.io;

import java.nio.charset.Charset;
import java.util.Objects;
import pjsim.internal.Buffers;

/** Collects bytes in memory. */
public class ByteArrayOutputStream extends OutputStream {
    protected byte[] buf;
    protected int count;
    public ByteArrayOutputStream() { this(32); }

    public ByteArrayOutputStream(int capacity) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Negative initial size: " + capacity);
        }
        buf = new byte[capacity];
    }

    public void write(int value) {
        if (count == buf.length) {
            buf = (byte[])Buffers.grow(buf, count, count, count + 1);
        }
        buf[count++] = (byte)value;
    }

    public void write(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        if (length > buf.length - count) {
            buf = (byte[])Buffers.grow(buf, buf.length, count, count + length);
        }
        System.arraycopy(bytes, offset, buf, count, length);
        count += length;
    }

    public void writeBytes(byte[] bytes) { write(bytes, 0, bytes.length); }
    public void writeTo(OutputStream out) throws IOException { out.write(buf, 0, count); }
    public void reset() { count = 0; }
    public int size() { return count; }

    public byte[] toByteArray() {
        byte[] copy = new byte[count];
        System.arraycopy(buf, 0, copy, 0, count);
        return copy;
    }

    public String toString() { return new String(buf, 0, count); }
    public String toString(Charset charset) { return new String(buf, 0, count, charset); }

    public String toString(String charset) throws UnsupportedEncodingException {
        return new String(buf, 0, count, charset);
    }
}
