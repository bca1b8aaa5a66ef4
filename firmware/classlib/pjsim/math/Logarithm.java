package pjsim.math;

/** Logarithms and powers. With c the nearest table point to m, log(m) = log(c) + 2 atanh((m - c) / (m + c)). */
public final class Logarithm {
    /** The high parts of log(2) and of the table are multiples of 2^-40, so that their sums are exact. */
    private static final double LOG_2 = 0x1.62e42fefa4p-1;
    private static final double LOG_2_LOW = -0x1.8432a1b0e2634p-43;
    private static final double LOG10_E = 0x1.bcb7b1526e50ep-2;
    private static final double LOG10_E_LOW = 0x1.95355baaafad3p-57;
    private static final int FIRST_POINT = 24;

    /** log(j / 32) for j from 24 to 48, as pairs. */
    private static final double[] LOGS = {
        -0x1.269621134cp-2,
        -0x1.b92783beb7677p-42,
        -0x1.f991c6cb38p-3,
        -0x1.9bcbecca0cdf3p-42,
        -0x1.a93ed3c8bp-3,
        0x1.30e486a0ac42dp-42,
        -0x1.5bf406b54p-3,
        -0x1.ed8fdc149767ep-42,
        -0x1.1178e8228p-3,
        0x1.b8421cc74be04p-43,
        -0x1.9335e5d59p-4,
        -0x1.2622b8757a8fbp-42,
        -0x1.08598b59ep-4,
        -0x1.d034451fecdfbp-43,
        -0x1.0415d89e8p-5,
        0x1.77771fd187145p-42,
        0,
        0,
        0x1.f829b0e78p-6,
        0x1.980267c7e09e4p-45,
        0x1.f0a30c012p-5,
        -0x1.3ab33d066d1d2p-42,
        0x1.6f0d28ae5p-4,
        0x1.ad2e6f9266e7bp-42,
        0x1.e27076e2bp-4,
        -0x1.a342c2af0003cp-45,
        0x1.29552f82p-3,
        -0x1.5b967f4471dfcp-44,
        0x1.5ff3070a78p-3,
        0x1.3d3c873e20a07p-43,
        0x1.9525a9cf48p-3,
        -0x1.4a5c4df67c564p-42,
        0x1.c8ff7c79a8p-3,
        0x1.a21ac25d81ef3p-43,
        0x1.fb9186d5ep-3,
        0x1.f1546aaa3361cp-42,
        0x1.1675cababcp-2,
        -0x1.9f1fc63382a8fp-42,
        0x1.2e8e2bae1p-2,
        0x1.d309c2cc91a85p-42,
        0x1.4618bc21c4p-2,
        0x1.ec27d0b7b37b3p-42,
        0x1.5d1bdbf58p-2,
        0x1.394a11b1c1ee4p-43,
        0x1.739d7f6bbcp-2,
        0x1.0069ce24c53fbp-42,
        0x1.89a3386c14p-2,
        0x1.2d5ad38c40882p-45,
        0x1.9f323ecbf8p-2,
        0x1.84bf2b68d766fp-42,
    };
    private Logarithm() {}
    private static boolean isOrdinary(double x) { return x > 0 && x <= Double.MAX_VALUE; }
    static double special(double x) { return x == 0 ? Double.NEGATIVE_INFINITY : x < 0 ? Double.NaN : x; }

    private static double log(double x, double known) {
        boolean subnormal = x < Double.MIN_NORMAL;
        long bits = Double.doubleToRawLongBits(subnormal ? x * 0x1p54 : x);
        // Adding the top bit of the fraction moves [1.5, 2) to the next exponent, which leaves m in [0.75, 1.5).
        int exponent = (int)(bits + (1L << 51) >> 52) - Double.MAX_EXPONENT;
        double m = Double.longBitsToDouble(bits - ((long)exponent << 52));
        int point = (int)(m * 32 + 0.5);
        double c = point * (1.0 / 32);
        double divisor = m + c;
        double s = (m - c) / divisor;
        double sLow = Exact.quotientError(m - c, 0, divisor, m - (divisor - c), s);
        double square = s * s;
        double series = s * square * (1.0 / 3 + square * (1.0 / 5 + square * (1.0 / 7 + square * (1.0 / 9))));
        double twos = subnormal ? exponent - 54 : exponent;
        int entry = point - FIRST_POINT << 1;
        double base = twos * LOG_2 + LOGS[entry];
        double sum = base + 2 * s;
        double low = (base - sum + 2 * s) + (twos * LOG_2_LOW + LOGS[entry + 1]) + 2 * (sLow + series);
        return sum - known + low;
    }

    public static double log(double x) { return isOrdinary(x) ? log(x, 0) : special(x); }

    public static double log10(double x) {
        if (!isOrdinary(x)) {
            return special(x);
        }
        double high = log(x, 0);
        double product = high * LOG10_E;
        return product + (Exact.productError(high, LOG10_E, product) + high * LOG10_E_LOW + log(x, high) * LOG10_E);
    }

    public static double log1p(double x) {
        if (Math.abs(x) < 0x1p-20) {
            return x - x * x * (0.5 - x * (1.0 / 3 - x * 0.25));
        }
        double sum = 1 + x;
        if (!isOrdinary(sum)) {
            return special(sum);
        }
        double high = log(sum, 0);
        return high + (log(sum, high) + Exact.sumError(1, x, sum) / sum);
    }

    public static double pow(double x, double y) {
        if (y == 2) {
            return x * x;
        }
        if (y == 0) {
            return 1;
        }
        if (x > 0 && y == 0.5) {
            return Roots.sqrt(x);
        }
        if (x != x || y != y) {
            return Double.NaN;
        }
        if (Double.doubleToRawLongBits(x) < 0) {
            return powOfNegative(x, y);
        }
        if (!isOrdinary(x) || Math.abs(y) > 0x1p64) {
            if (x == 1) {
                return Double.isInfinite(y) ? Double.NaN : 1;
            }
            return x > 1 == y > 0 ? Double.POSITIVE_INFINITY : 0;
        }
        double high = log(x, 0);
        double product = y * high;
        return Exponential.exp(product, Exact.productError(y, high, product) + y * log(x, high), 0);
    }

    private static double powOfNegative(double x, double y) {
        boolean whole = Math.rint(y) == y;
        if (!whole && isOrdinary(-x)) {
            return Double.NaN;
        }
        return whole && Math.rint(y / 2) != y / 2 ? -pow(-x, y) : pow(-x, y);
    }
}
