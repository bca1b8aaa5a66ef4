package pjsim.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Converts whole strings to and from bytes. An encoding is given by its limit: the first character that it lacks. */
public final class Charsets {
    /** The limit of UTF-8. */
    public static final int UNLIMITED = Character.MAX_CODE_POINT + 1;
    private Charsets() {}

    public static Charset find(String name) {
        if (name.equalsIgnoreCase("UTF-8") || name.equalsIgnoreCase("UTF8")) {
            return StandardCharsets.UTF_8;
        }
        if (name.equalsIgnoreCase("ISO-8859-1") || name.equalsIgnoreCase("latin1")) {
            return StandardCharsets.ISO_8859_1;
        }
        return name.equalsIgnoreCase("US-ASCII") || name.equalsIgnoreCase("ASCII") ? StandardCharsets.US_ASCII : null;
    }

    public static Charset named(String name) throws UnsupportedEncodingException {
        Charset charset = find(name);
        if (charset == null) {
            throw new UnsupportedEncodingException(name);
        }
        return charset;
    }

    public static int limit(Charset charset) {
        Objects.requireNonNull(charset);
        return charset == StandardCharsets.US_ASCII ? 0x80 : charset == StandardCharsets.ISO_8859_1 ? 0x100 : UNLIMITED;
    }

    /** Like {@link Utf8#write}, in any of the encodings. */
    public static char write(OutputStream out, int limit, char pending, char unit) throws IOException {
        if (limit == UNLIMITED) {
            return Utf8.write(out, pending, unit);
        }
        if (pending != 0) {
            out.write('?');
            if (Character.isLowSurrogate(unit)) {
                return 0;
            }
        }
        if (Character.isHighSurrogate(unit)) {
            return unit;
        }
        out.write(unit < limit ? unit : '?');
        return 0;
    }

    public static byte[] encode(String text, int limit) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length());
        char pending = 0;
        try {
            for (int i = 0; i < text.length(); i++) {
                pending = write(bytes, limit, pending, text.charAt(i));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (pending != 0) {
            bytes.write('?');
        }
        return bytes.toByteArray();
    }

    public static StringBuilder decode(byte[] bytes, int start, int end, int limit) {
        StringBuilder text = new StringBuilder(end - start);
        for (int at = start; at < end;) {
            int first = bytes[at++] & 0xff;
            if (first < 0x80 || limit != UNLIMITED) {
                text.append((char)(first < limit ? first : Utf8.REPLACEMENT));
                continue;
            }
            int count = Utf8.trailing(first);
            int point = first & 0x3f >> count;
            int taken = 0;
            while (taken < count && at < end && Utf8.continues(first, taken + 1, bytes[at] & 0xff)) {
                point = point << 6 | bytes[at++] & 0x3f;
                taken++;
            }
            text.appendCodePoint(taken != count || count == 2 && Character.isSurrogate((char)point) ? Utf8.REPLACEMENT
                                                                                                    : point);
        }
        return text;
    }
}
