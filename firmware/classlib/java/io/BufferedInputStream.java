package java.io;

/** No source here is slow to ask for one byte, so this needs no buffer. It does not support marks. */
public class BufferedInputStream extends FilterInputStream {
    public BufferedInputStream(InputStream in) { super(in); }

    public BufferedInputStream(InputStream in, int size) {
        super(in);
        if (size <= 0) {
            throw new IllegalArgumentException("Buffer size <= 0");
        }
    }
}
