package pjsim.internal;

import java.util.DuplicateFormatFlagsException;
import java.util.FormatFlagsConversionMismatchException;
import java.util.IllegalFormatFlagsException;
import java.util.IllegalFormatPrecisionException;
import java.util.IllegalFormatWidthException;
import java.util.MissingFormatWidthException;
import java.util.UnknownFormatConversionException;

/** One specifier of a format string: %[index$][flags][width][.precision]conversion. */
final class Specifier {
    /** A flag's bit is its position here. */
    private static final String FLAGS = "-#+ 0,(<";
    static final int LEFT = 1;
    static final int ALTERNATE = 2;
    static final int PLUS = 4;
    static final int SPACE = 8;
    static final int ZERO = 16;
    static final int GROUP = 32;
    static final int BRACKETS = 64;
    static final int PREVIOUS = 128;
    static final int SIGN_FLAGS = PLUS | SPACE | BRACKETS;

    private final String format;
    private int start;
    private int flags;

    /** Where the text after the specifier starts. */
    int end;

    /** Each of these three is -1 if it is absent. */
    int index;
    int width;
    int precision;

    /** In lower case. */
    char conversion;
    boolean upperCase;
    Specifier(String format) { this.format = format; }

    /** Reads the specifier whose percent sign is at the position. */
    void read(int position) {
        start = position;
        end = position + 1;
        flags = 0;
        index = readNumber();
        if (index > 0 && peek() == '$') {
            end++;
        } else {
            index = -1;
            end = position + 1;
        }
        for (int flag = FLAGS.indexOf(peek()); flag >= 0; flag = FLAGS.indexOf(peek())) {
            if (has(1 << flag)) {
                throw new DuplicateFormatFlagsException(names(1 << flag));
            }
            flags |= 1 << flag;
            end++;
        }
        width = readNumber();
        precision = -1;
        if (peek() == '.') {
            end++;
            precision = readNumber();
            if (precision < 0) {
                throw malformed();
            }
        }
        readConversion();
    }

    private void readConversion() {
        char letter = peek();
        upperCase = letter >= 'A' && letter <= 'Z';
        conversion = (char)(letter | 0x20);
        if (letter != '%' && (conversion < 'a' || conversion > 'z')) {
            throw malformed();
        }
        if ((upperCase ? "bhscxeg" : "dsfn%xcegbho").indexOf(conversion) < 0) {
            throw new UnknownFormatConversionException(String.valueOf(letter));
        }
        end++;
        if (flags != 0 || precision >= 0 || conversion == 'n') {
            checkParts();
        }
    }

    private void checkParts() {
        if (precision >= 0 && "doxc%n".indexOf(conversion) >= 0) {
            throw new IllegalFormatPrecisionException(precision);
        }
        if (conversion == 'n' && width >= 0) {
            throw new IllegalFormatWidthException(width);
        }
        boolean numeric = "dfxego".indexOf(conversion) >= 0;
        if (!numeric && conversion != '%' && conversion != 'n') {
            refuse(~(LEFT | PREVIOUS));
        }
        if (conversion == 'n' && flags != 0 || conversion == '%' && has(~LEFT)) {
            throw new IllegalFormatFlagsException(names(flags));
        }
        if (width < 0 && has(LEFT | ZERO)) {
            throw new MissingFormatWidthException(toString());
        }
        if (has(PLUS) && has(SPACE) || has(LEFT) && has(ZERO)) {
            throw new IllegalFormatFlagsException(names(flags));
        }
        refuse(conversion == 'd' || conversion == 'g' ? ALTERNATE : conversion == 'f' ? 0 : GROUP);
    }

    private char peek() { return end < format.length() ? format.charAt(end) : 0; }

    private int readNumber() {
        int number = -1;
        for (char c = peek(); c >= '0' && c <= '9'; end++, c = peek()) {
            if (number >= Integer.MAX_VALUE / 10) {
                throw new IllegalFormatWidthException(Integer.MIN_VALUE);
            }
            number = Math.max(number, 0) * 10 + c - '0';
        }
        return number;
    }

    private UnknownFormatConversionException malformed() {
        return new UnknownFormatConversionException(
            String.valueOf(format.charAt(Math.min(start + 1, format.length() - 1))));
    }

    private static String names(int bits) {
        StringBuilder names = new StringBuilder();
        for (int i = 0; i < FLAGS.length(); i++) {
            if ((bits >> i & 1) != 0) {
                names.append(FLAGS.charAt(i));
            }
        }
        return names.toString();
    }
    boolean has(int anyOf) { return (flags & anyOf) != 0; }
    void refuse(int anyOf) {
        if (has(anyOf)) {
            throw new FormatFlagsConversionMismatchException(names(Integer.lowestOneBit(flags & anyOf)), conversion);
        }
    }

    /** A copy, since inferred regions keep for ever whatever an exception may hold. */
    public String toString() { return new String(format.substring(start, end)); }
}
