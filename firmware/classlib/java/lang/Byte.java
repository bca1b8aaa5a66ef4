package java.lang;

/** A boxed byte, and functions of bytes. */
public final class Byte extends Number implements Comparable<Byte> {
    public static final byte MIN_VALUE = -128;
    public static final byte MAX_VALUE = 127;
    public static final int SIZE = 8;
    public static final int BYTES = 1;
    public static Class<Byte> TYPE;

    private final byte value;
    public Byte(byte value) { this.value = value; }
    public Byte(String text) { this(parseByte(text)); }
    public static Byte valueOf(String text) { return valueOf(parseByte(text)); }
    public int intValue() { return value; }
    public long longValue() { return value; }
    public float floatValue() { return value; }
    public double doubleValue() { return value; }
    public String toString() { return toString(value); }
    public int hashCode() { return value; }
    public boolean equals(Object other) { return other instanceof Byte && ((Byte)other).value == value; }
    public int compareTo(Byte other) { return compare(value, other.value); }

    /** The boxes that the language requires to be shared. Only boxing runs this initialiser. */
    private static final class Shared {
        static final Byte[] BOXES = new Byte[256];

        static {
            for (int i = 0; i < BOXES.length; i++) {
                BOXES[i] = new Byte((byte)(i - 128));
            }
        }
    }

    public static Byte valueOf(byte value) { return Shared.BOXES[value + 128]; }

    public static Byte valueOf(String text, int radix) { return valueOf(parseByte(text, radix)); }
    public static Byte decode(String text) { return valueOf((byte)IntegerText.decode(text, MAX_VALUE)); }
    public static byte parseByte(String text) { return parseByte(text, 10); }

    public static byte parseByte(String text, int radix) {
        return (byte)IntegerText.parseNarrow(text, radix, MAX_VALUE);
    }

    public static String toString(byte value) { return Integer.toString(value); }
    public static int hashCode(byte value) { return value; }
    public static int compare(byte a, byte b) { return a - b; }
    public static int toUnsignedInt(byte value) { return value & 0xff; }
    public static long toUnsignedLong(byte value) { return toUnsignedInt(value); }
}
