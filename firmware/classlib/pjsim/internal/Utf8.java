package pjsim.internal;

import java.io.IOException;
import java.io.OutputStream;

/** Converts between UTF-8 and code points. Malformed input becomes U+FFFD, and a lone surrogate a question mark. */
public final class Utf8 {
    public static final int REPLACEMENT = 0xfffd;
    private Utf8() {}

    /**
     * Writes one UTF-16 unit. {@code pending} is the result of the previous call: a high surrogate that waits for its
     * partner, or 0.
     */
    public static char write(OutputStream out, char pending, char unit) throws IOException {
        if (pending != 0) {
            if (Character.isLowSurrogate(unit)) {
                int point = Character.toCodePoint(pending, unit);
                out.write(0xf0 | point >> 18);
                out.write(0x80 | point >> 12 & 0x3f);
                out.write(0x80 | point >> 6 & 0x3f);
                out.write(0x80 | point & 0x3f);
                return 0;
            }
            out.write('?');
        }
        if (unit < 0x80) {
            out.write(unit);
        } else if (unit < 0x800) {
            out.write(0xc0 | unit >> 6);
            out.write(0x80 | unit & 0x3f);
        } else if (Character.isHighSurrogate(unit)) {
            return unit;
        } else if (Character.isLowSurrogate(unit)) {
            out.write('?');
        } else {
            out.write(0xe0 | unit >> 12);
            out.write(0x80 | unit >> 6 & 0x3f);
            out.write(0x80 | unit & 0x3f);
        }
        return 0;
    }

    /** How many bytes follow this one in its sequence, or -1 if no sequence starts with it. */
    public static int trailing(int first) {
        if (first < 0xc2) {
            return first < 0x80 ? 0 : -1;
        }
        return first < 0xe0 ? 1 : first < 0xf0 ? 2 : first < 0xf5 ? 3 : -1;
    }

    /** Whether a byte may stand at this position (from 1) of the sequence that starts with {@code first}. */
    public static boolean continues(int first, int position, int next) {
        if ((next & 0xc0) != 0x80) {
            return false;
        }
        return position > 1 ||
            !(first == 0xe0 && next < 0xa0 || first == 0xf0 && next < 0x90 || first == 0xf4 && next > 0x8f);
    }

    /** The text at an address of the image, or null for address 0. Class files encode each UTF-16 unit by itself. */
    public static String fromImage(int address) {
        if (address == 0) {
            return null;
        }
        StringBuilder text = new StringBuilder();
        int at = address;
        for (int first = Machine.loadByte(at++); first != 0; first = Machine.loadByte(at++)) {
            int count = first < 0x80 ? 0 : first < 0xe0 ? 1 : first < 0xf0 ? 2 : 3;
            int point = count == 0 ? first : first & 0x3f >> count;
            for (; count > 0; count--) {
                point = point << 6 | Machine.loadByte(at++) & 0x3f;
            }
            text.appendCodePoint(point);
        }
        return text.toString();
    }
}
