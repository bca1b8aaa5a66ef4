package java.lang;

import pjsim.internal.Decimal;
import pjsim.internal.FloatParser;

/** A boxed float, and functions of floats. */
public final class Float extends Number implements Comparable<Float> {
    public static final float POSITIVE_INFINITY = 1.0f / 0.0f;
    public static final float NEGATIVE_INFINITY = -POSITIVE_INFINITY;
    public static final float NaN = 0.0f / 0.0f;
    public static final float MIN_VALUE = 0x1p-149f;
    public static final float MIN_NORMAL = 0x1p-126f;
    public static final float MAX_VALUE = 0x1.fffffep127f;
    public static final int MIN_EXPONENT = -126;
    public static final int MAX_EXPONENT = 127;
    public static final int SIZE = 32;
    public static final int BYTES = 4;
    public static Class<Float> TYPE;

    private final float value;
    public Float(float value) { this.value = value; }
    public Float(String text) { this(parseFloat(text)); }
    public static Float valueOf(String text) { return valueOf(parseFloat(text)); }
    public int intValue() { return (int)value; }
    public long longValue() { return (long)value; }
    public float floatValue() { return value; }
    public double doubleValue() { return value; }
    public String toString() { return toString(value); }
    public int hashCode() { return hashCode(value); }
    public boolean equals(Object other) { return other instanceof Float && compare(value, ((Float)other).value) == 0; }
    public int compareTo(Float other) { return compare(value, other.value); }
    public Float(double value) { this((float)value); }
    public boolean isNaN() { return isNaN(value); }
    public boolean isInfinite() { return isInfinite(value); }
    public static Float valueOf(float value) { return new Float(value); }
    public static float parseFloat(String text) { return FloatParser.parseFloat(text); }
    public static String toString(float value) { return Decimal.toString(value); }
    public static boolean isNaN(float value) { return value != value; }
    public static boolean isInfinite(float value) { return value == POSITIVE_INFINITY || value == NEGATIVE_INFINITY; }
    public static boolean isFinite(float value) { return value >= -MAX_VALUE && value <= MAX_VALUE; }
    public static native int floatToRawIntBits(float value);
    public static native float intBitsToFloat(int bits);
    public static int floatToIntBits(float value) { return value != value ? 0x7fc00000 : floatToRawIntBits(value); }
    public static int hashCode(float value) { return floatToIntBits(value); }

    public static int compare(float a, float b) {
        return a < b ? -1 : a > b ? 1 : Integer.compare(floatToIntBits(a), floatToIntBits(b));
    }

    public static float sum(float a, float b) { return a + b; }
    public static float max(float a, float b) { return Math.max(a, b); }
    public static float min(float a, float b) { return Math.min(a, b); }

    public static String toHexString(float value) { return Decimal.toHexString(value, MIN_EXPONENT); }
}
