package java.io;

/** Takes bytes from another stream. */
public class FilterInputStream extends InputStream {
    protected InputStream in;
    protected FilterInputStream(InputStream in) { this.in = in; }
    public int read() throws IOException { return in.read(); }
    public int read(byte[] bytes, int offset, int length) throws IOException { return in.read(bytes, offset, length); }
    public int available() throws IOException { return in.available(); }
    public void close() throws IOException { in.close(); }
}
