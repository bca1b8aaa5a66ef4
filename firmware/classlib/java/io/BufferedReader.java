package java.io;

import java.util.Objects;
import java.util.stream.Stream;
import pjsim.internal.Buffers;

/** Reads lines. No source here is slow to ask for one character, so it keeps only what follows a mark. */
public class BufferedReader extends Reader {
    private final Reader in;
    private boolean afterReturn;

    /** What has been read since the mark, or null. After a reset it is read again, from `position`. */
    private char[] kept;
    private int keptCount;
    private int position;
    private int markLimit;
    private boolean markedAfterReturn;

    public BufferedReader(Reader in) { this.in = Objects.requireNonNull(in); }

    public BufferedReader(Reader in, int size) {
        this(in);
        if (size <= 0) {
            throw new IllegalArgumentException("Buffer size <= 0");
        }
    }

    private int next() throws IOException {
        if (kept == null) {
            return in.read();
        }
        if (position < keptCount) {
            return kept[position++];
        }
        int c = in.read();
        if (c >= 0 && keptCount == markLimit) {
            kept = null;
        } else if (c >= 0) {
            if (keptCount == kept.length) {
                kept = (char[])Buffers.grow(kept, keptCount, keptCount, keptCount + 1);
            }
            kept[keptCount] = (char)c;
            position = ++keptCount;
        }
        return c;
    }

    public int read() throws IOException {
        int c = next();
        if (!afterReturn) {
            return c;
        }
        afterReturn = false;
        return c == '\n' ? next() : c;
    }

    public int read(char[] chars, int offset, int length) throws IOException { return readEach(chars, offset, length); }

    public synchronized String readLine() throws IOException {
        int c = read();
        if (c < 0) {
            return null;
        }
        StringBuilder line = new StringBuilder();
        for (; c >= 0 && c != '\n' && c != '\r'; c = next()) {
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

    public boolean ready() throws IOException { return kept != null && position < keptCount || in.ready(); }
    public void close() throws IOException { in.close(); }

    public boolean markSupported() { return true; }

    public void mark(int limit) throws IOException {
        checkMarkLimit(limit);
        if (kept == null) {
            kept = new char[0];
            keptCount = 0;
        } else {
            keptCount -= position;
            System.arraycopy(kept, position, kept, 0, keptCount);
        }
        position = 0;
        markLimit = Math.max(Math.max(limit, keptCount), BufferedInputStream.LEAST_MARK_LIMIT);
        markedAfterReturn = afterReturn;
    }

    public void reset() throws IOException {
        if (kept == null) {
            throw new IOException(markLimit == 0 ? "Stream not marked" : "Mark invalid");
        }
        position = 0;
        afterReturn = markedAfterReturn;
    }
}
