import java.math.BigInteger;
import java.util.Arrays;

/** BigInteger. Runs of ones and zeros provoke the rare steps of long division. */
class BigNumbers extends Trial {
    public static void main(String[] arguments) {
        start(arguments);
        BigInteger prime = BigInteger.probablePrime(20, new java.util.Random(5));
        show(prime.bitLength(), prime.isProbablePrime(50));
        show(BigInteger.TWO.pow(61).subtract(BigInteger.ONE).isProbablePrime(10),
             BigInteger.valueOf(561).isProbablePrime(20), BigInteger.valueOf(1000).nextProbablePrime(),
             outcome(() -> new BigInteger("1x")), outcome(() -> new BigInteger("-")));
        for (int i = 0; i < rounds; i++) {
            operate(number(), number(), below(70));
        }
    }

    static BigInteger number() {
        BigInteger magnitude =
            random.nextBoolean() ? new BigInteger(below(120), random) : new BigInteger("0" + text("00ff8", 30), 16);
        return below(3) == 0 ? magnitude.negate() : magnitude;
    }

    static void operate(BigInteger a, BigInteger b, int n) {
        show(a, b.toString(n), a.add(b), a.subtract(b), a.multiply(b),
             message(() -> Arrays.toString(a.divideAndRemainder(b))), message(() -> a.mod(b)), a.gcd(b), a.compareTo(b),
             a.hashCode(), message(a::sqrt), outcome(() -> a.modPow(BigInteger.valueOf(n - 3), b)));
        show(a.shiftLeft(n), a.shiftRight(n), a.and(b), a.or(b), a.xor(b), a.testBit(n), a.flipBit(n), a.bitLength(),
             a.bitCount(), a.getLowestSetBit(), a.longValue(), outcome(a::intValueExact), bits(a.doubleValue()),
             bits(a.floatValue()), Arrays.toString(a.toByteArray()), new BigInteger(a.toByteArray()).equals(a));
    }
}
