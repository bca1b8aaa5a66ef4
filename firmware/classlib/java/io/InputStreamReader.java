package java.io;

import java.nio.charset.Charset;
import java.util.Objects;
import pjsim.internal.Charsets;
import pjsim.internal.Utf8;

/** Decodes bytes as they are asked for. */
public class InputStreamReader extends Reader {
    private static final int NONE = -2;

    private final InputStream in;
    private final int limit;
    private int byteAhead = NONE;
    private int charAhead = NONE;

    public InputStreamReader(InputStream in) {
        this.in = Objects.requireNonNull(in);
        limit = Charsets.UNLIMITED;
    }

    public InputStreamReader(InputStream in, Charset charset) {
        this.in = Objects.requireNonNull(in);
        limit = Charsets.limit(charset);
    }

    public InputStreamReader(InputStream in, String charset) throws UnsupportedEncodingException {
        this(in, Charsets.named(charset));
    }

    public int read() throws IOException {
        if (charAhead != NONE) {
            int c = charAhead;
            charAhead = NONE;
            return c;
        }
        int first = byteAhead != NONE ? byteAhead : in.read();
        byteAhead = NONE;
        if (first < 0x80 || limit != Charsets.UNLIMITED) {
            return first < limit ? first : Utf8.REPLACEMENT;
        }
        int point = readSequence(first);
        if (Character.isBmpCodePoint(point)) {
            return Character.isSurrogate((char)point) ? Utf8.REPLACEMENT : point;
        }
        charAhead = Character.lowSurrogate(point);
        return Character.highSurrogate(point);
    }

    private int readSequence(int first) throws IOException {
        int count = Utf8.trailing(first);
        int point = count < 0 ? Utf8.REPLACEMENT : first & 0x3f >> count;
        for (int position = 1; position <= count; position++) {
            int next = in.read();
            if (!Utf8.continues(first, position, next)) {
                byteAhead = next;
                return Utf8.REPLACEMENT;
            }
            point = point << 6 | next & 0x3f;
        }
        return point;
    }

    public int read(char[] chars, int offset, int length) throws IOException { return readEach(chars, offset, length); }
    public boolean ready() throws IOException { return charAhead != NONE || byteAhead >= 0 || in.available() > 0; }
    public void close() throws IOException { in.close(); }
}
