package java.io;

import java.nio.channels.FileChannel;
import java.util.Objects;
import pjsim.internal.Disk;

/** Writes the bytes of a file. */
public class FileOutputStream extends OutputStream {
    private final FileDescriptor file;
    public FileOutputStream(String path) throws FileNotFoundException { this(path, false); }
    public FileOutputStream(String path, boolean append) throws FileNotFoundException { this(new File(path), append); }
    public FileOutputStream(File path) throws FileNotFoundException { this(path, false); }

    public FileOutputStream(File path, boolean append) throws FileNotFoundException {
        this(FileDescriptor.open(path, Disk.FOR_WRITING | Disk.CREATE | (append ? Disk.APPEND : Disk.TRUNCATE)));
    }

    public FileOutputStream(FileDescriptor file) { this.file = Objects.requireNonNull(file); }
    public FileChannel getChannel() { return file.pjsim$channel(); }
    public final FileDescriptor getFD() throws IOException { return file; }
    public void write(int value) throws IOException { file.write(value); }
    public void write(byte[] bytes) throws IOException { file.write(bytes, 0, bytes.length); }
    public void write(byte[] bytes, int offset, int length) throws IOException { file.write(bytes, offset, length); }
    public void close() throws IOException { file.pjsim$close(); }
}
