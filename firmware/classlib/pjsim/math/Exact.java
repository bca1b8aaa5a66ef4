package pjsim.math;

/**
 * The rounding errors of sums and products, after Dekker, "A Floating-Point Technique for Extending the Available
 * Precision". With them a pair of doubles, high and low, carries about twice the precision.
 *
 * <p>A method cannot return a pair without allocating. So the kernels of this package take an argument {@code known}
 * and return their result less that: a first call with 0 gives the high part, and a second the low part.
 */
public final class Exact {
    private static final double SPLITTER = 0x1p27 + 1;
    private Exact() {}

    /** For the exponent of a normal number. */
    public static double powerOfTwo(int exponent) {
        return Double.longBitsToDouble((long)(exponent + Double.MAX_EXPONENT) << 52);
    }

    /** The exact a + b less its rounded value. */
    static double sumError(double a, double b, double sum) {
        double fromB = sum - a;
        return (a - (sum - fromB)) + (b - fromB);
    }

    /** The exact a * b less a value within a few ulps of it. */
    static double productError(double a, double b, double product) {
        double aWide = a * SPLITTER;
        double aHigh = aWide - (aWide - a);
        double aLow = a - aHigh;
        double bWide = b * SPLITTER;
        double bHigh = bWide - (bWide - b);
        double bLow = b - bHigh;
        return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
    }

    /** The quotient of two pairs less the rounded quotient of their high parts. */
    static double quotientError(double a, double aLow, double b, double bLow, double quotient) {
        return (aLow - productError(quotient, b, a) - quotient * bLow) / b;
    }

    static double divide(double a, double aLow, double b, double bLow) {
        double quotient = a / b;
        return quotient + quotientError(a, aLow, b, bLow, quotient);
    }
}
