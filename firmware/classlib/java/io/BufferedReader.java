package java.io;

import java.util.Objects;
import java.util.stream.Stream;

/** Reads lines. No source here is slow to ask for one character, so it needs no buffer. */
public class BufferedReader extends Reader {
    private final Reader in;
    private boolean afterReturn;
    public BufferedReader(Reader in) { this.in = Objects.requireNonNull(in); }

    public BufferedReader(Reader in, int size) {
        this(in);
        if (size <= 0) {
            throw new IllegalArgumentException("Buffer size <= 0");
        }
    }

    public int read() throws IOException {
        int c = in.read();
        if (!afterReturn) {
            return c;
        }
        afterReturn = false;
        return c == '\n' ? in.read() : c;
    }

    public int read(char[] chars, int offset, int length) throws IOException { return readEach(chars, offset, length); }

    public synchronized String readLine() throws IOException {
        int c = read();
        if (c < 0) {
            return null;
        }
        StringBuilder line = new StringBuilder();
        for (; c >= 0 && c != '\n' && c != '\r'; c = in.read()) {
            line.append((char)c);
        }
        afterReturn = c == '\r';
        return line.toString();
    }

    public Stream<String> lines() {
        return Stream
            .generate(() -> {
                try {
                    return readLine();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            })
            .takeWhile(Objects::nonNull);
    }

    public boolean ready() throws IOException { return in.ready(); }
    public void close() throws IOException { in.close(); }
}
