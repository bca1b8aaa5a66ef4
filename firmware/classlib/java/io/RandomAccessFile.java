package java.io;

import java.nio.channels.FileChannel;
import pjsim.internal.Disk;

/** Reads and writes anywhere in a file. */
public class RandomAccessFile implements DataOutput, DataInput, Closeable {
    private final FileDescriptor file;

    /** Decodes what this file's read() gives, which a subclass may buffer. */
    private final DataInputStream values = new DataInputStream(new InputStream() {
        public int read() throws IOException { return RandomAccessFile.this.read(); }
    });

    public RandomAccessFile(String path, String mode) throws FileNotFoundException { this(new File(path), mode); }

    public RandomAccessFile(File path, String mode) throws FileNotFoundException {
        boolean writes = mode.equals("rw") || mode.equals("rws") || mode.equals("rwd");
        if (!writes && !mode.equals("r")) {
            throw new IllegalArgumentException("The mode is " + mode + ", and not r, rw, rws or rwd");
        }
        file = FileDescriptor.open(path, Disk.FOR_READING | (writes ? Disk.FOR_WRITING | Disk.CREATE : 0));
    }

    public FileChannel getChannel() { return file.pjsim$channel(); }
    public final FileDescriptor getFD() throws IOException { return file; }
    public long getFilePointer() throws IOException { return file.call(Disk.TELL, 0); }
    public long length() throws IOException { return file.call(Disk.SIZE, 0); }
    public void setLength(long length) throws IOException { file.call(Disk.RESIZE, length); }
    public void close() throws IOException { file.pjsim$close(); }

    public void seek(long position) throws IOException {
        if (position < 0) {
            throw new IOException("Negative seek offset");
        }
        file.call(Disk.SEEK, position);
    }

    public int skipBytes(int count) throws IOException {
        if (count <= 0) {
            return 0;
        }
        long start = getFilePointer(), end = Math.min(start + count, length());
        seek(end);
        return (int)(end - start);
    }

    public void write(int value) throws IOException { file.write(value); }
    public void write(byte[] bytes) throws IOException { file.write(bytes, 0, bytes.length); }
    public void write(byte[] bytes, int offset, int length) throws IOException { file.write(bytes, offset, length); }
    public int read() throws IOException { return file.read(); }
    public int read(byte[] bytes) throws IOException { return file.read(bytes, 0, bytes.length); }
    public int read(byte[] bytes, int offset, int length) throws IOException {
        return file.read(bytes, offset, length);
    }
    public final void readFully(byte[] bytes) throws IOException { readFully(bytes, 0, bytes.length); }

    public final void readFully(byte[] bytes, int offset, int length) throws IOException {
        int done = 0;
        do {
            int count = read(bytes, offset + done, length - done);
            if (count < 0) {
                throw new EOFException();
            }
            done += count;
        } while (done < length);
    }

    public final String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        int c = read();
        for (; c >= 0 && c != '\n' && c != '\r'; c = read()) {
            line.append((char)c);
        }
        if (c == '\r') {
            long afterReturn = getFilePointer();
            if (read() != '\n') {
                seek(afterReturn);
            }
        }
        return c < 0 && line.length() == 0 ? null : line.toString();
    }

    public final boolean readBoolean() throws IOException { return values.readBoolean(); }
    public final byte readByte() throws IOException { return values.readByte(); }
    public final int readUnsignedByte() throws IOException { return values.readUnsignedByte(); }
    public final short readShort() throws IOException { return values.readShort(); }
    public final int readUnsignedShort() throws IOException { return values.readUnsignedShort(); }
    public final char readChar() throws IOException { return values.readChar(); }
    public final int readInt() throws IOException { return values.readInt(); }
    public final long readLong() throws IOException { return values.readLong(); }
    public final float readFloat() throws IOException { return values.readFloat(); }
    public final double readDouble() throws IOException { return values.readDouble(); }
    public final String readUTF() throws IOException { return values.readUTF(); }
}
