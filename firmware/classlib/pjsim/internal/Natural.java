package pjsim.internal;

/** A small mutable whole number for converting floating point. Its limbs are narrow so that int arithmetic does. */
final class Natural {
    private static final int BITS = 24;
    private static final int MASK = (1 << BITS) - 1;

    /** Least significant first; those from {@code size} on are zero. */
    private final int[] limbs;
    private int size;
    Natural(long value, int maxBits) {
        limbs = new int[maxBits / BITS + 2];
        for (long rest = value; rest != 0; rest >>>= BITS) {
            limbs[size++] = (int)rest & MASK;
        }
    }
    boolean isZero() { return size == 0; }
    int bitLength() { return size == 0 ? 0 : size * BITS + 32 - BITS - Integer.numberOfLeadingZeros(limbs[size - 1]); }

    /** Both arguments are below 128. */
    void multiplyAdd(int factor, int addend) {
        int[] a = limbs;
        int carry = addend;
        for (int i = 0, n = size; i < n; i++) {
            carry += a[i] * factor;
            a[i] = carry & MASK;
            carry >>>= BITS;
        }
        if (carry != 0) {
            a[size++] = carry;
        }
    }

    /** Multiplies by 5 to the power of {@code fives} and 2 to the power of {@code twos}. Negative powers count as 0. */
    Natural scale(int fives, int twos) {
        for (int left = fives; left > 0; left -= 3) {
            multiplyAdd(left > 2 ? 125 : left > 1 ? 25 : 5, 0);
        }
        if (twos <= 0 || size == 0) {
            return this;
        }
        for (int left = twos % BITS; left > 0; left -= 6) {
            multiplyAdd(1 << Math.min(left, 6), 0);
        }
        int whole = twos / BITS;
        for (int i = size + whole - 1; whole > 0 && i >= 0; i--) {
            limbs[i] = i < whole ? 0 : limbs[i - whole];
        }
        size += whole;
        return this;
    }
    int compareTo(Natural other) {
        if (size != other.size) {
            return size - other.size;
        }
        int[] a = limbs;
        int[] b = other.limbs;
        for (int i = size - 1; i >= 0; i--) {
            if (a[i] != b[i]) {
                return a[i] - b[i];
            }
        }
        return 0;
    }

    /** The sign of this + addend - other. All three have the same capacity. */
    int compareSum(Natural addend, Natural other) {
        int excess = 0;
        for (int i = Math.max(Math.max(size, addend.size), other.size) - 1; i >= 0; i--) {
            excess = (excess << BITS) + limbs[i] + addend.limbs[i] - other.limbs[i];
            if (excess > 0 || excess < -1) {
                break;
            }
        }
        return excess;
    }

    /** Leaves the remainder here and returns the quotient, which must be below 128. Both have the same capacity. */
    int divide(Natural divisor) {
        int top = divisor.size - 1;
        int quotient = 0;
        while (compareTo(divisor) >= 0) {
            // The leading limbs give a number of times that is never too large, and seldom too small.
            int times = Math.max(((limbs[top + 1] << BITS) + limbs[top]) / (divisor.limbs[top] + 1), 1);
            subtract(divisor, times);
            quotient += times;
        }
        return quotient;
    }

    private void subtract(Natural other, int times) {
        int[] a = limbs;
        int[] b = other.limbs;
        int borrow = 0;
        for (int i = 0, n = size; i < n; i++) {
            borrow += a[i] - b[i] * times;
            a[i] = borrow & MASK;
            borrow >>= BITS;
        }
        while (size > 0 && a[size - 1] == 0) {
            size--;
        }
    }
}
