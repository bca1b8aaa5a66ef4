package java.nio.channels;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;

/** Moves bytes between a file and buffers. */
public abstract class FileChannel implements SeekableByteChannel {
    protected FileChannel() {}

    public static FileChannel open(Path path, OpenOption... options) throws IOException {
        return (FileChannel)Files.newByteChannel(path, options);
    }

    public abstract FileChannel position(long position) throws IOException;
    public abstract FileChannel truncate(long size) throws IOException;
    public abstract int read(ByteBuffer buffer, long position) throws IOException;
    public abstract int write(ByteBuffer buffer, long position) throws IOException;
    public abstract void force(boolean withAttributes) throws IOException;
}
