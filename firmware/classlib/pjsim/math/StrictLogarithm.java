package pjsim.math;

/**
 * StrictMath.log, whose every rounding the API prescribes, and Random.nextGaussian's sequence with it. With x = 2^k (1
 * + f), it finds by how much log(1 + f) falls short of f. The order of the operations must not change.
 */
public final class StrictLogarithm {
    private static final double LOG_2 = 6.93147180369123816490e-01;
    private static final double LOG_2_LOW = 1.90821492927058770002e-10;

    /* Points in the top 20 bits of x's fraction. */
    private static final int ROOT_OF_2 = 0x6a09c;
    private static final int FAR_FROM = 0x6147a;
    private static final int FAR_TO = 0x6b851;
    private static final int ALL = 0xfffff;

    private StrictLogarithm() {}

    public static double log(double x) {
        if (!(x > 0 && x <= Double.MAX_VALUE)) {
            return Logarithm.special(x);
        }
        boolean subnormal = x < Double.MIN_NORMAL;
        long bits = Double.doubleToRawLongBits(subnormal ? x * 0x1p54 : x);
        int fraction = (int)(bits >> 32) & ALL;
        int exponent = (int)(bits >> 52) - Double.MAX_EXPONENT + (fraction >= ROOT_OF_2 ? 1 : 0);
        double f = Double.longBitsToDouble(bits - ((long)exponent << 52)) - 1;
        double twos = subnormal ? exponent - 54 : exponent;
        return twos * LOG_2 - (shortfall(f, fraction, twos * LOG_2_LOW) - f);
    }

    /** f - log(1 + f) - low. */
    private static double shortfall(double f, int fraction, double low) {
        if (fraction == 0 || fraction >= ALL - 1) {
            return f * f * (0.5 - 1.0 / 3 * f) - low;
        }
        double s = f / (2 + f);
        double rest = series(s * s);
        if (fraction < FAR_FROM || fraction > FAR_TO) {
            return s * (f - rest) - low;
        }
        double halfSquare = 0.5 * f * f;
        return halfSquare - (s * (halfSquare + rest) + low);
    }

    /** 2 atanh(s) / s - 2, from the square of s. */
    private static double series(double square) {
        double fourth = square * square;
        double even =
            3.999999999940941908e-01 + fourth * (2.222219843214978396e-01 + fourth * 1.531383769920937332e-01);
        double oddTail = 1.818357216161805012e-01 + fourth * 1.479819860511658591e-01;
        double odd = 6.666666666666735130e-01 + fourth * (2.857142874366239149e-01 + fourth * oddTail);
        return square * odd + fourth * even;
    }
}
