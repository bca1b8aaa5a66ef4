import java.util.Arrays;
import java.util.Random;

/** Integers, the exact parts of Math, and Random. */
class Numbers extends Trial {
    public static void main(String[] arguments) {
        start(arguments);
        for (String text : new String[] {"", "-", "+7", "-0", " 1", "2147483648", "-2147483648", "9223372036854775808",
                                         "-9223372036854775808", "99999999999999999999", "0x1F", "-#f", "010",
                                         "\u0663\uff14", null}) {
            show(message(() -> Integer.parseInt(text)), outcome(() -> Long.parseLong(text)),
                 message(() -> Byte.parseByte(text)), outcome(() -> Integer.decode(text)),
                 outcome(() -> Long.parseUnsignedLong(text)));
        }
        show(Integer.valueOf(127) == Integer.valueOf(127), Long.valueOf(-128) == Long.valueOf(-128),
             Character.valueOf('a') == Character.valueOf('a'), Boolean.valueOf("TRUE") == Boolean.TRUE,
             Integer.valueOf(1).equals(1L), Double.valueOf(0.0).equals(-0.0), int.class, void.class);
        for (int i = 0; i < rounds; i++) {
            ints(anyInt(), anyInt(), 2 + below(35));
            longs(anyLong(), anyLong(), 2 + below(35));
            doubles(anyDouble(), anyDouble());
            sequence(new Random(anyLong()));
        }
    }

    static void ints(int a, int b, int radix) {
        show(a, Integer.toString(a, radix), Integer.parseInt(Integer.toString(a, radix), radix), Integer.toHexString(a),
             Integer.toBinaryString(a), Integer.toUnsignedString(a), Integer.bitCount(a),
             Integer.numberOfLeadingZeros(a), Integer.numberOfTrailingZeros(a), Integer.highestOneBit(a),
             Integer.reverse(a), Integer.reverseBytes(a), Integer.rotateLeft(a, b), Integer.compareUnsigned(a, b),
             Integer.signum(a), Short.reverseBytes((short)a));
        show(outcome(() -> Math.floorDiv(a, b)), outcome(() -> Math.floorMod(a, b)),
             outcome(() -> Integer.divideUnsigned(a, b)), message(() -> Math.addExact(a, b)),
             message(() -> Math.subtractExact(a, b)), message(() -> Math.multiplyExact(a, b)),
             outcome(() -> Math.absExact(a)));
    }

    static void longs(long a, long b, int radix) {
        show(a, Long.toString(a, radix), Long.parseLong(Long.toString(a, radix), radix), Long.toOctalString(a),
             Long.toUnsignedString(a), Long.hashCode(a), Long.bitCount(a), Long.numberOfTrailingZeros(a),
             Long.highestOneBit(a), Long.reverse(a), Long.reverseBytes(a), Math.multiplyHigh(a, b));
        show(outcome(() -> Math.floorDiv(a, b)), outcome(() -> Math.floorMod(a, b)),
             outcome(() -> Long.remainderUnsigned(a, b)), message(() -> Math.addExact(a, b)),
             message(() -> Math.subtractExact(a, b)), message(() -> Math.multiplyExact(a, b)),
             message(() -> Math.toIntExact(a)));
    }

    static void doubles(double x, double y) {
        float f = (float)x;
        show(bits(x), bits(Math.sqrt(x)), bits(Math.floor(x)), bits(Math.ceil(x)), bits(Math.rint(x)), Math.round(x),
             Math.round(f), bits(Math.min(x, y)), bits(Math.max(x, y)), bits(Math.max(f, (float)y)), bits(Math.ulp(x)),
             bits(Math.ulp(f)), bits(Math.nextAfter(x, y)), bits(Math.nextDown(f)),
             bits(Math.scalb(x, below(4400) - 2200)), bits(Math.IEEEremainder(x, y)), bits(Math.toRadians(x)),
             bits(Math.toDegrees(x)), bits(Math.signum(x)), Math.getExponent(x), Double.compare(x, y),
             Double.hashCode(x), Float.hashCode(f), Double.toHexString(x), Float.toHexString(f));
    }

    static void sequence(Random source) {
        byte[] bytes = new byte[below(7)];
        source.nextBytes(bytes);
        int bound = Math.max(anyInt(), 1);
        show(Arrays.toString(bytes), source.nextInt(), source.nextInt(bound), source.nextInt(1 << below(31)),
             source.nextLong(), source.nextBoolean(), bits(source.nextFloat()), bits(source.nextDouble()),
             source.nextInt(-bound, bound), source.nextLong(bound), bits(source.nextDouble(-1, bound)),
             Arrays.toString(source.ints(3, 0, bound).toArray()), bits(source.nextGaussian()),
             bits(source.nextGaussian()), bits(StrictMath.log(source.nextDouble() * bound)));
    }
}
