package java.io;

import java.util.Objects;

/** Holds characters back until it is full or flushed. */
public class BufferedWriter extends Writer {
    private final Writer out;
    private final char[] buffer;
    private int count;
    public BufferedWriter(Writer out) { this(out, BufferedOutputStream.DEFAULT_SIZE); }

    public BufferedWriter(Writer out, int size) {
        if (size <= 0) {
            throw new IllegalArgumentException("Buffer size <= 0");
        }
        this.out = Objects.requireNonNull(out);
        buffer = new char[size];
    }

    private void drain() throws IOException {
        if (count > 0) {
            out.write(buffer, 0, count);
            count = 0;
        }
    }

    private void put(char c) throws IOException {
        if (count == buffer.length) {
            drain();
        }
        buffer[count++] = c;
    }

    public synchronized void write(int c) throws IOException { put((char)c); }

    public synchronized void write(char[] chars, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, chars.length);
        for (int i = 0; i < length; i++) {
            put(chars[offset + i]);
        }
    }

    public synchronized void write(String text, int offset, int length) throws IOException {
        for (int i = 0; i < length; i++) {
            put(text.charAt(offset + i));
        }
    }

    public void newLine() throws IOException { write('\n'); }

    public synchronized void flush() throws IOException {
        drain();
        out.flush();
    }

    public synchronized void close() throws IOException {
        try {
            drain();
        } finally {
            out.close();
        }
    }
}
