import java.util.Random;

/** The emulated long instructions, on every pair of awkward values and on random ones of every size. */
public class Longs {
    static long digest;

    static void mix(long value) { digest = (digest << 7 | digest >>> 57) ^ value; }

    static void operate(long a, long b) {
        mix(a * b);
        try {
            mix(a / b);
        } catch (ArithmeticException e) {
            mix(e.getMessage().length());
        }
        if (b != 0) {
            mix(a % b);
        }
    }

    public static void main(String[] arguments) {
        for (int i : new int[] {0, 1, 15, 16, 31, 32, 49, 50, 52, 53, 62, 63}) {
            for (int j : new int[] {0, 1, 2, 13, 31, 32, 53, 62, 63}) {
                for (int near = 0; near < 36; near++) {
                    long a = (1L << i) + near % 3 - 1, b = (1L << j) + near / 3 % 3 - 1;
                    operate(near / 9 % 2 == 0 ? a : -a, near / 18 == 0 ? b : -b);
                }
            }
            System.out.println("2^" + i + ": " + digest);
        }
        Random random = new Random(Long.parseLong(arguments[0]));
        for (int round = 0; round < 2000; round++) {
            long divisor = random.nextLong() >> random.nextInt(64);
            long dividend = random.nextLong() >> random.nextInt(64);
            operate(dividend, divisor);
            if (divisor != 0) {
                operate(dividend - dividend % divisor + round % 3 - 1, divisor);
            }
        }
        System.out.println("random: " + digest);
    }
}
