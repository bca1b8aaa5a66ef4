package pjsim.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.IllegalFormatConversionException;
import java.util.MissingFormatArgumentException;

/** The work of String.format and printf. */
public final class FormatText {
    private static final int DEFAULT_PRECISION = 6;

    private final StringBuilder out;
    private final Specifier spec;

    private FormatText(String format) {
        out = new StringBuilder(format.length() + 32);
        spec = new Specifier(format);
    }

    public static String format(String format, Object[] arguments) {
        return new FormatText(format).run(format, arguments);
    }

    private String run(String format, Object[] arguments) {
        int ordinary = 0;
        int index = -1;
        for (int at = format.indexOf('%'); at >= 0; at = format.indexOf('%', spec.end)) {
            out.append(format, spec.end, at);
            spec.read(at);
            if (spec.conversion == 'n') {
                out.append('\n');
            } else if (spec.conversion == '%') {
                pad("%");
            } else {
                index = spec.has(Specifier.PREVIOUS) ? index : spec.index > 0 ? spec.index - 1 : ordinary++;
                if (index < 0 || arguments != null && index >= arguments.length) {
                    throw new MissingFormatArgumentException(spec.toString());
                }
                String text = convert(arguments == null ? null : arguments[index]);
                pad(spec.upperCase ? text.toUpperCase() : text);
            }
        }
        return out.append(format, spec.end, format.length()).toString();
    }

    private void pad(String text) {
        boolean left = spec.has(Specifier.LEFT);
        if (left) {
            out.append(text);
        }
        for (int i = text.length(); i < spec.width; i++) {
            out.append(' ');
        }
        if (!left) {
            out.append(text);
        }
    }

    private String convert(Object argument) {
        if (spec.conversion == 'b') {
            return cut(String.valueOf(argument instanceof Boolean flag ? flag.booleanValue() : argument != null));
        }
        if (argument == null) {
            return cut("null");
        }
        switch (spec.conversion) {
        case 's':
            return cut(argument.toString());
        case 'h':
            return cut(Integer.toHexString(argument.hashCode()));
        case 'c':
            return argument instanceof Character ? argument.toString()
                                                 : Character.toString((int)integerOf(argument, Integer.SIZE));
        case 'd':
        case 'o':
        case 'x':
            return argument instanceof BigInteger big ? integer(big.signum() < 0, big.abs().toString(radix()))
                                                      : smallInteger(argument);
        default:
            if (argument instanceof BigDecimal exact) {
                return spec.conversion == 'f' ? fixed(exact) : floating(exact.doubleValue());
            }
            if (!(argument instanceof Double || argument instanceof Float)) {
                throw mismatch(argument);
            }
            return floating(((Number)argument).doubleValue());
        }
    }

    private IllegalFormatConversionException mismatch(Object argument) {
        return new IllegalFormatConversionException(spec.conversion, argument.getClass());
    }

    private String cut(String text) {
        if (text == null) {
            return "null";
        }
        return spec.precision >= 0 && spec.precision < text.length() ? text.substring(0, spec.precision) : text;
    }

    private int radix() { return spec.conversion == 'd' ? 10 : spec.conversion == 'x' ? 16 : 8; }

    private static int bitsOf(Object argument) {
        return argument instanceof Integer ? Integer.SIZE
        : argument instanceof Long         ? Long.SIZE
        : argument instanceof Short        ? Short.SIZE
        : argument instanceof Byte         ? Byte.SIZE
                                           : Integer.MAX_VALUE;
    }

    private long integerOf(Object argument, int maxBits) {
        if (bitsOf(argument) > maxBits) {
            throw mismatch(argument);
        }
        return ((Number)argument).longValue();
    }

    private String smallInteger(Object argument) {
        long value = integerOf(argument, Long.SIZE);
        if (spec.conversion == 'd') {
            return integer(value < 0, Long.toString(value).substring(value < 0 ? 1 : 0));
        }
        spec.refuse(Specifier.SIGN_FLAGS);
        return integer(false, Long.toUnsignedString(value & -1L >>> -bitsOf(argument), radix()));
    }

    private String integer(boolean negative, String digits) {
        return number(negative,
                      !spec.has(Specifier.ALTERNATE) ? ""
                      : spec.conversion == 'x'       ? "0x"
                                                     : "0",
                      digits, digits.length());
    }

    /** Adds the sign, prefix, leading zeros and commas to a magnitude whose whole part has the given length. */
    private String number(boolean negative, String prefix, String magnitude, int whole) {
        if (!negative && prefix.isEmpty() && !spec.has(Specifier.SIGN_FLAGS | Specifier.GROUP | Specifier.ZERO)) {
            return magnitude;
        }
        boolean brackets = negative && spec.has(Specifier.BRACKETS);
        StringBuilder text = new StringBuilder(brackets                    ? "("
                                               : negative                  ? "-"
                                               : spec.has(Specifier.PLUS)  ? "+"
                                               : spec.has(Specifier.SPACE) ? " "
                                                                           : "")
                                 .append(prefix);
        int start = text.length();
        text.append(magnitude).append(brackets ? ")" : "");
        for (int at = whole - 3; at > 0 && spec.has(Specifier.GROUP); at -= 3) {
            text.insert(start + at, ",");
        }
        if (spec.has(Specifier.ZERO) && whole > 0 && text.length() < spec.width) {
            text.insert(start, "0".repeat(spec.width - text.length()));
        }
        return text.toString();
    }

    private String fixed(BigDecimal value) {
        int places = spec.precision < 0 ? DEFAULT_PRECISION : spec.precision;
        String digits = value.abs().setScale(places, RoundingMode.HALF_UP).toPlainString();
        return number(value.signum() < 0, "", digits, places == 0 ? digits.length() : digits.length() - places - 1);
    }

    private String floating(double value) {
        boolean negative = Double.doubleToRawLongBits(value) < 0;
        if (!Double.isFinite(value)) {
            return value != value ? "NaN" : number(negative, "", "Infinity", 0);
        }
        Decimal decimal = new Decimal(value);
        int places = spec.precision < 0 ? DEFAULT_PRECISION : spec.precision;
        boolean scientific = spec.conversion == 'e';
        if (spec.conversion == 'g') {
            int significant = Math.max(places, 1);
            decimal.round(significant);
            scientific = decimal.point() < -3 || decimal.point() > significant;
            places = significant - (scientific ? 1 : decimal.point());
        }
        decimal.round((scientific ? 1 : decimal.point()) + places);
        int point = scientific ? 1 : decimal.point();
        StringBuilder text = decimal.appendDigits(new StringBuilder(), Math.min(0, point - 1), point);
        if (places > 0 || spec.has(Specifier.ALTERNATE)) {
            decimal.appendDigits(text.append('.'), point, point + places);
        }
        if (scientific) {
            int exponent = decimal.point() - 1;
            text.append(exponent < 0 ? "e-" : "e+")
                .append(Math.abs(exponent) < 10 ? "0" : "")
                .append(Math.abs(exponent));
        }
        return number(negative, "", text.toString(), Math.max(point, 1));
    }
}
