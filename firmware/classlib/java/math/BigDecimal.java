package java.math;

/** An integer of any size, divided by ten to the power of a scale. */
public class BigDecimal extends Number implements Comparable<BigDecimal> {
    public static final BigDecimal ZERO = valueOf(0);
    public static final BigDecimal ONE = valueOf(1);
    public static final BigDecimal TEN = valueOf(10);

    /** toString turns to an exponent below ten to this power. */
    private static final int LEAST_PLAIN_EXPONENT = -6;

    private final BigInteger unscaled;
    private final int scale;

    public BigDecimal(BigInteger unscaled, int scale) {
        this.unscaled = unscaled;
        this.scale = scale;
    }

    private BigDecimal(BigDecimal same) { this(same.unscaled, same.scale); }
    public BigDecimal(BigInteger value) { this(value, 0); }
    public BigDecimal(int value) { this((long)value); }
    public BigDecimal(long value) { this(BigInteger.valueOf(value)); }
    public BigDecimal(double value) { this(exactly(value)); }
    public BigDecimal(double value, MathContext context) { this(exactly(value).round(context)); }
    public BigDecimal(String text) { this(parse(text)); }
    public BigDecimal(String text, MathContext context) { this(parse(text).round(context)); }
    public static BigDecimal valueOf(long value) { return new BigDecimal(value); }
    public static BigDecimal valueOf(long unscaled, int scale) { return of(BigInteger.valueOf(unscaled), scale); }
    public static BigDecimal valueOf(double value) { return parse(Double.toString(value)); }

    private static BigDecimal of(BigInteger unscaled, long scale) {
        if ((int)scale != scale) {
            throw new ArithmeticException(scale > 0 ? "Underflow" : "Overflow");
        }
        return new BigDecimal(unscaled, (int)scale);
    }

    private static BigDecimal exactly(double value) {
        if (!Double.isFinite(value)) {
            throw new NumberFormatException("Infinite or NaN");
        }
        int twos = Math.getExponent(value) - 52;
        long significand = (long)Math.scalb(value, -twos);
        int zeros = Long.numberOfTrailingZeros(significand);
        BigInteger odd = BigInteger.valueOf(significand >> zeros);
        twos = value == 0 ? 0 : twos + zeros;
        return twos >= 0 ? of(odd.shiftLeft(twos), 0) : of(odd.multiply(BigInteger.valueOf(5).pow(-twos)), -twos);
    }

    private static BigDecimal parse(String text) {
        int mark = Math.max(text.indexOf('e'), text.indexOf('E'));
        long exponent = mark < 0 ? 0 : Integer.parseInt(text.substring(mark + 1));
        String number = mark < 0 ? text : text.substring(0, mark);
        int point = number.indexOf('.');
        String fraction = point < 0 ? "" : number.substring(point + 1);
        if (fraction.startsWith("-") || fraction.startsWith("+")) {
            throw new NumberFormatException("For input string: \"" + text + '"');
        }
        return of(new BigInteger(point < 0 ? number : number.substring(0, point) + fraction),
                  fraction.length() - exponent);
    }

    private static BigInteger timesTenTo(BigInteger value, long power) {
        return power <= 0 ? value : value.multiply(BigInteger.TEN.pow(Math.toIntExact(power)));
    }

    private BigInteger unscaledAt(int larger) { return timesTenTo(unscaled, (long)larger - scale); }
    public BigInteger unscaledValue() { return unscaled; }
    public int scale() { return scale; }
    public int signum() { return unscaled.signum(); }
    public int precision() { return unscaled.abs().toString().length(); }
    public BigDecimal negate() { return of(unscaled.negate(), scale); }
    public BigDecimal plus() { return this; }
    public BigDecimal abs() { return signum() < 0 ? negate() : this; }
    public BigDecimal ulp() { return valueOf(1, scale); }
    public BigDecimal min(BigDecimal other) { return compareTo(other) <= 0 ? this : other; }
    public BigDecimal max(BigDecimal other) { return compareTo(other) >= 0 ? this : other; }

    public BigDecimal add(BigDecimal other) {
        int common = Math.max(scale, other.scale);
        return of(unscaledAt(common).add(other.unscaledAt(common)), common);
    }

    public BigDecimal subtract(BigDecimal other) { return add(other.negate()); }
    public BigDecimal multiply(BigDecimal other) {
        return of(unscaled.multiply(other.unscaled), (long)scale + other.scale);
    }
    public BigDecimal pow(int exponent) { return of(unscaled.pow(exponent), (long)scale * exponent); }
    public BigDecimal add(BigDecimal other, MathContext context) { return add(other).round(context); }
    public BigDecimal subtract(BigDecimal other, MathContext context) { return subtract(other).round(context); }
    public BigDecimal multiply(BigDecimal other, MathContext context) { return multiply(other).round(context); }

    public BigDecimal pow(int exponent, MathContext context) {
        return exponent < 0 ? ONE.divide(pow(-exponent), context) : pow(exponent).round(context);
    }

    public BigDecimal divide(BigDecimal divisor, int wantedScale, RoundingMode mode) {
        long shift = (long)wantedScale - scale + divisor.scale;
        BigInteger below = timesTenTo(divisor.unscaled, -shift);
        BigInteger[] parts = timesTenTo(unscaled, shift).divideAndRemainder(below);
        int sign = signum() * divisor.signum();
        boolean away =
            parts[1].signum() != 0 &&
            mode.movesFromZero(sign, parts[1].abs().shiftLeft(1).compareTo(below.abs()), parts[0].testBit(0));
        return of(away ? parts[0].add(BigInteger.valueOf(sign)) : parts[0], wantedScale);
    }

    public BigDecimal divide(BigDecimal divisor, RoundingMode mode) { return divide(divisor, scale, mode); }
    public BigDecimal divide(BigDecimal divisor, int mode) { return divide(divisor, scale, mode); }

    public BigDecimal divide(BigDecimal divisor, int wantedScale, int mode) {
        return divide(divisor, wantedScale, RoundingMode.valueOf(mode));
    }

    /** A quotient that ends at all has at most one more decimal for each bit of the divisor. */
    public BigDecimal divide(BigDecimal divisor) {
        requireDivisor(divisor);
        int preferred = Math.subtractExact(scale, divisor.scale);
        BigDecimal quotient = divide(divisor, preferred + divisor.unscaled.bitLength(), RoundingMode.DOWN);
        if (quotient.multiply(divisor).compareTo(this) != 0) {
            throw new ArithmeticException("Non-terminating decimal expansion; no exact representable decimal result.");
        }
        return quotient.trimmedTo(preferred);
    }

    public BigDecimal divide(BigDecimal divisor, MathContext context) {
        if (context.getPrecision() == 0 || signum() == 0) {
            return divide(divisor);
        }
        requireDivisor(divisor);
        int shift = precision() - scale - divisor.precision() + divisor.scale;
        int wholeDigits = abs().compareTo(divisor.abs().scaleByPowerOfTen(shift)) >= 0 ? shift + 1 : shift;
        BigDecimal quotient =
            divide(divisor, context.getPrecision() - wholeDigits, context.getRoundingMode()).round(context);
        return quotient.multiply(divisor).compareTo(this) == 0 ? quotient.trimmedTo(scale - divisor.scale) : quotient;
    }

    private void requireDivisor(BigDecimal divisor) {
        if (divisor.signum() == 0) {
            throw new ArithmeticException(signum() == 0 ? "Division undefined" : "Division by zero");
        }
    }

    public BigDecimal divideToIntegralValue(BigDecimal divisor) {
        requireDivisor(divisor);
        int preferred = Math.subtractExact(scale, divisor.scale);
        BigDecimal whole = divide(divisor, 0, RoundingMode.DOWN);
        return preferred > 0 ? whole.setScale(preferred) : whole.trimmedTo(preferred);
    }

    public BigDecimal remainder(BigDecimal divisor) {
        return subtract(divideToIntegralValue(divisor).multiply(divisor));
    }

    public BigDecimal[] divideAndRemainder(BigDecimal divisor) {
        return new BigDecimal[] {divideToIntegralValue(divisor), remainder(divisor)};
    }

    public BigDecimal setScale(int wanted) { return setScale(wanted, RoundingMode.UNNECESSARY); }
    public BigDecimal setScale(int wanted, int mode) { return divide(ONE, wanted, mode); }
    public BigDecimal setScale(int wanted, RoundingMode mode) { return divide(ONE, wanted, mode); }

    /** Rounding 999 up gives one digit too many, so it is rounded again. */
    public BigDecimal round(MathContext context) {
        int surplus = context.getPrecision() == 0 ? 0 : precision() - context.getPrecision();
        return surplus <= 0 ? this : setScale(scale - surplus, context.getRoundingMode()).round(context);
    }

    private BigDecimal trimmedTo(int leastScale) {
        BigDecimal trimmed = signum() == 0 ? of(unscaled, leastScale) : this;
        while (trimmed.scale > leastScale && trimmed.unscaled.remainder(BigInteger.TEN).signum() == 0) {
            trimmed = of(trimmed.unscaled.divide(BigInteger.TEN), trimmed.scale - 1);
        }
        return trimmed;
    }

    public BigDecimal stripTrailingZeros() { return signum() == 0 ? ZERO : trimmedTo(Integer.MIN_VALUE); }
    public BigDecimal scaleByPowerOfTen(int power) { return of(unscaled, (long)scale - power); }
    public BigDecimal movePointLeft(int places) { return movePointRight(-places); }

    public BigDecimal movePointRight(int places) {
        BigDecimal moved = scaleByPowerOfTen(places);
        return moved.scale < 0 && places != 0 ? moved.setScale(0) : moved;
    }

    public BigInteger toBigInteger() { return setScale(0, RoundingMode.DOWN).unscaled; }
    public BigInteger toBigIntegerExact() { return setScale(0).unscaled; }
    public int intValue() { return toBigInteger().intValue(); }
    public long longValue() { return toBigInteger().longValue(); }
    public int intValueExact() { return toBigIntegerExact().intValueExact(); }
    public long longValueExact() { return toBigIntegerExact().longValueExact(); }
    public float floatValue() { return Float.parseFloat(toString()); }
    public double doubleValue() { return Double.parseDouble(toString()); }
    public int compareTo(BigDecimal other) { return subtract(other).signum(); }
    public int hashCode() { return 31 * unscaled.hashCode() + scale; }

    public boolean equals(Object other) {
        return other instanceof BigDecimal number && number.scale == scale && number.unscaled.equals(unscaled);
    }

    public String toPlainString() {
        if (scale <= 0) {
            return unscaledAt(0).toString();
        }
        String digits = unscaled.abs().toString();
        StringBuilder text = new StringBuilder(signum() < 0 ? "-" : "");
        text.append("0".repeat(Math.max(scale + 1 - digits.length(), 0))).append(digits);
        return text.insert(text.length() - scale, '.').toString();
    }

    public String toString() {
        int decimals = precision() - 1;
        long exponent = (long)decimals - scale;
        if (scale >= 0 && exponent >= LEAST_PLAIN_EXPONENT) {
            return toPlainString();
        }
        return of(unscaled, decimals).toPlainString() + (exponent > 0 ? "E+" : "E") + exponent;
    }
}
