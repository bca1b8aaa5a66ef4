package java.io;

import java.nio.channels.FileChannel;
import java.util.Objects;
import pjsim.internal.Disk;

/** Reads the bytes of a file. */
public class FileInputStream extends InputStream {
    private final FileDescriptor file;
    public FileInputStream(String path) throws FileNotFoundException { this(new File(path)); }
    public FileInputStream(File path) throws FileNotFoundException {
        this(FileDescriptor.open(path, Disk.FOR_READING));
    }
    public FileInputStream(FileDescriptor file) { this.file = Objects.requireNonNull(file); }
    public FileChannel getChannel() { return file.pjsim$channel(); }
    public final FileDescriptor getFD() throws IOException { return file; }
    public int read() throws IOException { return file.read(); }
    public int read(byte[] bytes) throws IOException { return file.read(bytes, 0, bytes.length); }
    public int read(byte[] bytes, int offset, int length) throws IOException {
        return file.read(bytes, offset, length);
    }
    public int available() throws IOException { return file.available(); }
    public void close() throws IOException { file.pjsim$close(); }

    public byte[] readAllBytes() throws IOException {
        return file.isStandardInput() ? super.readAllBytes() : readNBytes(file.available());
    }

    public byte[] readNBytes(int most) throws IOException {
        if (file.isStandardInput() || most < 0) {
            return super.readNBytes(most);
        }
        byte[] bytes = new byte[Math.min(most, file.available())];
        readNBytes(bytes, 0, bytes.length);
        return bytes;
    }

    public long skip(long count) throws IOException {
        if (file.isStandardInput()) {
            return super.skip(count);
        }
        file.call(Disk.SEEK, file.call(Disk.TELL, 0) + count);
        return count;
    }
}
