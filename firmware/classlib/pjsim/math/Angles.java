package pjsim.math;

/** The inverse trigonometric functions, each as the angle of a point. */
public final class Angles {
    /** atan(j / 16) for j up to 16, as pairs. */
    private static final double[] TABLE = {
        0,
        0,
        0x1.ff55bb72cfdeap-5,
        -0x1.c934d86d23f1dp-60,
        0x1.fd5ba9aac2f6ep-4,
        -0x1.cd37686760c17p-59,
        0x1.7b97b4bce5b02p-3,
        0x1.347b0b4f881cap-58,
        0x1.f5b75f92c80ddp-3,
        0x1.8ab6e3cf7afbdp-57,
        0x1.362773707ebccp-2,
        -0x1.963a544b672d8p-57,
        0x1.6f61941e4def1p-2,
        -0x1.c63aae6f6e918p-56,
        0x1.a64eec3cc23fdp-2,
        -0x1.24dec1b50b7ffp-56,
        0x1.dac670561bb4fp-2,
        0x1.a2b7f222f65e2p-56,
        0x1.0657e94db30dp-1,
        -0x1.d5b495f6349e6p-56,
        0x1.1e00babdefeb4p-1,
        -0x1.928df287a668fp-58,
        0x1.345f01cce37bbp-1,
        0x1.1021137c71102p-55,
        0x1.4978fa3269ee1p-1,
        0x1.2419a87f2a458p-56,
        0x1.5d58987169b18p-1,
        0x1.0028e4bc5e7cap-57,
        0x1.700a7c5784634p-1,
        -0x1.8c34d25aadef6p-56,
        0x1.819d0b7158a4dp-1,
        -0x1.bf76229d3b917p-56,
        0x1.921fb54442d18p-1,
        0x1.1a62633145c07p-55,
    };
    private Angles() {}

    public static double asin(double x) {
        return Math.abs(x) < 0x1p-27 ? x : Math.copySign(onUnitCircle(Math.abs(x), true), x);
    }

    public static double acos(double x) { return onUnitCircle(x, false); }

    private static double onUnitCircle(double side, boolean isHeight) {
        if (!(side >= -1 && side <= 1)) {
            return Double.NaN;
        }
        double a = 1 - side;
        double b = 1 + side;
        double square = a * b;
        double low =
            Exact.productError(a, b, square) + Exact.sumError(1, -side, a) * b + Exact.sumError(1, side, b) * a;
        double other = Roots.sqrt(square);
        double otherLow = Roots.sqrtError(square, low, other);
        return isHeight ? angle(side, 0, other, otherLow, false) : angle(other, otherLow, Math.abs(side), 0, side < 0);
    }

    public static double atan2(double y, double x) {
        if (x != x || y != y) {
            return Double.NaN;
        }
        boolean left = Double.doubleToRawLongBits(x) < 0;
        double height = Math.abs(y);
        double width = Math.abs(x);
        double result;
        if (height == 0 || height < width * 0x1p-100) {
            result = left ? Math.PI : height == 0 ? 0 : height / width;
        } else if (height == Double.POSITIVE_INFINITY) {
            result = angle(1, 0, width == height ? 1 : 0, 0, left);
        } else {
            int scale = -Math.getExponent(height);
            result = angle(Math.scalb(height, scale), 0, Math.scalb(width, scale), 0, left);
        }
        return Math.copySign(result, y);
    }

    /** The angle of a point above the axis, given as pairs that are not negative. */
    private static double angle(double y, double yLow, double x, double xLow, boolean left) {
        return y > x ? fromAxis(x, xLow, y, yLow, 1, left) : fromAxis(y, yLow, x, xLow, left ? 2 : 0, !left);
    }

    /** A number of right angles plus or minus atan(a / b). With c a table point, atan(a / b) = atan(c) + atan(u). */
    private static double fromAxis(double a, double aLow, double b, double bLow, int rightAngles, boolean plus) {
        int point = (int)(a / b * 16 + 0.5);
        double c = point * (1.0 / 16);
        double cb = c * b;
        double ca = c * a;
        double top = a - cb;
        double topLow = aLow - Exact.productError(c, b, cb) - c * bLow;
        double bottom = b + ca;
        double bottomLow = (b - bottom + ca) + bLow + Exact.productError(c, a, ca) + c * aLow;
        double u = top / bottom;
        double square = u * u;
        double series =
            u * square *
            (-1.0 / 3 + square * (1.0 / 5 + square * (-1.0 / 7 + square * (1.0 / 9 - square * (1.0 / 11)))));
        double tabled = TABLE[point << 1];
        double sum = tabled + u;
        double low = (tabled - sum + u) + TABLE[(point << 1) + 1] +
                     Exact.quotientError(top, topLow, bottom, bottomLow, u) + series;
        double axis = rightAngles * Trigonometry.HALF_PI;
        double offset = plus ? sum : -sum;
        double total = axis + offset;
        return total + ((axis - total + offset) + rightAngles * Trigonometry.HALF_PI_LOW + (plus ? low : -low));
    }
}
