package pjsim.internal;

/**
 * The shortest decimal that identifies a float or double, by the free-format method of Steele and White, "How to
 * Print Floating-Point Numbers Accurately". Its value is 0.digits times ten to the power of {@code point}.
 */
public final class Decimal {
    private static final int MAX_DIGITS = 20;

    /** In fixed point, rounded down. */
    private static final int LOG10_OF_2 = 78913;
    private static final int LOG_SHIFT = 18;

    private final byte[] digits = new byte[MAX_DIGITS];
    private int count;
    private int point = 1;

    /** Of a finite number, whose sign is ignored. */
    public Decimal(double value) { this(value, 53, Double.MIN_EXPONENT); }

    private Decimal(double value, int precision, int minExponent) {
        double size = Math.abs(value);
        if (size >= 1 && size < 0x1p63 && (long)size == size) {
            takeWhole((long)size, Math.getExponent(size) - precision - 1);
        } else if (value != 0) {
            int unit = Math.max(Math.getExponent(value), minExponent) - (precision - 1);
            long significand = (long)Math.scalb(Math.abs(value), -unit);
            generate(significand, unit, significand == 1L << precision - 1 && unit + precision - 1 > minExponent);
        }
    }

    /** As Java 17 prints them, whole numbers lose only the digits that lie wholly within their last `spareBits`. */
    private void takeWhole(long value, int spareBits) {
        String text = Long.toString(value);
        for (point = text.length(); count < point; count++) {
            digits[count] = (byte)(text.charAt(count) - '0');
        }
        round(point - (Math.max(spareBits, 0) * LOG10_OF_2 >> LOG_SHIFT));
        finish(false);
    }

    /** Just above a power of two, the number below is half as far away as the one above. */
    private void generate(long significand, int unit, boolean closerBelow) {
        // The estimate is right or one too low.
        point = ((unit + 63 - Long.numberOfLeadingZeros(significand)) * LOG10_OF_2 >> LOG_SHIFT) + 1;
        int twos = unit - 2 - point;
        int capacity = 80 + Math.abs(twos) + 3 * Math.abs(point);
        // The value is rest / one, and it is the nearest number to all within below / one and above / one of it.
        Natural rest = new Natural(significand << 2, capacity).scale(-point, twos);
        Natural above = new Natural(2, capacity).scale(-point, twos);
        Natural below = closerBelow ? new Natural(1, capacity).scale(-point, twos) : above;
        Natural one = new Natural(1, capacity).scale(point, -twos);
        if (rest.compareTo(one) >= 0) {
            one.multiplyAdd(10, 0);
            point++;
        }
        int tie = (significand & 1) == 0 ? 1 : 0;
        boolean downFits = false;
        boolean upFits = false;
        // Java always prints two digits, and the second must be the best one.
        while (count < 2 || !downFits && !upFits) {
            rest.multiplyAdd(10, 0);
            above.multiplyAdd(10, 0);
            if (closerBelow) {
                below.multiplyAdd(10, 0);
            }
            digits[count++] = (byte)rest.divide(one);
            downFits = rest.compareTo(below) < tie;
            upFits = rest.compareSum(above, one) > -tie;
        }
        finish(upFits && (!downFits || rest.compareSum(rest, one) + (digits[count - 1] & 1) > 0));
    }

    private void finish(boolean roundUp) {
        while (count > 0 && digits[count - 1] == (roundUp ? 9 : 0)) {
            count--;
        }
        if (roundUp && count == 0) {
            digits[count++] = 1;
            point++;
        } else if (roundUp) {
            digits[count - 1]++;
        }
    }

    /** Keeps this many significant digits, rounding halves up. */
    public void round(int kept) {
        if (kept < count) {
            boolean up = kept >= 0 && digits[kept] >= 5;
            count = Math.max(kept, 0);
            finish(up);
        }
    }

    /** How many digits stand before the decimal point; not positive for a number below one. */
    public int point() { return point; }

    /** Appends digits by their position, 0 being the first significant one. */
    public StringBuilder appendDigits(StringBuilder text, int from, int to) {
        for (int i = from; i < to; i++) {
            text.append((char)(i >= 0 && i < count ? '0' + digits[i] : '0'));
        }
        return text;
    }

    public static String toString(double value) { return toString(value, 53, Double.MIN_EXPONENT); }
    public static String toString(float value) { return toString(value, 24, Float.MIN_EXPONENT); }

    private static String toString(double value, int precision, int minExponent) {
        if (!Double.isFinite(value)) {
            return nameOf(value);
        }
        Decimal decimal = new Decimal(value, precision, minExponent);
        StringBuilder text = new StringBuilder(26).append(signOf(value));
        boolean plain = decimal.point > -3 && decimal.point <= 7;
        int whole = plain ? decimal.point : 1;
        decimal.appendDigits(text, Math.min(0, whole - 1), whole).append('.');
        decimal.appendDigits(text, whole, Math.max(decimal.count, whole + 1));
        return (plain ? text : text.append('E').append(decimal.point - 1)).toString();
    }

    private static String nameOf(double value) { return value > 0 ? "Infinity" : value < 0 ? "-Infinity" : "NaN"; }
    private static String signOf(double value) { return Double.doubleToRawLongBits(value) < 0 ? "-" : ""; }

    public static String toHexString(double value, int minExponent) {
        if (!Double.isFinite(value)) {
            return nameOf(value);
        }
        int exponent = value == 0 ? 0 : Math.max(Math.getExponent(value), minExponent);
        // The extra bit keeps the leading zeros of a subnormal number.
        String hex = Long.toHexString(1L << 56 | (long)Math.scalb(Math.abs(value), 52 - exponent));
        int end = hex.length();
        while (end > 3 && hex.charAt(end - 1) == '0') {
            end--;
        }
        return signOf(value) + "0x" + hex.charAt(1) + '.' + hex.substring(2, end) + 'p' + exponent;
    }
}
