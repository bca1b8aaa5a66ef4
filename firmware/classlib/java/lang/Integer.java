package java.lang;

/** A boxed int, and functions of ints. */
public final class Integer extends Number implements Comparable<Integer> {
    public static final int MIN_VALUE = 0x80000000;
    public static final int MAX_VALUE = 0x7fffffff;
    public static final int SIZE = 32;
    public static final int BYTES = 4;
    public static Class<Integer> TYPE;

    private final int value;
    public Integer(int value) { this.value = value; }
    public Integer(String text) { this(parseInt(text)); }
    public static Integer valueOf(String text) { return valueOf(parseInt(text)); }
    public int intValue() { return value; }
    public long longValue() { return value; }
    public float floatValue() { return value; }
    public double doubleValue() { return value; }
    public String toString() { return toString(value); }
    public int hashCode() { return value; }
    public boolean equals(Object other) { return other instanceof Integer && ((Integer)other).value == value; }
    public int compareTo(Integer other) { return compare(value, other.value); }

    /** The boxes that the language requires to be shared. Only boxing runs this initialiser. */
    private static final class Shared {
        static final Integer[] BOXES = new Integer[256];

        static {
            for (int i = 0; i < BOXES.length; i++) {
                BOXES[i] = new Integer(i - 128);
            }
        }
    }

    public static Integer valueOf(int value) {
        return (byte)value == value ? Shared.BOXES[value + 128] : new Integer(value);
    }

    public static Integer valueOf(String text, int radix) { return valueOf(parseInt(text, radix)); }
    public static Integer decode(String text) { return valueOf((int)IntegerText.decode(text, MAX_VALUE)); }
    public static int parseInt(String text) { return parseInt(text, 10); }
    public static int parseUnsignedInt(String text) { return parseUnsignedInt(text, 10); }

    public static String toUnsignedString(int value, int radix) {
        return IntegerText.unsigned(toUnsignedLong(value), radix, false);
    }

    public static String toUnsignedString(int value) { return toUnsignedString(value, 10); }
    public static String toHexString(int value) { return toUnsignedString(value, 16); }
    public static String toOctalString(int value) { return toUnsignedString(value, 8); }
    public static String toBinaryString(int value) { return toUnsignedString(value, 2); }
    public static int compare(int a, int b) { return a < b ? -1 : a == b ? 0 : 1; }
    public static int compareUnsigned(int a, int b) { return compare(a ^ MIN_VALUE, b ^ MIN_VALUE); }
    public static int signum(int value) { return compare(value, 0); }
    public static int lowestOneBit(int value) { return value & -value; }
    public static int highestOneBit(int value) { return value == 0 ? 0 : MIN_VALUE >>> numberOfLeadingZeros(value); }
    public static int numberOfTrailingZeros(int value) { return SIZE - numberOfLeadingZeros(lowestOneBit(value) - 1); }
    public static int rotateLeft(int value, int distance) { return value << distance | value >>> -distance; }
    public static int rotateRight(int value, int distance) { return rotateLeft(value, -distance); }
    public static int sum(int a, int b) { return a + b; }
    public static int max(int a, int b) { return Math.max(a, b); }
    public static int min(int a, int b) { return Math.min(a, b); }

    public static int parseInt(String text, int radix) {
        return (int)IntegerText.parse(text, radix, MAX_VALUE, MAX_VALUE + 1L);
    }

    public static int parseUnsignedInt(String text, int radix) {
        return (int)IntegerText.parse(text, radix, 0xffffffffL, 0);
    }

    public static Integer getInteger(String property, int fallback) {
        String text = System.getProperty(property);
        try {
            return text == null ? valueOf(fallback) : decode(text);
        } catch (NumberFormatException e) {
            return fallback;
        }
    }

    public static String toString(int value) {
        char[] chars = new char[IntegerText.length(value)];
        IntegerText.write(value, chars, chars.length);
        return new String(chars, true);
    }

    public static String toString(int value, int radix) { return Long.toString(value, radix); }
    public static int hashCode(int value) { return value; }
    public static long toUnsignedLong(int value) { return value & 0xffffffffL; }
    public static int divideUnsigned(int a, int b) { return (int)(toUnsignedLong(a) / toUnsignedLong(b)); }
    public static int remainderUnsigned(int a, int b) { return (int)(toUnsignedLong(a) % toUnsignedLong(b)); }

    public static int numberOfLeadingZeros(int value) {
        if (value == 0) {
            return SIZE;
        }
        int zeros = 0;
        for (int step = 16; step > 0; step >>= 1) {
            if (value << zeros >>> -step == 0) {
                zeros += step;
            }
        }
        return zeros;
    }

    public static int bitCount(int value) {
        int count = 0;
        for (int rest = value; rest != 0; rest &= rest - 1) {
            count++;
        }
        return count;
    }

    public static int reverse(int value) {
        int reversed = 0;
        for (int bit = 0; bit < SIZE; bit++) {
            reversed = reversed << 1 | value >>> bit & 1;
        }
        return reversed;
    }

    public static int reverseBytes(int value) {
        return rotateLeft(value & 0xff00ff00, 8) | rotateRight(value & 0x00ff00ff, 8);
    }
}
