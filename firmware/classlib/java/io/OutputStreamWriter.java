package java.io;

import java.nio.charset.Charset;
import java.util.Objects;
import pjsim.internal.Charsets;

/** Encodes characters, and like the API's holds the bytes back until it is flushed. */
public class OutputStreamWriter extends Writer {
    private final OutputStream out;
    private final int limit;
    private boolean closed;
    private char pendingSurrogate;
    public OutputStreamWriter(OutputStream out) { this(out, Charsets.UNLIMITED); }
    public OutputStreamWriter(OutputStream out, Charset charset) { this(out, Charsets.limit(charset)); }

    public OutputStreamWriter(OutputStream out, String charset) throws UnsupportedEncodingException {
        this(out, Charsets.named(charset));
    }

    private OutputStreamWriter(OutputStream out, int limit) {
        this.out = new BufferedOutputStream(Objects.requireNonNull(out));
        this.limit = limit;
    }

    private OutputStream open() throws IOException {
        if (closed) {
            throw new IOException("Stream closed");
        }
        return out;
    }

    private void put(char c) throws IOException {
        pendingSurrogate = Charsets.write(open(), limit, pendingSurrogate, c);
    }
    public synchronized void write(int c) throws IOException { put((char)c); }

    public synchronized void write(char[] chars, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, chars.length);
        for (int i = 0; i < length; i++) {
            put(chars[offset + i]);
        }
    }

    public synchronized void write(String text, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, text.length());
        for (int i = 0; i < length; i++) {
            put(text.charAt(offset + i));
        }
    }

    public synchronized void flush() throws IOException { open().flush(); }

    public synchronized void close() throws IOException {
        if (!closed) {
            closed = true;
            try (out) {
                if (pendingSurrogate != 0) {
                    out.write('?');
                }
            }
        }
    }
}
