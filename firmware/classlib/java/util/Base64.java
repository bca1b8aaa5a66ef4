package java.util;

import java.nio.charset.StandardCharsets;

/** Bytes as text, by RFC 4648 and RFC 2045. */
public class Base64 {
    private static final String COMMON = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
    private static final String BASIC = COMMON + "+/", FOR_URLS = COMMON + "-_";
    private static final int MIME_LINE = 76;

    private Base64() {}
    public static Encoder getEncoder() { return new Encoder(BASIC, 0, new byte[0], true); }
    public static Encoder getUrlEncoder() { return new Encoder(FOR_URLS, 0, new byte[0], true); }
    public static Encoder getMimeEncoder() { return getMimeEncoder(MIME_LINE, new byte[] {'\r', '\n'}); }
    public static Decoder getDecoder() { return new Decoder(BASIC, false); }
    public static Decoder getUrlDecoder() { return new Decoder(FOR_URLS, false); }
    public static Decoder getMimeDecoder() { return new Decoder(BASIC, true); }

    public static Encoder getMimeEncoder(int lineLength, byte[] separator) {
        for (byte b : separator) {
            if (b == '=' || BASIC.indexOf(b) >= 0) {
                throw new IllegalArgumentException("The line separator has a character of Base64");
            }
        }
        return new Encoder(BASIC, Math.max(lineLength, 0) & ~3, separator.clone(), true);
    }

    private static int copy(byte[] result, byte[] to) {
        if (result.length > to.length) {
            throw new IllegalArgumentException("The array is too small for the result");
        }
        System.arraycopy(result, 0, to, 0, result.length);
        return result.length;
    }

    public static class Encoder {
        private final String digits;
        private final int lineLength; // 0 for one line
        private final byte[] separator;
        private final boolean pads;

        private Encoder(String digits, int lineLength, byte[] separator, boolean pads) {
            this.digits = digits;
            this.lineLength = lineLength;
            this.separator = separator;
            this.pads = pads;
        }

        public Encoder withoutPadding() { return new Encoder(digits, lineLength, separator, false); }
        public String encodeToString(byte[] bytes) { return new String(encode(bytes), StandardCharsets.ISO_8859_1); }
        public int encode(byte[] bytes, byte[] to) { return copy(encode(bytes), to); }

        public byte[] encode(byte[] bytes) {
            int used = bytes.length + (bytes.length + 2) / 3, count = pads ? used + 3 & ~3 : used;
            byte[] text = new byte[count + (lineLength > 0 ? (count - 1) / lineLength * separator.length : 0)];
            for (int digit = 0, at = 0, taken = 0, held = 0, bits = 0; digit < count; digit++) {
                if (lineLength > 0 && digit > 0 && digit % lineLength == 0) {
                    System.arraycopy(separator, 0, text, at, separator.length);
                    at += separator.length;
                }
                if (bits < 6) {
                    held = held << 8 | (taken < bytes.length ? bytes[taken++] & 0xff : 0);
                    bits += 8;
                }
                bits -= 6;
                text[at++] = (byte)(digit < used ? digits.charAt(held >> bits & 0x3f) : '=');
            }
            return text;
        }
    }

    public static class Decoder {
        private final String digits;
        private final boolean skipsOthers;

        private Decoder(String digits, boolean skipsOthers) {
            this.digits = digits;
            this.skipsOthers = skipsOthers;
        }

        public byte[] decode(String text) { return decode(text.getBytes(StandardCharsets.ISO_8859_1)); }
        public int decode(byte[] text, byte[] to) { return copy(decode(text), to); }

        private int value(byte c) {
            if (c >= 'A' && c <= 'Z' || c >= 'a' && c <= 'z') {
                return c <= 'Z' ? c - 'A' : c - 'a' + 26;
            }
            return digits.indexOf(c, 52);
        }

        public byte[] decode(byte[] text) {
            byte[] bytes = new byte[text.length - text.length / 4];
            int at = 0, count = 0, bits = 0;
            for (int held = 0; at < text.length && text[at] != '='; at++) {
                int value = value(text[at]);
                require(value >= 0 || skipsOthers, at);
                if (value >= 0) {
                    held = held << 6 | value;
                    bits += 6;
                }
                if (bits >= 8) {
                    bits -= 8;
                    bytes[count++] = (byte)(held >> bits);
                }
            }
            require(bits != 6 && (at == text.length || bits != 0), at);
            for (int padding = at < text.length ? bits / 2 : 0; padding > 0; padding--, at++) {
                require(at < text.length && text[at] == '=', at);
            }
            for (; at < text.length; at++) {
                require(skipsOthers && value(text[at]) < 0, at);
            }
            return Arrays.copyOf(bytes, count);
        }

        private static void require(boolean isWellFormed, int at) {
            if (!isWellFormed) {
                throw new IllegalArgumentException("Base64 is malformed at index " + at);
            }
        }
    }
}
