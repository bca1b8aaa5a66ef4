package java.math;

import java.util.Arrays;

/**
 * Arithmetic on magnitudes: arrays of 15-bit limbs, least significant first, without leading zeros. The product of two
 * such limbs fits an int, so nothing needs the trapping lmul and ldiv.
 */
final class Limbs {
    static final int BITS = 15;
    static final int MASK = (1 << BITS) - 1;
    private Limbs() {}

    static char[] trim(char[] a) {
        int size = a.length;
        while (size > 0 && a[size - 1] == 0) {
            size--;
        }
        return size == a.length ? a : Arrays.copyOf(a, size);
    }

    static int at(char[] a, int index) { return index < a.length ? a[index] : 0; }

    static int bitLength(char[] a) {
        return a.length == 0 ? 0 : (a.length - 1) * BITS + 32 - Integer.numberOfLeadingZeros(a[a.length - 1]);
    }

    static int compare(char[] a, char[] b) {
        int i = a.length - 1;
        if (a.length != b.length) {
            return Integer.compare(a.length, b.length);
        }
        while (i >= 0 && a[i] == b[i]) {
            i--;
        }
        return i < 0 ? 0 : Integer.compare(a[i], b[i]);
    }

    /** The sum or difference, where a is not less than b. */
    static char[] combine(char[] a, char[] b, boolean subtracts) {
        char[] result = new char[a.length];
        int carry = 0;
        for (int i = 0; i < a.length; i++) {
            carry += a[i] + (i >= b.length ? 0 : subtracts ? -b[i] : b[i]);
            result[i] = (char)(carry & MASK);
            carry >>= BITS;
        }
        if (carry == 0) {
            return trim(result);
        }
        result = Arrays.copyOf(result, a.length + 1);
        result[a.length] = 1;
        return result;
    }

    /** Adds a times a factor, which may be negative, to the target from an offset on. Returns the carry. */
    static int addProduct(char[] target, int offset, char[] a, int factor) {
        int carry = 0;
        for (int i = 0; i < a.length; i++) {
            carry += target[offset + i] + a[i] * factor;
            target[offset + i] = (char)(carry & MASK);
            carry >>= BITS;
        }
        return carry;
    }

    static char[] multiply(char[] a, char[] b) {
        if (a.length < b.length) {
            return multiply(b, a);
        }
        char[] product = new char[a.length + b.length];
        for (int i = 0; i < b.length; i++) {
            product[i + a.length] = (char)addProduct(product, i, a, b[i]);
        }
        return trim(product);
    }

    /** Shifts left, or right by a negative distance. */
    static char[] shift(char[] a, int distance) {
        int limbs = Math.floorDiv(distance, BITS);
        int bits = distance - limbs * BITS;
        char[] result = new char[a.length == 0 ? 0 : Math.max(a.length + limbs + 1, 0)];
        for (int i = Math.max(limbs, 0); i < result.length; i++) {
            result[i] = (char)((at(a, i - limbs) << bits | (i > limbs ? a[i - limbs - 1] >> BITS - bits : 0)) & MASK);
        }
        return trim(result);
    }

    /** Divides the first {@code size} limbs in place by one limb, and returns the remainder. */
    static int divideInPlace(char[] a, int size, int divisor) {
        int rest = 0;
        for (int i = size - 1; i >= 0; i--) {
            rest = rest << BITS | a[i];
            a[i] = (char)(rest / divisor);
            rest -= a[i] * divisor;
        }
        return rest;
    }

    /**
     * Long division, as in Knuth's algorithm D. Fills in the quotient, which is as long as a, and returns the
     * remainder.
     */
    static char[] divide(char[] a, char[] b, char[] quotient) {
        if (b.length == 1) {
            System.arraycopy(a, 0, quotient, 0, a.length);
            return trim(new char[] {(char)divideInPlace(quotient, a.length, b[0])});
        }
        int scale = b.length * BITS - bitLength(b);
        char[] divisor = shift(b, scale);
        char[] rest = Arrays.copyOf(shift(a, scale), a.length + 1);
        for (int i = a.length - b.length; i >= 0; i--) {
            int top = i + b.length;
            int digit = Math.min((rest[top] << BITS | rest[top - 1]) / divisor[b.length - 1], MASK);
            // The estimate is at most two too large.
            for (int excess = rest[top] + addProduct(rest, i, divisor, -digit); excess < 0; digit--) {
                excess += addProduct(rest, i, divisor, 1);
            }
            rest[top] = 0;
            quotient[i] = (char)digit;
        }
        return shift(trim(rest), -scale);
    }
}
