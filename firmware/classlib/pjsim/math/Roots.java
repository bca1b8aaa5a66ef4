package pjsim.math;

/** Square and cube roots. The chip has no instruction for either. */
public final class Roots {
    /** The floats 2^-60 and 2^60, between which no term of the quick square root underflows. */
    private static final int LEAST_QUICK_BITS = 127 - 60 << 23;
    private static final int MOST_QUICK_BITS = 127 + 60 << 23;

    /** Halving a float's bits and adding this gives its root to within 3.5%. */
    private static final int HALVED_EXPONENT_BIAS = 0x1fbb4f2e;

    private Roots() {}

    /**
     * Correctly rounded. The root is found as the sum of three floats, whose products with each other are exact in a
     * double. One sum in 200 lies too near a halfway point to be rounded with certainty.
     */
    public static double sqrt(double x) {
        float rough = (float)x;
        int bits = Float.floatToRawIntBits(rough);
        if (bits < LEAST_QUICK_BITS || bits > MOST_QUICK_BITS) {
            return carefulSqrt(x);
        }
        float first = Float.intBitsToFloat((bits >> 1) + HALVED_EXPONENT_BIAS);
        first = 0.5f * (first + rough / first);
        first = 0.5f * (first + rough / first);
        float slope = 0.5f / first;
        double wideFirst = first;
        double excess = x - wideFirst * wideFirst;
        float second = (float)excess * slope;
        double wideSecond = second;
        float third = ((float)(excess - (first + first) * wideSecond) - second * second) * slope;
        float doubt = first * 0x1p-61f;
        double root = wideFirst + (wideSecond + (third + doubt));
        return root == wideFirst + (wideSecond + (third - doubt)) ? root : carefulSqrt(x);
    }

    private static double carefulSqrt(double x) {
        if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
            if (x > 0 && x < Double.MIN_NORMAL) {
                return sqrt(x * 0x1p54) * 0x1p-27;
            }
            return x < 0 ? Double.NaN : x;
        }
        long bits = Double.doubleToRawLongBits(x);
        long half = ((int)(bits >> 52) - Double.MAX_EXPONENT) >> 1;
        double root = sqrtOfOneToFour(Double.longBitsToDouble(bits - (half << 53)));
        return Double.longBitsToDouble(Double.doubleToRawLongBits(root) + (half << 52));
    }

    private static double sqrtOfOneToFour(double x) {
        // A parabola gives 7 bits, and each step of Heron's method doubles them.
        float rough = (float)x;
        float guess = 0.51855f + rough * (0.52601f - rough * 0.03954f);
        guess = 0.5f * (guess + rough / guess);
        double root = 0.5 * (guess + x / guess);
        root = 0.5 * (root + x / root);
        // The root is now within an ulp. Tuckerman's test: it is the nearest if root * (root - ulp) < x <= root * (root
        // + ulp).
        double excess = Exact.productError(root, root, x) * 0x1p52;
        return excess >= root ? root - 0x1p-52 : -excess > root ? root + 0x1p-52 : root;
    }

    /** The square root of a pair less the rounded root of its high part. */
    static double sqrtError(double x, double xLow, double root) {
        return root == 0 ? 0 : (xLow - Exact.productError(root, root, x)) / (2 * root);
    }

    public static double hypot(double x, double y) {
        if (Double.isInfinite(x) || Double.isInfinite(y)) {
            return Double.POSITIVE_INFINITY;
        }
        int scale = Math.max(Math.getExponent(x), Math.getExponent(y));
        double a = Math.scalb(x, -scale);
        double b = Math.scalb(y, -scale);
        double aa = a * a;
        double bb = b * b;
        double sum = aa + bb;
        double low = Exact.sumError(aa, bb, sum) + Exact.productError(a, a, aa) + Exact.productError(b, b, bb);
        double root = sqrt(sum);
        return Math.scalb(root + sqrtError(sum, low, root), scale);
    }

    public static double cbrt(double x) {
        if (x == 0 || !Double.isFinite(x)) {
            return x;
        }
        if (Math.abs(x) < Double.MIN_NORMAL) {
            return cbrt(x * 0x1p54) * 0x1p-18;
        }
        int third = Math.floorDiv(Math.getExponent(x), 3);
        double reduced = Math.scalb(Math.abs(x), -3 * third);
        double root = 0.93 + reduced / 7;
        for (int step = 0; step < 3; step++) {
            root = (2 * root + reduced / (root * root)) / 3;
        }
        for (int step = 0; step < 2; step++) {
            double square = root * root;
            root -= (Exact.productError(square, root, reduced) + Exact.productError(root, root, square) * root) /
                    (3 * square);
        }
        return Math.copySign(root, x) * Exact.powerOfTwo(third);
    }
}
