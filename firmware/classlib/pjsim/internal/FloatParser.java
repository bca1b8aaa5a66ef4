package pjsim.internal;

/** Reads decimal and hexadecimal floating point, correctly rounded. */
public final class FloatParser {
    /** No halfway point between doubles has more significant digits, so later ones can only break a tie. */
    private static final int MAX_DIGITS = 780;
    private static final int MAX_EXPONENT = 100000000;

    private final String text;
    private int at;
    private int radix = 10;

    /** The number is these digits times ten, or for hexadecimal two, to the power of the exponent. */
    private final StringBuilder digits = new StringBuilder();
    private int exponent;
    private FloatParser(String text) { this.text = text.trim(); }
    public static double parseDouble(String text) { return new FloatParser(text).parse(53, Double.MIN_EXPONENT); }
    public static float parseFloat(String text) { return (float)new FloatParser(text).parse(24, Float.MIN_EXPONENT); }

    private double parse(int precision, int minExponent) {
        if (text.isEmpty()) {
            throw new NumberFormatException("empty String");
        }
        int sign = readSign();
        if (restIs("NaN")) {
            return Double.NaN;
        }
        if (restIs("Infinity")) {
            return sign * Double.POSITIVE_INFINITY;
        }
        if (text.startsWith("0x", at) || text.startsWith("0X", at)) {
            radix = 16;
            at += 2;
        }
        readSignificand();
        if (accept(radix == 10 ? "eE" : "pP")) {
            readExponent();
        } else {
            require(radix == 10);
        }
        accept("fFdD");
        require(at == text.length());
        return sign * convert(precision, minExponent);
    }

    private boolean restIs(String word) { return text.length() - at == word.length() && text.endsWith(word); }

    private boolean accept(String choices) {
        boolean found = at < text.length() && choices.indexOf(text.charAt(at)) >= 0;
        if (found) {
            at++;
        }
        return found;
    }

    private int readSign() { return accept("+") || !accept("-") ? 1 : -1; }

    private int digitHere(int base) {
        return at < text.length() && text.charAt(at) < 0x80 ? Character.digit(text.charAt(at), base) : -1;
    }

    private void require(boolean wellFormed) {
        if (!wellFormed) {
            throw new NumberFormatException("For input string: \"" + text + '"');
        }
    }

    private void readSignificand() {
        int start = at;
        readDigits();
        boolean hasPoint = accept(".");
        int decimals = readDigits();
        exponent -= decimals * exponentStep();
        require(at - start > (hasPoint ? 1 : 0));
    }

    private int exponentStep() { return radix == 10 ? 1 : 4; }

    private int readDigits() {
        int start = at;
        for (int digit = digitHere(radix); digit >= 0; at++, digit = digitHere(radix)) {
            if (digits.length() == MAX_DIGITS) {
                exponent += exponentStep();
                if (digit != 0) {
                    digits.setCharAt(MAX_DIGITS - 1, (char)1);
                }
            } else if (digit != 0 || digits.length() > 0) {
                digits.append((char)digit);
            }
        }
        return at - start;
    }

    private void readExponent() {
        int sign = readSign();
        int value = 0;
        require(digitHere(10) >= 0);
        for (; digitHere(10) >= 0; at++) {
            value = Math.min(value * 10 + digitHere(10), MAX_EXPONENT);
        }
        exponent += sign * value;
    }

    private double convert(int precision, int minExponent) {
        int size = digits.length() * exponentStep() + exponent;
        int range = radix == 10 ? 330 : 1100;
        if (digits.length() == 0 || size < -range) {
            return 0;
        }
        if (size > range) {
            return Double.POSITIVE_INFINITY;
        }
        boolean exactOperands = radix == 10 && digits.length() <= (precision == 53 ? 15 : 7) &&
                                Math.abs(exponent) <= (precision == 53 ? 22 : 10);
        return exactOperands ? convertByOneOperation() : convertByDivision(precision, minExponent);
    }

    private double convertByOneOperation() {
        double whole = 0;
        for (int i = 0; i < digits.length(); i++) {
            whole = whole * 10 + digits.charAt(i);
        }
        double power = 1;
        for (int i = Math.abs(exponent); i > 0; i--) {
            power *= 10;
        }
        return exponent < 0 ? whole / power : whole * power;
    }

    private double convertByDivision(int precision, int minExponent) {
        int fives = radix == 10 ? exponent : 0;
        int capacity = 4 * digits.length() + 3 * Math.abs(fives) + 8;
        Natural rest = new Natural(0, capacity);
        for (int i = 0; i < digits.length(); i++) {
            rest.multiplyAdd(radix, digits.charAt(i));
        }
        rest.scale(fives, 0);
        Natural divisor = new Natural(1, capacity).scale(-fives, 0);
        int shift = divisor.bitLength() - rest.bitLength();
        rest.scale(0, shift);
        divisor.scale(0, -shift);
        // One bit of the quotient at a time. The next has the weight of two to the power of place.
        int place = exponent - shift;
        long significand = 0;
        for (; significand >> precision - 1 == 0 && place > minExponent - precision; place--) {
            significand = significand << 1 | rest.divide(divisor);
            rest.multiplyAdd(2, 0);
        }
        if (place < minExponent - precision) {
            return 0;
        }
        if (rest.divide(divisor) != 0 && (!rest.isZero() || (significand & 1) != 0)) {
            significand++;
        }
        return Math.scalb((double)significand, place + 1);
    }
}
