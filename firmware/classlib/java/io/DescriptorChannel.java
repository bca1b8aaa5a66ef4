package java.io;

import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.NonReadableChannelException;
import java.nio.channels.NonWritableChannelException;
import pjsim.internal.Disk;

/** The channel of an open file, whose position it shares. */
final class DescriptorChannel extends FileChannel {
    private final FileDescriptor file;
    private final int mode;

    DescriptorChannel(FileDescriptor file, int mode) {
        this.file = file;
        this.mode = mode;
    }

    private FileDescriptor open(int needed) throws ClosedChannelException {
        if (!isOpen()) {
            throw new ClosedChannelException();
        }
        if ((mode & needed) != needed) {
            throw needed == Disk.FOR_READING ? new NonReadableChannelException() : new NonWritableChannelException();
        }
        return file;
    }

    private static long natural(long value) {
        if (value < 0) {
            throw new IllegalArgumentException("A position or size is negative: " + value);
        }
        return value;
    }

    public boolean isOpen() { return file.valid(); }
    public void close() { file.pjsim$close(); }
    public long position() throws IOException { return open(0).call(Disk.TELL, 0); }
    public long size() throws IOException { return open(0).call(Disk.SIZE, 0); }
    public void force(boolean withAttributes) throws IOException { open(0).sync(); }

    public synchronized FileChannel position(long position) throws IOException {
        open(0).call(Disk.SEEK, natural(position));
        return this;
    }

    public synchronized FileChannel truncate(long size) throws IOException {
        long position = Math.min(position(), natural(size));
        if (size < open(Disk.FOR_WRITING).call(Disk.SIZE, 0)) {
            file.call(Disk.RESIZE, size);
        }
        return position(position);
    }

    public synchronized int read(ByteBuffer buffer) throws IOException {
        open(Disk.FOR_READING);
        if (buffer.isReadOnly()) {
            throw new IllegalArgumentException("Read-only buffer");
        }
        ByteBuffer place = buffer.hasArray() ? buffer : ByteBuffer.allocate(buffer.remaining());
        int count = file.read(place.array(), place.arrayOffset() + place.position(), place.remaining());
        if (count > 0 && place == buffer) {
            buffer.position(buffer.position() + count);
        } else if (count > 0) {
            buffer.put(place.limit(count));
        }
        return count;
    }

    public synchronized int write(ByteBuffer buffer) throws IOException {
        int count = buffer.remaining();
        ByteBuffer place = buffer.hasArray() ? buffer : ByteBuffer.allocate(count).put(buffer.duplicate()).flip();
        open(Disk.FOR_WRITING).write(place.array(), place.arrayOffset() + place.position(), count);
        buffer.position(buffer.limit());
        return count;
    }

    public int read(ByteBuffer buffer, long position) throws IOException { return transferAt(buffer, position, false); }
    public int write(ByteBuffer buffer, long position) throws IOException { return transferAt(buffer, position, true); }

    private synchronized int transferAt(ByteBuffer buffer, long position, boolean writes) throws IOException {
        long before = position();
        position(position);
        try {
            return writes ? write(buffer) : read(buffer);
        } finally {
            position(before);
        }
    }
}
