package pjsim.math;

/** Sine, cosine and tangent: a reduction by multiples of pi / 2, a table, and short Taylor series. */
public final class Trigonometry {
    static final double HALF_PI = 0x1.921fb54442d18p0;
    static final double HALF_PI_LOW = 0x1.1a62633145c07p-54;

    /** Pi / 2 in pieces, the first three short enough to multiply exactly by a 20-bit number. */
    private static final double PIECE_1 = 0x1.921fb544p0;
    private static final double PIECE_2 = 0x1.0b4611a6p-34;
    private static final double PIECE_3 = 0x1.3198a2ep-69;
    private static final double PIECE_4 = 0x1.b839a252049c1p-104;

    /** The fraction of 2 / pi in hexadecimal, far enough for the largest double. */
    private static final String TWO_OVER_PI =
        "a2f9836e4e441529fc2757d1f534ddc0db6295993c439041fe5163abdebbc561b7246e3a424dd2"
        + "e006492eea09d1921cfe1deb1cb129a73ee88235f52ebb4484e99c7026b45f7e413991d6398353"
        + "39f49c845f8bbdf9283b1ff897ffde05980fef2f118b5a0a6d1f6d367ecf27cb09b74f463f669e"
        + "5fea2d7527bac7ebe5f17b3d0739f78a5292ea6bfb5fb11f8d5d0856033046fc7b6babf0cfbc20";

    /** sin(j / 16) and cos(j / 16) for j up to 13, as pairs. */
    private static final double[] TABLE = {
        0,
        0,
        0x1p0,
        0,
        0x1.ffaaaeeed4edbp-5,
        -0x1.2d16d32684b69p-59,
        0x1.ff0015549f4d3p-1,
        0x1.328387b99426fp-55,
        0x1.feaaeee86ee36p-4,
        -0x1.afcb2bcc6f03bp-59,
        0x1.fc015527d5bd3p-1,
        0x1.b68f35094efb8p-55,
        0x1.7dc102fbaf2b5p-3,
        0x1.5ab50e23c97c3p-59,
        0x1.f706bdf9ece1cp-1,
        -0x1.698c80c36dcb4p-55,
        0x1.faaeed4f31577p-3,
        -0x1.15d88508e32b8p-57,
        0x1.f01549f7deea1p-1,
        0x1.d3c1e99e5cafdp-55,
        0x1.3ad129769d3d8p-2,
        0x1.03d550487839ap-63,
        0x1.e733ea0193d4p-1,
        -0x1.6428b3546ce13p-55,
        0x1.7710255764214p-2,
        -0x1.6ead7314bb6cep-57,
        0x1.dc6b7eb995912p-1,
        0x1.4b364776dcd35p-58,
        0x1.b1d8305321617p-2,
        -0x1.ae242cb99f519p-56,
        0x1.cfc6cfa52ad9fp-1,
        0x1.8b5b5508f2a0dp-55,
        0x1.eaee8744b05fp-2,
        -0x1.789b43c9b027dp-58,
        0x1.c1528065b7d5p-1,
        -0x1.892111312e828p-55,
        0x1.110d0c4b69c3bp-1,
        0x1.d918998809981p-55,
        0x1.b11d04162a4c6p-1,
        0x1.1dd561efbc0c2p-56,
        0x1.2b91dea88421ep-1,
        -0x1.fa371db216abp-55,
        0x1.9f368ed912f85p-1,
        -0x1.1d200c5791606p-55,
        0x1.44eb381cf386bp-1,
        -0x1.3ed6c1e6a5505p-55,
        0x1.8bb105a5dc9p-1,
        0x1.863e03e9474c1p-55,
        0x1.5cffc16bf8f0dp-1,
        0x1.96cb370eb578ap-55,
        0x1.769fec655211fp-1,
        -0x1.827d5cf8c68c5p-57,
        0x1.73b7680dea578p-1,
        -0x1.2248306dc12a2p-56,
        0x1.6018526f563dfp-1,
        0x1.46ca5e0e432dp-55,
    };
    private static final double TINY = 0x1p-27;
    private Trigonometry() {}
    public static double sin(double x) { return x > -TINY && x < TINY ? x : sine(x, 0, 0); }
    public static double cos(double x) { return sine(x, 1, 0); }

    public static double tan(double x) {
        if (x > -TINY && x < TINY) {
            return x;
        }
        double sin = sine(x, 0, 0);
        double cos = sine(x, 1, 0);
        return Exact.divide(sin, sine(x, 0, sin), cos, sine(x, 1, cos));
    }

    /** The sine of x plus a number of right angles. */
    private static double sine(double x, int quadrant, double known) {
        if (x < 0) {
            return -sine(-x, -quadrant, -known);
        }
        if (x <= HALF_PI / 2) {
            return reduced(x, 0, quadrant, known);
        }
        if (!(x < 0x1p20)) {
            return x <= Double.MAX_VALUE ? sineOfHuge(x, quadrant, known) : Double.NaN;
        }
        int turns = (int)(x * (1 / HALF_PI) + 0.5);
        double back = -turns;
        double first = x + back * PIECE_1;
        double second = first + back * PIECE_2;
        double third = second + back * PIECE_3;
        double low = Exact.sumError(first, back * PIECE_2, second) + (second - third + back * PIECE_3) + back * PIECE_4;
        return reduced(third, low, quadrant + turns, known);
    }

    /** Multiplies by only those bits of 2 / pi that affect the result, after Payne and Hanek, in limbs of 24 bits. */
    private static double sineOfHuge(double x, int quadrant, double known) {
        int unit = Math.getExponent(x) - 52;
        long significand = (long)Math.scalb(x, -unit);
        int[] limbs = new int[8];
        long carry = 0;
        for (int i = limbs.length - 1; i >= 0; i--) {
            for (int j = 0; j < 3; j++) {
                carry += (significand >> 24 * j & 0xffffff) * limbOfTwoOverPi(unit - 2 + 24 * (i + j));
            }
            limbs[i] = (int)carry & 0xffffff;
            carry >>= 24;
        }
        int turns = limbs[0] + (1 << 21) >> 22;
        double high = (limbs[0] - (turns << 22)) * 0x1p-22;
        double low = 0;
        for (int i = 1; i < limbs.length; i++) {
            double term = limbs[i] * Exact.powerOfTwo(-22 - 24 * i);
            low += Exact.sumError(high, term, high + term);
            high += term;
        }
        double r = high * HALF_PI;
        return reduced(r, Exact.productError(high, HALF_PI, r) + high * HALF_PI_LOW + low * HALF_PI, quadrant + turns,
                       known);
    }

    private static int limbOfTwoOverPi(int skippedBits) {
        int window = 0;
        for (int i = skippedBits >> 2; i < (skippedBits >> 2) + 7; i++) {
            window = window << 4 | (i < 0 ? 0 : Character.digit(TWO_OVER_PI.charAt(i), 16));
        }
        return window >> 4 - (skippedBits & 3) & 0xffffff;
    }

    /** With a the function at the nearest table point and b its slope, the result is a cos(d) + b sin(d). */
    private static double reduced(double r, double rLow, int quadrant, double known) {
        if (r < 0) {
            return reduced(-r, -rLow, 2 - quadrant, known);
        }
        int point = (int)(r * 16 + 0.5);
        double d = r - point * (1.0 / 16);
        boolean cosine = (quadrant & 1) != 0;
        int value = point << 2 | (cosine ? 2 : 0);
        double a = TABLE[value];
        double b = cosine ? -TABLE[value ^ 2] : TABLE[value ^ 2];
        double bLow = cosine ? -TABLE[value ^ 3] : TABLE[value ^ 3];
        double square = d * (d + 2 * rLow);
        double cosLessOne = square * (-0.5 + square * (1.0 / 24 + square * (-1.0 / 720 + square * (1.0 / 40320))));
        double sinLessD =
            d * square * (-1.0 / 6 + square * (1.0 / 120 + square * (-1.0 / 5040 + square * (1.0 / 362880))));
        double linear = b * d;
        double sum = a + linear;
        double low = (a - sum + linear) + Exact.productError(b, d, linear) + TABLE[value + 1] + bLow * d +
                     b * (rLow + sinLessD) + a * cosLessOne;
        return (quadrant & 2) == 0 ? sum - known + low : -sum - known - low;
    }
}
