package java.io;

import java.util.Objects;

/** Lets bytes that were read be put back. */
public class PushbackInputStream extends FilterInputStream {
    /** What has been put back lies from `pos` to the end. */
    protected byte[] buf;
    protected int pos;

    public PushbackInputStream(InputStream in) { this(in, 1); }

    public PushbackInputStream(InputStream in, int size) {
        super(in);
        if (size <= 0) {
            throw new IllegalArgumentException("size <= 0");
        }
        buf = new byte[size];
        pos = size;
    }

    private int waiting() throws IOException {
        if (buf == null) {
            throw new IOException("Stream closed");
        }
        return buf.length - pos;
    }

    private void makeRoom(int count) throws IOException {
        if (waiting() + count > buf.length) {
            throw new IOException("Push back buffer is full");
        }
        pos -= count;
    }

    public int read() throws IOException { return waiting() > 0 ? buf[pos++] & 0xff : in.read(); }
    public void unread(byte[] bytes) throws IOException { unread(bytes, 0, bytes.length); }
    public boolean markSupported() { return false; }
    public void reset() throws IOException { throw new IOException("mark/reset not supported"); }
    public void mark(int limit) {}
    public int available() throws IOException { return waiting() + in.available(); }

    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = Math.min(waiting(), length);
        Objects.checkFromIndexSize(offset, length, bytes.length);
        System.arraycopy(buf, pos, bytes, offset, count);
        pos += count;
        int more = count == length ? 0 : in.read(bytes, offset + count, length - count);
        return more >= 0 ? count + more : count > 0 ? count : -1;
    }

    public void unread(int value) throws IOException {
        makeRoom(1);
        buf[pos] = (byte)value;
    }

    public void unread(byte[] bytes, int offset, int length) throws IOException {
        makeRoom(length);
        System.arraycopy(bytes, offset, buf, pos, length);
    }

    public long skip(long count) throws IOException {
        int skipped = (int)Math.max(0, Math.min(waiting(), count));
        pos += skipped;
        return count > skipped ? skipped + in.skip(count - skipped) : skipped;
    }

    public void close() throws IOException {
        buf = null;
        in.close();
    }
}
