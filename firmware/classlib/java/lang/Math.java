package java.lang;

import java.math.BigDecimal;
import java.util.Random;
import pjsim.math.Angles;
import pjsim.math.Exact;
import pjsim.math.Exponential;
import pjsim.math.Logarithm;
import pjsim.math.Roots;
import pjsim.math.Trigonometry;

/** Numeric functions. The elementary ones are in pjsim.math. */
public final class Math {
    public static final double E = 2.718281828459045;
    public static final double PI = 3.141592653589793;

    /** From here on, every double is a whole number. */
    private static final double WHOLE = 0x1p52;
    private Math() {}
    public static int abs(int x) { return x < 0 ? -x : x; }
    public static long abs(long x) { return x < 0 ? -x : x; }
    public static float abs(float x) { return Float.intBitsToFloat(Float.floatToRawIntBits(x) & Integer.MAX_VALUE); }

    public static double abs(double x) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(x) & Long.MAX_VALUE);
    }

    public static int max(int a, int b) { return a < b ? b : a; }
    public static long max(long a, long b) { return a < b ? b : a; }
    public static float max(float a, float b) { return a > b ? a : a < b ? b : -min(-a, -b); }
    public static double max(double a, double b) { return a > b ? a : a < b ? b : -min(-a, -b); }
    public static int min(int a, int b) { return a > b ? b : a; }
    public static long min(long a, long b) { return a > b ? b : a; }
    public static float min(float a, float b) { return a < b ? a : a > b ? b : (float)min((double)a, (double)b); }

    public static double min(double a, double b) {
        if (a < b) {
            return a;
        }
        if (a > b) {
            return b;
        }
        return a != b ? Double.NaN : Double.doubleToRawLongBits(a) < 0 ? a : b;
    }

    public static float signum(float x) { return x > 0 ? 1 : x < 0 ? -1 : x; }
    public static double signum(double x) { return x > 0 ? 1 : x < 0 ? -1 : x; }
    public static float copySign(float x, float sign) { return Float.floatToRawIntBits(sign) < 0 ? -abs(x) : abs(x); }

    public static double copySign(double x, double sign) {
        return Double.doubleToRawLongBits(sign) < 0 ? -abs(x) : abs(x);
    }

    public static double rint(double x) {
        if (x > 0) {
            return x < WHOLE ? x + WHOLE - WHOLE : x;
        }
        return x < 0 ? -rint(-x) : x;
    }

    public static double floor(double x) {
        double nearest = rint(x);
        return nearest > x ? nearest - 1 : nearest;
    }

    public static double ceil(double x) { return -floor(-x); }
    public static int round(float x) { return (int)floor(x + 0.5); }

    public static long round(double x) {
        double below = floor(x);
        return (long)(x - below >= 0.5 ? below + 1 : below);
    }

    public static int getExponent(float x) { return (Float.floatToRawIntBits(x) >> 23 & 0xff) - Float.MAX_EXPONENT; }

    public static int getExponent(double x) {
        return ((int)(Double.doubleToRawLongBits(x) >> 52) & 0x7ff) - Double.MAX_EXPONENT;
    }

    public static float scalb(float x, int power) { return (float)scalb((double)x, power); }

    public static double scalb(double x, int power) {
        if (power >= Double.MIN_EXPONENT && power <= Double.MAX_EXPONENT) {
            return x * Exact.powerOfTwo(power);
        }
        // The odd part goes first, so that only the last step can round.
        int total = max(-3000, min(power, 3000));
        double result = x * Exact.powerOfTwo(total % 1000);
        for (int steps = abs(total / 1000); steps > 0; steps--) {
            result *= total < 0 ? 0x1p-1000 : 0x1p1000;
        }
        return result;
    }

    public static float ulp(float x) {
        return Float.isFinite(x) ? scalb(1f, max(getExponent(x), Float.MIN_EXPONENT) - 23) : abs(x);
    }

    public static double ulp(double x) {
        return Double.isFinite(x) ? scalb(1.0, max(getExponent(x), Double.MIN_EXPONENT) - 52) : abs(x);
    }

    public static float nextUp(float x) {
        if (x == 0) {
            return Float.MIN_VALUE;
        }
        return x <= Float.MAX_VALUE ? Float.intBitsToFloat(Float.floatToRawIntBits(x) + (x > 0 ? 1 : -1)) : x;
    }

    public static double nextUp(double x) {
        if (x == 0) {
            return Double.MIN_VALUE;
        }
        return x <= Double.MAX_VALUE ? Double.longBitsToDouble(Double.doubleToRawLongBits(x) + (x > 0 ? 1 : -1)) : x;
    }

    public static float nextDown(float x) { return -nextUp(-x); }
    public static double nextDown(double x) { return -nextUp(-x); }

    public static float nextAfter(float x, double goal) {
        return x < goal ? nextUp(x) : x > goal ? nextDown(x) : x == goal ? (float)goal : Float.NaN;
    }

    public static double nextAfter(double x, double goal) {
        return x < goal ? nextUp(x) : x > goal ? nextDown(x) : x == goal ? goal : Double.NaN;
    }

    public static double toRadians(double degrees) { return degrees * (PI / 180); }
    public static double toDegrees(double radians) { return radians * (180 / PI); }

    public static double IEEEremainder(double x, double divisor) {
        double size = abs(divisor);
        double rest = abs(x % (2 * size));
        if (rest > size - rest) {
            rest -= size;
            if (rest >= size - rest) {
                rest -= size;
            }
        }
        return Double.doubleToRawLongBits(x) < 0 ? -rest : rest;
    }

    public static int floorDiv(int a, int b) { return (a ^ b) < 0 && a % b != 0 ? a / b - 1 : a / b; }
    public static long floorDiv(long a, long b) { return (a ^ b) < 0 && a % b != 0 ? a / b - 1 : a / b; }
    public static long floorDiv(long a, int b) { return floorDiv(a, (long)b); }

    public static int floorMod(int a, int b) {
        int rest = a % b;
        return (a ^ b) < 0 && rest != 0 ? rest + b : rest;
    }

    public static long floorMod(long a, long b) {
        long rest = a % b;
        return (a ^ b) < 0 && rest != 0 ? rest + b : rest;
    }

    public static int floorMod(long a, int b) { return (int)floorMod(a, (long)b); }

    public static int ceilDiv(int a, int b) { return (a ^ b) >= 0 && a % b != 0 ? a / b + 1 : a / b; }
    public static long ceilDiv(long a, long b) { return (a ^ b) >= 0 && a % b != 0 ? a / b + 1 : a / b; }
    public static long ceilDiv(long a, int b) { return ceilDiv(a, (long)b); }
    public static int ceilMod(int a, int b) { return a - ceilDiv(a, b) * b; }
    public static long ceilMod(long a, long b) { return a - ceilDiv(a, b) * b; }
    public static int ceilMod(long a, int b) { return (int)ceilMod(a, (long)b); }

    public static int clamp(long x, int low, int high) { return (int)clamp(x, (long)low, (long)high); }

    public static long clamp(long x, long low, long high) {
        if (low > high) {
            throw new IllegalArgumentException(low + " > " + high);
        }
        return min(high, max(x, low));
    }

    public static float clamp(float x, float low, float high) {
        if (Float.isNaN(high) || Float.compare(low, high) > 0) {
            throw new IllegalArgumentException(low + " > " + high);
        }
        return min(high, max(x, low));
    }

    public static double clamp(double x, double low, double high) {
        if (Double.isNaN(high) || Double.compare(low, high) > 0) {
            throw new IllegalArgumentException(low + " > " + high);
        }
        return min(high, max(x, low));
    }

    public static int toIntExact(long x) {
        if ((int)x != x) {
            throw new ArithmeticException("integer overflow");
        }
        return (int)x;
    }

    private static long unless(boolean overflowed, long result) {
        if (overflowed) {
            throw new ArithmeticException("long overflow");
        }
        return result;
    }

    public static int addExact(int a, int b) { return toIntExact((long)a + b); }
    public static long addExact(long a, long b) { return unless(a + b < a != b < 0, a + b); }
    public static int subtractExact(int a, int b) { return toIntExact((long)a - b); }
    public static long subtractExact(long a, long b) { return unless(a - b<a != b> 0, a - b); }

    public static int multiplyExact(int a, int b) {
        return abs((double)a * b) < 0x1p31 ? a * b : toIntExact((long)a * b);
    }

    public static long multiplyExact(long a, int b) { return multiplyExact(a, (long)b); }

    public static long multiplyExact(long a, long b) {
        // A product that wrapped is at least 2^64 from the true one, which floating point gives roughly.
        long product = a * b;
        return unless(abs((double)a * b - product) > 0x1p62, product);
    }

    public static int incrementExact(int x) { return addExact(x, 1); }
    public static long incrementExact(long x) { return addExact(x, 1); }
    public static int decrementExact(int x) { return subtractExact(x, 1); }
    public static long decrementExact(long x) { return subtractExact(x, 1); }
    public static int negateExact(int x) { return subtractExact(0, x); }
    public static long negateExact(long x) { return subtractExact(0, x); }
    public static int absExact(int x) { return x < 0 ? negateExact(x) : x; }
    public static long absExact(long x) { return x < 0 ? negateExact(x) : x; }
    public static long multiplyFull(int a, int b) { return (long)a * b; }

    public static long multiplyHigh(long a, long b) {
        long aLow = a & 0xffffffffL;
        long bLow = b & 0xffffffffL;
        long first = (a >> 32) * bLow + (aLow * bLow >>> 32);
        long second = (b >> 32) * aLow + (first & 0xffffffffL);
        return (a >> 32) * (b >> 32) + (first >> 32) + (second >> 32);
    }

    private static BigDecimal exactly(double a, double b, double c) {
        return new BigDecimal(a).multiply(new BigDecimal(b)).add(new BigDecimal(c));
    }

    /** A product of finite numbers cannot overflow before the sum, and a zero one keeps its sign. */
    private static boolean needsFusing(double a, double b, double c) {
        return a != 0 && b != 0 && Double.isFinite(a) && Double.isFinite(b) && Double.isFinite(c);
    }

    public static double fma(double a, double b, double c) {
        if (needsFusing(a, b, c)) {
            return exactly(a, b, c).doubleValue();
        }
        return Double.isFinite(a) && Double.isFinite(b) && !Double.isFinite(c) ? c : a * b + c;
    }

    public static float fma(float a, float b, float c) {
        return needsFusing(a, b, c) ? exactly(a, b, c).floatValue() : (float)((double)a * b + c);
    }

    public static double sqrt(double x) { return Roots.sqrt(x); }
    public static double cbrt(double x) { return Roots.cbrt(x); }
    public static double hypot(double x, double y) { return Roots.hypot(x, y); }

    public static double exp(double x) { return Exponential.exp(x); }
    public static double expm1(double x) { return Exponential.expm1(x); }
    public static double sinh(double x) { return Exponential.sinh(x); }
    public static double cosh(double x) { return Exponential.cosh(x); }
    public static double tanh(double x) { return Exponential.tanh(x); }
    public static double log(double x) { return Logarithm.log(x); }
    public static double log10(double x) { return Logarithm.log10(x); }
    public static double log1p(double x) { return Logarithm.log1p(x); }
    public static double sin(double x) { return Trigonometry.sin(x); }
    public static double cos(double x) { return Trigonometry.cos(x); }
    public static double tan(double x) { return Trigonometry.tan(x); }
    public static double asin(double x) { return Angles.asin(x); }
    public static double acos(double x) { return Angles.acos(x); }
    public static double pow(double x, double y) { return Logarithm.pow(x, y); }
    public static double atan(double x) { return Angles.atan2(x, 1); }
    public static double atan2(double y, double x) { return Angles.atan2(y, x); }
    public static double random() { return Shared.RANDOM.nextDouble(); }
    private static final class Shared { static final Random RANDOM = new Random(); }
}
