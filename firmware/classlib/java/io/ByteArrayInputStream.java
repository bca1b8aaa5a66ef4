package java.io;

import java.util.Objects;

/** Reads an array. */
public class ByteArrayInputStream extends InputStream {
    protected byte[] buf;
    protected int pos;
    protected int mark;
    protected int count;
    public ByteArrayInputStream(byte[] bytes) { this(bytes, 0, bytes.length); }

    public ByteArrayInputStream(byte[] bytes, int offset, int length) {
        buf = bytes;
        pos = offset;
        mark = offset;
        count = Math.min(offset + length, bytes.length);
    }

    public int read() { return pos < count ? buf[pos++] & 0xff : -1; }
    public int available() { return count - pos; }
    public boolean markSupported() { return true; }
    public void mark(int limit) { mark = pos; }
    public void reset() { pos = mark; }

    public int read(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        if (pos >= count) {
            return -1;
        }
        int part = Math.min(length, count - pos);
        System.arraycopy(buf, pos, bytes, offset, part);
        pos += part;
        return part;
    }

    public long skip(long wanted) {
        int part = (int)Math.max(Math.min(wanted, count - pos), 0);
        pos += part;
        return part;
    }

    public long transferTo(OutputStream out) throws IOException {
        int part = Math.max(count - pos, 0);
        out.write(buf, Math.min(pos, count), part);
        pos += part;
        return part;
    }
}
