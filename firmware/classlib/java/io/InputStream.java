package java.io;

import java.util.Objects;

/** A source of bytes. */
public abstract class InputStream implements Closeable {
    private static final int PIECE_BYTES = 512;

    public InputStream() {}
    public abstract int read() throws IOException;
    public int read(byte[] bytes) throws IOException { return read(bytes, 0, bytes.length); }

    public int read(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        for (int count = 0; count < length; count++) {
            int value = read();
            if (value < 0) {
                return count == 0 ? -1 : count;
            }
            bytes[offset + count] = (byte)value;
        }
        return length;
    }

    public byte[] readAllBytes() throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        transferTo(all);
        return all.toByteArray();
    }

    public int readNBytes(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        int done = 0;
        for (int count; done < length && (count = read(bytes, offset + done, length - done)) >= 0;) {
            done += count;
        }
        return done;
    }

    public byte[] readNBytes(int most) throws IOException {
        if (most < 0) {
            throw new IllegalArgumentException("len < 0");
        }
        ByteArrayOutputStream some = new ByteArrayOutputStream();
        copy(some, most);
        return some.toByteArray();
    }

    public long transferTo(OutputStream out) throws IOException {
        return copy(Objects.requireNonNull(out), Long.MAX_VALUE);
    }

    private long copy(OutputStream out, long most) throws IOException {
        byte[] piece = new byte[(int)Math.min(most, PIECE_BYTES)];
        long done = 0;
        for (int count; done < most && (count = read(piece, 0, (int)Math.min(most - done, PIECE_BYTES))) >= 0;) {
            out.write(piece, 0, count);
            done += count;
        }
        return done;
    }

    public void skipNBytes(long count) throws IOException {
        for (long left = count; left > 0;) {
            long skipped = skip(left);
            if (skipped == 0 && read() < 0) {
                throw new EOFException();
            }
            left -= Math.max(skipped, 1);
        }
    }

    public long skip(long count) throws IOException {
        long skipped = 0;
        while (skipped < count && read() >= 0) {
            skipped++;
        }
        return skipped;
    }

    public int available() throws IOException { return 0; }
    public boolean markSupported() { return false; }
    public void mark(int limit) {}
    public void reset() throws IOException { throw new IOException("mark/reset not supported"); }
    public void close() throws IOException {}
}
