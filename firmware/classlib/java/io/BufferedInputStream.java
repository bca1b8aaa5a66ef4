package java.io;

import java.util.Objects;
import pjsim.internal.Buffers;

/** Reads ahead into a buffer, which grows to keep what has been read since a mark. */
public class BufferedInputStream extends FilterInputStream {
    /** The JDK's usual buffer. Programs rely on a mark lasting that long, whatever limit they gave. */
    static final int LEAST_MARK_LIMIT = 8192;

    protected volatile byte[] buf;
    protected int count;
    protected int pos;
    protected int markpos = -1;
    protected int marklimit;

    public BufferedInputStream(InputStream in) { this(in, BufferedOutputStream.DEFAULT_SIZE); }

    public BufferedInputStream(InputStream in, int size) {
        super(in);
        if (size <= 0) {
            throw new IllegalArgumentException("Buffer size <= 0");
        }
        buf = new byte[size];
    }

    private void requireOpen() throws IOException {
        if (buf == null || in == null) {
            throw new IOException("Stream closed");
        }
    }

    private void makeRoom() {
        if (markpos == 0 && pos >= Math.max(marklimit, LEAST_MARK_LIMIT)) {
            markpos = -1;
        }
        if (markpos < 0) {
            pos = 0;
        } else if (markpos > 0) {
            pos -= markpos;
            System.arraycopy(buf, markpos, buf, 0, pos);
            markpos = 0;
        } else {
            buf = (byte[])Buffers.grow(buf, pos, pos, pos + 1);
        }
    }

    /** Returns whether the buffer holds a byte that is yet to be read. */
    private boolean fill() throws IOException {
        requireOpen();
        if (pos < count) {
            return true;
        }
        if (markpos < 0 || pos == buf.length) {
            makeRoom();
        }
        count = pos;
        count += Math.max(in.read(buf, pos, buf.length - pos), 0);
        return pos < count;
    }

    public synchronized int read() throws IOException { return pos < count || fill() ? buf[pos++] & 0xff : -1; }

    /** Waits at most once, and then takes whatever is at hand. */
    public synchronized int read(byte[] bytes, int offset, int length) throws IOException {
        requireOpen();
        Objects.checkFromIndexSize(offset, length, bytes.length);
        int done = 0;
        while (done < length && (done == 0 || in.available() > 0)) {
            int part = readOnce(bytes, offset + done, length - done);
            if (part <= 0) {
                return done == 0 ? part : done;
            }
            done += part;
        }
        return done;
    }

    private int readOnce(byte[] bytes, int offset, int length) throws IOException {
        if (pos == count && markpos < 0 && length >= buf.length) {
            return in.read(bytes, offset, length);
        }
        if (!fill()) {
            return -1;
        }
        int part = Math.min(length, count - pos);
        System.arraycopy(buf, pos, bytes, offset, part);
        pos += part;
        return part;
    }

    public synchronized long skip(long wanted) throws IOException {
        requireOpen();
        long done = 0;
        while (done < wanted && (done == 0 || available() > 0) && fill()) {
            int part = (int)Math.min(wanted - done, count - pos);
            pos += part;
            done += part;
        }
        return done;
    }

    public synchronized int available() throws IOException {
        requireOpen();
        return (int)Math.min((long)in.available() + count - pos, Integer.MAX_VALUE);
    }

    public boolean markSupported() { return true; }

    public synchronized void mark(int limit) {
        marklimit = limit;
        markpos = pos;
    }

    public synchronized void reset() throws IOException {
        requireOpen();
        if (markpos < 0) {
            throw new IOException("Resetting to invalid mark");
        }
        pos = markpos;
    }

    public void close() throws IOException {
        InputStream source = in;
        buf = null;
        in = null;
        count = pos;
        if (source != null) {
            source.close();
        }
    }
}
