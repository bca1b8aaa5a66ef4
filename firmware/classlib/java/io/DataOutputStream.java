package java.io;

/** A DataOutput on a stream. */
public class DataOutputStream extends FilterOutputStream implements DataOutput {
    protected int written;
    public DataOutputStream(OutputStream out) { super(out); }

    public void write(int value) throws IOException {
        out.write(value & 0xff);
        written++;
    }

    public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
        written += length;
    }

    public final int size() { return written; }
}
