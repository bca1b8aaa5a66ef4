package java.lang;

/** A boxed long, and functions of longs. */
public final class Long extends Number implements Comparable<Long> {
    public static final long MIN_VALUE = 0x8000000000000000L;
    public static final long MAX_VALUE = 0x7fffffffffffffffL;
    public static final int SIZE = 64;
    public static final int BYTES = 8;
    public static Class<Long> TYPE;

    private final long value;
    public Long(long value) { this.value = value; }
    public Long(String text) { this(parseLong(text)); }
    public static Long valueOf(String text) { return valueOf(parseLong(text)); }
    public int intValue() { return (int)value; }
    public long longValue() { return value; }
    public float floatValue() { return value; }
    public double doubleValue() { return value; }
    public String toString() { return toString(value); }
    public int hashCode() { return hashCode(value); }
    public boolean equals(Object other) { return other instanceof Long && ((Long)other).value == value; }
    public int compareTo(Long other) { return compare(value, other.value); }

    /** The boxes that the language requires to be shared. Only boxing runs this initialiser. */
    private static final class Shared {
        static final Long[] BOXES = new Long[256];

        static {
            for (int i = 0; i < BOXES.length; i++) {
                BOXES[i] = new Long(i - 128);
            }
        }
    }

    public static Long valueOf(long value) {
        return (byte)value == value ? Shared.BOXES[(int)value + 128] : new Long(value);
    }

    public static Long valueOf(String text, int radix) { return valueOf(parseLong(text, radix)); }
    public static Long getLong(String property) { return getLong(property, null); }
    public static Long getLong(String property, long fallback) { return getLong(property, valueOf(fallback)); }

    public static Long getLong(String property, Long fallback) {
        String text = System.getProperty(property);
        try {
            return text == null ? fallback : decode(text);
        } catch (NumberFormatException e) {
            return fallback;
        }
    }

    public static Long decode(String text) { return valueOf(IntegerText.decode(text, MAX_VALUE)); }
    public static long parseLong(String text) { return parseLong(text, 10); }
    public static long parseUnsignedLong(String text) { return parseUnsignedLong(text, 10); }
    public static String toUnsignedString(long value, int radix) { return IntegerText.unsigned(value, radix, false); }
    public static String toUnsignedString(long value) { return toUnsignedString(value, 10); }
    public static String toHexString(long value) { return toUnsignedString(value, 16); }
    public static String toOctalString(long value) { return toUnsignedString(value, 8); }
    public static String toBinaryString(long value) { return toUnsignedString(value, 2); }
    public static int compare(long a, long b) { return a < b ? -1 : a == b ? 0 : 1; }
    public static int compareUnsigned(long a, long b) { return compare(a ^ MIN_VALUE, b ^ MIN_VALUE); }
    public static int signum(long value) { return compare(value, 0); }
    public static long lowestOneBit(long value) { return value & -value; }
    public static long highestOneBit(long value) { return value == 0 ? 0 : MIN_VALUE >>> numberOfLeadingZeros(value); }
    public static int numberOfTrailingZeros(long value) { return SIZE - numberOfLeadingZeros(lowestOneBit(value) - 1); }
    public static long rotateLeft(long value, int distance) { return value << distance | value >>> -distance; }
    public static long rotateRight(long value, int distance) { return rotateLeft(value, -distance); }
    public static long sum(long a, long b) { return a + b; }
    public static long max(long a, long b) { return Math.max(a, b); }
    public static long min(long a, long b) { return Math.min(a, b); }

    public static long parseLong(String text, int radix) {
        return IntegerText.parse(text, radix, MAX_VALUE, MIN_VALUE);
    }

    public static long parseUnsignedLong(String text, int radix) { return IntegerText.parse(text, radix, -1, 0); }

    public static String toString(long value) {
        return (int)value == value ? Integer.toString((int)value) : toString(value, 10);
    }

    public static String toString(long value, int radix) {
        return IntegerText.unsigned(Math.abs(value), radix, value < 0);
    }

    public static int hashCode(long value) { return (int)value ^ high(value); }
    private static int high(long value) { return (int)(value >> 32); }
    private static long join(int high, int low) { return (long)high << 32 | Integer.toUnsignedLong(low); }

    public static long divideUnsigned(long a, long b) {
        long estimate = b < 0 ? 0 : (a >>> 1) / b * 2;
        return compareUnsigned(a - estimate * b, b) >= 0 ? estimate + 1 : estimate;
    }

    public static long remainderUnsigned(long a, long b) { return a - divideUnsigned(a, b) * b; }

    public static int numberOfLeadingZeros(long value) {
        return high(value) != 0 ? Integer.numberOfLeadingZeros(high(value))
                                : 32 + Integer.numberOfLeadingZeros((int)value);
    }

    public static int bitCount(long value) { return Integer.bitCount(high(value)) + Integer.bitCount((int)value); }
    public static long reverse(long value) { return join(Integer.reverse((int)value), Integer.reverse(high(value))); }

    public static long reverseBytes(long value) {
        return join(Integer.reverseBytes((int)value), Integer.reverseBytes(high(value)));
    }
}
