package java.lang;

/** A boxed short, and functions of shorts. */
public final class Short extends Number implements Comparable<Short> {
    public static final short MIN_VALUE = -32768;
    public static final short MAX_VALUE = 32767;
    public static final int SIZE = 16;
    public static final int BYTES = 2;
    public static Class<Short> TYPE;

    private final short value;
    public Short(short value) { this.value = value; }
    public Short(String text) { this(parseShort(text)); }
    public static Short valueOf(String text) { return valueOf(parseShort(text)); }
    public int intValue() { return value; }
    public long longValue() { return value; }
    public float floatValue() { return value; }
    public double doubleValue() { return value; }
    public String toString() { return toString(value); }
    public int hashCode() { return value; }
    public boolean equals(Object other) { return other instanceof Short && ((Short)other).value == value; }
    public int compareTo(Short other) { return compare(value, other.value); }

    /** The boxes that the language requires to be shared. Only boxing runs this initialiser. */
    private static final class Shared {
        static final Short[] BOXES = new Short[256];

        static {
            for (int i = 0; i < BOXES.length; i++) {
                BOXES[i] = new Short((short)(i - 128));
            }
        }
    }

    public static Short valueOf(short value) {
        return (byte)value == value ? Shared.BOXES[value + 128] : new Short(value);
    }

    public static Short valueOf(String text, int radix) { return valueOf(parseShort(text, radix)); }
    public static Short decode(String text) { return valueOf((short)IntegerText.decode(text, MAX_VALUE)); }
    public static short parseShort(String text) { return parseShort(text, 10); }

    public static short parseShort(String text, int radix) {
        return (short)IntegerText.parseNarrow(text, radix, MAX_VALUE);
    }

    public static String toString(short value) { return Integer.toString(value); }
    public static int hashCode(short value) { return value; }
    public static int compare(short a, short b) { return a - b; }
    public static int toUnsignedInt(short value) { return value & 0xffff; }
    public static long toUnsignedLong(short value) { return toUnsignedInt(value); }

    public static short reverseBytes(short value) { return (short)(Integer.reverseBytes(value) >> 16); }
}
