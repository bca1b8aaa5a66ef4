package java.util;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;

/** The format of a .properties file. */
final class PropertyText {
    private static final String BLANKS = " \t\f";
    private static final String ESCAPED = "\t\n\r\f";
    private static final String ESCAPES = "tnrf";
    private static final int END = -1;

    private final Reader in;
    private final char[] buffer = new char[256];
    private final StringBuilder part = new StringBuilder();
    private int position;
    private int limit;
    /** The current character of the entry, with lines joined; END where it ends. */
    private int unit;
    private boolean isEscaped;

    PropertyText(Reader in) { this.in = in; }
    private static boolean isBlank(int unit) { return unit <= ' ' && BLANKS.indexOf(unit) >= 0; }
    private static boolean endsLine(int unit) { return unit == '\n' || unit == '\r' || unit == END; }

    private int peek() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(in.read(buffer), 0);
        }
        return position < limit ? buffer[position] : END;
    }

    private int take() throws IOException {
        int next = peek();
        position += next == END ? 0 : 1;
        return next;
    }

    private void joinLines() throws IOException {
        if (take() == '\r' && peek() == '\n') {
            take();
        }
        while (isBlank(peek())) {
            take();
        }
    }

    private void advance() throws IOException {
        while ((unit = take()) == '\\' && endsLine(peek())) {
            joinLines();
        }
        isEscaped = unit == '\\';
        if (!isEscaped) {
            unit = endsLine(unit) ? END : unit;
        } else if ((unit = take()) == 'u') {
            unit = readHexadecimal();
        } else if (ESCAPES.indexOf(unit) >= 0) {
            unit = ESCAPED.charAt(ESCAPES.indexOf(unit));
        }
    }

    private int readHexadecimal() throws IOException {
        int value = 0;
        for (int i = 0; i < 4; i++) {
            advance();
            if (isEscaped || unit == END || unit > 'f' || Character.digit(unit, 16) < 0) {
                throw new IllegalArgumentException("Malformed \\uxxxx encoding.");
            }
            value = value << 4 | Character.digit(unit, 16);
        }
        isEscaped = true;
        return value;
    }

    private boolean atBlank() { return !isEscaped && isBlank(unit); }
    private boolean atSeparator() { return !isEscaped && (unit == '=' || unit == ':'); }

    private String readPart(boolean isKey) throws IOException {
        while (atBlank()) {
            advance();
        }
        part.setLength(0);
        for (; unit != END && !(isKey && (atBlank() || atSeparator())); advance()) {
            part.append((char)unit);
        }
        return part.toString();
    }

    void readInto(Properties properties) throws IOException {
        while (peek() != END) {
            do {
                advance();
            } while (atBlank());
            if (!isEscaped && (unit == '#' || unit == '!')) {
                while (!endsLine(peek())) {
                    take();
                }
            } else if (unit != END) {
                String key = readPart(true);
                while (atBlank()) {
                    advance();
                }
                if (atSeparator()) {
                    advance();
                }
                properties.put(key, readPart(false));
            }
        }
    }

    private static String hexadecimal(char unit) {
        return "\\u" + Integer.toHexString(0x10000 | unit).substring(1).toUpperCase();
    }

    static void writeComment(Writer out, String comment) throws IOException {
        out.write('#');
        for (int i = 0; i < comment.length(); i++) {
            char unit = comment.charAt(i);
            if (endsLine(unit)) {
                i += comment.startsWith("\r\n", i) ? 1 : 0;
                out.write(comment.startsWith("#", i + 1) || comment.startsWith("!", i + 1) ? "\n" : "\n#");
            } else {
                out.write(unit > 0xff ? hexadecimal(unit) : String.valueOf(unit));
            }
        }
        out.write('\n');
    }

    static void writePart(Writer out, String text, boolean isKey, boolean onlyAscii) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            char unit = text.charAt(i);
            if (ESCAPED.indexOf(unit) >= 0) {
                out.write("\\" + ESCAPES.charAt(ESCAPED.indexOf(unit)));
            } else if ("\\=:#!".indexOf(unit) >= 0 || unit == ' ' && (isKey || i == 0)) {
                out.write("\\" + unit);
            } else if (onlyAscii && (unit < ' ' || unit > '~')) {
                out.write(hexadecimal(unit));
            } else {
                out.write(unit);
            }
        }
    }
}
