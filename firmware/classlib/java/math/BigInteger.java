package java.math;

import java.util.Random;
import java.util.function.IntBinaryOperator;

/** A whole number of any size, by the school methods. */
public class BigInteger extends Number implements Comparable<BigInteger> {
    public static final BigInteger ZERO = valueOf(0);
    public static final BigInteger ONE = valueOf(1);
    public static final BigInteger TWO = valueOf(2);
    public static final BigInteger TEN = valueOf(10);

    private final int sign;
    private final char[] limbs;

    private BigInteger(int sign, char[] limbs) {
        this.sign = limbs.length == 0 ? 0 : sign;
        this.limbs = limbs;
    }

    private BigInteger(BigInteger other) { this(other.sign, other.limbs); }
    public BigInteger(String text) { this(text, 10); }
    public BigInteger(String text, int radix) { this(text.startsWith("-") ? -1 : 1, parse(text, radix)); }
    public BigInteger(byte[] bytes) { this(fromTwosComplement(bytes)); }

    public BigInteger(int sign, byte[] magnitude) {
        this(Integer.signum(sign), fromBytes(magnitude));
        if (sign != this.sign && limbs.length > 0 || sign == 0 && limbs.length > 0) {
            throw new NumberFormatException("signum-magnitude mismatch");
        }
    }

    public BigInteger(int bits, Random random) { this(1, randomLimbs(bits, random)); }

    public static BigInteger valueOf(long value) {
        long magnitude = Math.abs(value);
        char[] limbs = new char[(Long.SIZE - Long.numberOfLeadingZeros(magnitude) + Limbs.BITS - 1) / Limbs.BITS];
        for (int i = 0; i<limbs.length; i++, magnitude>>>= Limbs.BITS) {
            limbs[i] = (char)(magnitude & Limbs.MASK);
        }
        return new BigInteger(Long.signum(value), limbs);
    }

    private static char[] parse(String text, int radix) {
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            throw new NumberFormatException("Radix out of range");
        }
        if (start == text.length()) {
            throw new NumberFormatException("Zero length BigInteger");
        }
        char[] limbs = new char[text.length() * 6 / Limbs.BITS + 1];
        for (int at = start, size = 0; at < text.length(); at++) {
            int carry = Character.digit(text.charAt(at), radix);
            if (carry < 0) {
                throw new NumberFormatException("For input string: \"" + text + '"');
            }
            for (int i = 0; i < size; i++) {
                carry += limbs[i] * radix;
                limbs[i] = (char)(carry & Limbs.MASK);
                carry >>= Limbs.BITS;
            }
            if (carry != 0) {
                limbs[size++] = (char)carry;
            }
        }
        return Limbs.trim(limbs);
    }

    private static char[] fromBytes(byte[] bytes) {
        char[] limbs = new char[bytes.length * 8 / Limbs.BITS + 2];
        for (int i = 0; i < bytes.length; i++) {
            int at = i * 8 / Limbs.BITS;
            int placed = (bytes[bytes.length - 1 - i] & 0xff) << i * 8 % Limbs.BITS;
            limbs[at] |= (char)(placed & Limbs.MASK);
            limbs[at + 1] |= (char)(placed >> Limbs.BITS);
        }
        return Limbs.trim(limbs);
    }

    private static BigInteger fromTwosComplement(byte[] bytes) {
        if (bytes.length == 0) {
            throw new NumberFormatException("Zero length BigInteger");
        }
        BigInteger unsigned = new BigInteger(1, fromBytes(bytes));
        return bytes[0] < 0 ? unsigned.subtract(ONE.shiftLeft(bytes.length * 8)) : unsigned;
    }

    private static char[] randomLimbs(int bits, Random random) {
        if (bits < 0) {
            throw new IllegalArgumentException("numBits must be non-negative");
        }
        byte[] bytes = new byte[bits + 7 >>> 3];
        if (bits > 0) {
            random.nextBytes(bytes);
            bytes[0] &= (byte)(0xff >> (-bits & 7));
        }
        return fromBytes(bytes);
    }

    private static void require(boolean holds, String complaint) {
        if (!holds) {
            throw new ArithmeticException(complaint);
        }
    }

    public int signum() { return sign; }
    public BigInteger negate() { return new BigInteger(-sign, limbs); }
    public BigInteger abs() { return sign < 0 ? negate() : this; }
    public BigInteger min(BigInteger other) { return compareTo(other) < 0 ? this : other; }
    public BigInteger max(BigInteger other) { return compareTo(other) > 0 ? this : other; }
    public BigInteger add(BigInteger other) { return add(other.sign, other.limbs); }
    public BigInteger subtract(BigInteger other) { return add(-other.sign, other.limbs); }

    private BigInteger add(int otherSign, char[] other) {
        return Limbs.compare(limbs, other) >= 0
            ? new BigInteger(sign, Limbs.combine(limbs, other, sign != otherSign))
            : new BigInteger(otherSign, Limbs.combine(other, limbs, sign != otherSign));
    }

    public BigInteger multiply(BigInteger other) {
        return new BigInteger(sign * other.sign, Limbs.multiply(limbs, other.limbs));
    }

    private BigInteger divide(BigInteger divisor, char[] quotient) {
        require(divisor.sign != 0, "BigInteger divide by zero");
        return new BigInteger(sign, Limbs.divide(limbs, divisor.limbs, quotient));
    }

    public BigInteger divide(BigInteger divisor) {
        char[] quotient = new char[limbs.length];
        divide(divisor, quotient);
        return new BigInteger(sign * divisor.sign, Limbs.trim(quotient));
    }

    public BigInteger remainder(BigInteger divisor) { return divide(divisor, new char[limbs.length]); }

    public BigInteger[] divideAndRemainder(BigInteger divisor) {
        char[] quotient = new char[limbs.length];
        BigInteger rest = divide(divisor, quotient);
        return new BigInteger[] {new BigInteger(sign * divisor.sign, Limbs.trim(quotient)), rest};
    }

    public BigInteger mod(BigInteger modulus) {
        require(modulus.sign > 0, "BigInteger: modulus not positive");
        BigInteger rest = remainder(modulus);
        return rest.sign < 0 ? rest.add(modulus) : rest;
    }

    public BigInteger pow(int exponent) {
        require(exponent >= 0, "Negative exponent");
        BigInteger result = ONE;
        for (int bit = Integer.highestOneBit(exponent); bit != 0; bit >>= 1) {
            result = result.multiply(result);
            if ((exponent & bit) != 0) {
                result = result.multiply(this);
            }
        }
        return result;
    }

    public BigInteger modPow(BigInteger exponent, BigInteger modulus) {
        if (exponent.sign < 0) {
            return modInverse(modulus).modPow(exponent.negate(), modulus);
        }
        BigInteger base = mod(modulus);
        BigInteger result = ONE.mod(modulus);
        for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
            result = result.multiply(result).mod(modulus);
            if (exponent.testBit(bit)) {
                result = result.multiply(base).mod(modulus);
            }
        }
        return result;
    }

    public BigInteger modInverse(BigInteger modulus) {
        // Euclid's algorithm, with each remainder kept as a multiple of this.
        BigInteger a = modulus;
        BigInteger aFactor = ZERO;
        BigInteger bFactor = ONE;
        for (BigInteger b = mod(modulus); b.sign != 0;) {
            BigInteger[] step = a.divideAndRemainder(b);
            BigInteger factor = aFactor.subtract(step[0].multiply(bFactor));
            a = b;
            aFactor = bFactor;
            b = step[1];
            bFactor = factor;
        }
        require(a.equals(ONE), "BigInteger not invertible.");
        return aFactor.mod(modulus);
    }

    public BigInteger gcd(BigInteger other) {
        BigInteger a = abs();
        for (BigInteger b = other.abs(); b.sign != 0;) {
            BigInteger rest = a.remainder(b);
            a = b;
            b = rest;
        }
        return a;
    }

    public BigInteger sqrt() {
        require(sign >= 0, "Negative BigInteger");
        BigInteger root = sign == 0 ? ZERO : ONE.shiftLeft(bitLength() / 2 + 1);
        while (root.sign > 0) {
            BigInteger next = root.add(divide(root)).shiftRight(1);
            if (next.compareTo(root) >= 0) {
                break;
            }
            root = next;
        }
        return root;
    }

    /** The Miller-Rabin test, with witnesses from a fixed sequence so that runs repeat. */
    public boolean isProbablePrime(int certainty) {
        BigInteger n = abs();
        if (certainty <= 0 || n.bitLength() <= 2 || !n.testBit(0)) {
            return certainty <= 0 || n.bitLength() == 2;
        }
        Random random = new Random(n.longValue());
        BigInteger witnesses = n.subtract(valueOf(3));
        for (int round = Math.min(certainty / 2 + 1, 50); round > 0; round--) {
            if (!n.passesTest(new BigInteger(n.bitLength(), random).mod(witnesses).add(TWO))) {
                return false;
            }
        }
        return true;
    }

    private boolean passesTest(BigInteger witness) {
        BigInteger minusOne = subtract(ONE);
        int twos = minusOne.getLowestSetBit();
        BigInteger power = witness.modPow(minusOne.shiftRight(twos), this);
        if (power.equals(ONE)) {
            return true;
        }
        for (int i = 1; i < twos && !power.equals(minusOne); i++) {
            power = power.multiply(power).mod(this);
        }
        return power.equals(minusOne);
    }

    /** The same generator gives another prime than on the JVM. */
    public static BigInteger probablePrime(int bits, Random random) {
        if (bits < 2) {
            throw new ArithmeticException("bitLength < 2");
        }
        BigInteger prime;
        do {
            prime = new BigInteger(bits, random).setBit(bits - 1).subtract(ONE).nextProbablePrime();
        } while (prime.bitLength() != bits);
        return prime;
    }

    public BigInteger nextProbablePrime() {
        require(sign >= 0, "start < 0");
        BigInteger candidate = add(ONE);
        while (!candidate.isProbablePrime(100)) {
            candidate = candidate.add(ONE);
        }
        return candidate;
    }

    public BigInteger shiftLeft(int distance) {
        return sign < 0 && distance < 0 ? not().shiftLeft(distance).not()
                                        : new BigInteger(sign, Limbs.shift(limbs, distance));
    }

    public BigInteger shiftRight(int distance) { return shiftLeft(-distance); }
    public BigInteger not() { return negate().subtract(ONE); }

    /** The limbs of the two's complement, all inverted for a negative number. */
    private char[] bits() { return sign < 0 ? not().limbs : limbs; }

    private BigInteger bitwise(BigInteger other, IntBinaryOperator operator) {
        char[] a = bits();
        char[] b = other.bits();
        int fill = operator.applyAsInt(sign >> 1, other.sign >> 1);
        char[] result = new char[Math.max(a.length, b.length)];
        for (int i = 0; i < result.length; i++) {
            result[i] =
                (char)(operator.applyAsInt(Limbs.at(a, i) ^ sign >> 1, Limbs.at(b, i) ^ other.sign >> 1) ^ fill);
        }
        BigInteger plain = new BigInteger(1, Limbs.trim(result));
        return fill < 0 ? plain.not() : plain;
    }

    public BigInteger and(BigInteger other) { return bitwise(other, (a, b) -> a & b); }
    public BigInteger or(BigInteger other) { return bitwise(other, (a, b) -> a | b); }
    public BigInteger xor(BigInteger other) { return bitwise(other, (a, b) -> a ^ b); }
    public BigInteger andNot(BigInteger other) { return and(other.not()); }

    private static int checkBit(int index) {
        require(index >= 0, "Negative bit address");
        return index;
    }

    public boolean testBit(int index) {
        return (Limbs.at(bits(), checkBit(index) / Limbs.BITS) >> index % Limbs.BITS & 1) != 0 != sign < 0;
    }

    public BigInteger setBit(int index) { return or(ONE.shiftLeft(checkBit(index))); }
    public BigInteger clearBit(int index) { return andNot(ONE.shiftLeft(checkBit(index))); }
    public BigInteger flipBit(int index) { return xor(ONE.shiftLeft(checkBit(index))); }
    public int bitLength() { return Limbs.bitLength(bits()); }

    public int bitCount() {
        int count = 0;
        for (char limb : bits()) {
            count += Integer.bitCount(limb);
        }
        return count;
    }

    public int getLowestSetBit() {
        for (int i = 0; i < limbs.length; i++) {
            if (limbs[i] != 0) {
                return i * Limbs.BITS + Integer.numberOfTrailingZeros(limbs[i]);
            }
        }
        return -1;
    }

    public int intValue() { return (int)longValue(); }

    public long longValue() {
        long magnitude = 0;
        for (int i = Long.SIZE / Limbs.BITS; i >= 0; i--) {
            magnitude = magnitude << Limbs.BITS | Limbs.at(limbs, i);
        }
        return sign < 0 ? -magnitude : magnitude;
    }

    public int intValueExact() {
        require(bitLength() < Integer.SIZE, "BigInteger out of int range");
        return intValue();
    }

    public long longValueExact() {
        require(bitLength() < Long.SIZE, "BigInteger out of long range");
        return longValue();
    }

    private int excessBits() { return Math.max(Limbs.bitLength(limbs) - 62, 0); }

    /** The top 62 bits, the last of them set if any below is, which rounds as the whole number would. */
    private long leadingBits() {
        return abs().shiftRight(excessBits()).longValue() | (sign != 0 && getLowestSetBit() < excessBits() ? 1 : 0);
    }

    public float floatValue() { return sign * Math.scalb((float)leadingBits(), excessBits()); }
    public double doubleValue() { return sign * Math.scalb((double)leadingBits(), excessBits()); }

    public byte[] toByteArray() {
        char[] bits = bits();
        byte[] bytes = new byte[Limbs.bitLength(bits) / 8 + 1];
        for (int i = 0; i < bytes.length; i++) {
            int at = i * 8 / Limbs.BITS;
            bytes[bytes.length - 1 - i] =
                (byte)((Limbs.at(bits, at + 1) << Limbs.BITS | Limbs.at(bits, at)) >> i * 8 % Limbs.BITS ^ sign >> 1);
        }
        return bytes;
    }

    public int compareTo(BigInteger other) {
        return sign != other.sign ? Integer.compare(sign, other.sign) : sign * Limbs.compare(limbs, other.limbs);
    }

    public boolean equals(Object other) { return other instanceof BigInteger number && compareTo(number) == 0; }

    /** Over words of 32 bits, as on the host's JVM, so that hash tables of these iterate alike. */
    public int hashCode() {
        byte[] bytes = abs().toByteArray();
        int hash = 0;
        for (int i = 0, word = 0; i < bytes.length; i++) {
            word = word << 8 | bytes[i] & 0xff;
            if ((bytes.length - 1 - i & 3) == 0) {
                hash = 31 * hash + word;
            }
        }
        return hash * sign;
    }

    public String toString() { return toString(10); }

    public String toString(int anyRadix) {
        int radix = anyRadix < Character.MIN_RADIX || anyRadix > Character.MAX_RADIX ? 10 : anyRadix;
        int chunk = radix;
        while (chunk * radix <= Limbs.MASK) {
            chunk *= radix;
        }
        StringBuilder reversed = new StringBuilder();
        char[] rest = limbs.clone();
        for (int size = rest.length; size > 0;) {
            int digits = Limbs.divideInPlace(rest, size, chunk);
            size -= rest[size - 1] == 0 ? 1 : 0;
            for (int unit = 1; size > 0 ? unit < chunk : digits > 0; unit *= radix, digits /= radix) {
                reversed.append(Character.forDigit(digits % radix, radix));
            }
        }
        return sign == 0 ? "0" : reversed.append(sign < 0 ? "-" : "").reverse().toString();
    }
}
