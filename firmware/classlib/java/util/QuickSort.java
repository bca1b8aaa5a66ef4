package java.util;

/**
 * Sorts ints and longs in place; the other primitive types are sorted as keys of those two. The pivot is drawn from a
 * fixed pseudo-random sequence, so that no ordinary input is slow.
 */
final class QuickSort {
    private static final int SMALL = 12;
    private QuickSort() {}

    private static int pivotIndex(int from, int to) {
        return from + ((from ^ to << 13) * 0x9e3779b9 >>> 3) % (to - from - 1);
    }

    static void sort(int[] a, int start, int end) {
        int from = start;
        int to = end;
        while (to - from > SMALL) {
            int split = partition(a, from, to);
            if (split - from < to - split) {
                sort(a, from, split);
                from = split;
            } else {
                sort(a, split, to);
                to = split;
            }
        }
        for (int i = from + 1; i < to; i++) {
            int held = a[i];
            int j = i;
            for (; j > from && a[j - 1] > held; j--) {
                a[j] = a[j - 1];
            }
            a[j] = held;
        }
    }

    private static int partition(int[] a, int from, int to) {
        int pivot = a[pivotIndex(from, to)];
        for (int i = from, j = to - 1;; i++, j--) {
            while (a[i] < pivot) {
                i++;
            }
            while (a[j] > pivot) {
                j--;
            }
            if (i >= j) {
                return j + 1;
            }
            int held = a[i];
            a[i] = a[j];
            a[j] = held;
        }
    }

    /** Turns the bits of a floating-point number into a key that sorts like it, and back. */
    private static int key(int bits) { return bits < 0 ? bits ^ Integer.MAX_VALUE : bits; }

    static void sort(long[] a, int start, int end) {
        int from = start;
        int to = end;
        while (to - from > SMALL) {
            int split = partition(a, from, to);
            if (split - from < to - split) {
                sort(a, from, split);
                from = split;
            } else {
                sort(a, split, to);
                to = split;
            }
        }
        for (int i = from + 1; i < to; i++) {
            long held = a[i];
            int j = i;
            for (; j > from && a[j - 1] > held; j--) {
                a[j] = a[j - 1];
            }
            a[j] = held;
        }
    }

    private static int partition(long[] a, int from, int to) {
        long pivot = a[pivotIndex(from, to)];
        for (int i = from, j = to - 1;; i++, j--) {
            while (a[i] < pivot) {
                i++;
            }
            while (a[j] > pivot) {
                j--;
            }
            if (i >= j) {
                return j + 1;
            }
            long held = a[i];
            a[i] = a[j];
            a[j] = held;
        }
    }

    /** Turns the bits of a floating-point number into a key that sorts like it, and back. */
    private static long key(long bits) { return bits < 0 ? bits ^ Long.MAX_VALUE : bits; }

    static void sort(double[] a, int from, int to) {
        long[] keys = new long[to - from];
        for (int i = from; i < to; i++) {
            keys[i - from] = key(Double.doubleToLongBits(a[i]));
        }
        sort(keys, 0, keys.length);
        for (int i = from; i < to; i++) {
            a[i] = Double.longBitsToDouble(key(keys[i - from]));
        }
    }

    static void sort(float[] a, int from, int to) {
        int[] keys = new int[to - from];
        for (int i = from; i < to; i++) {
            keys[i - from] = key(Float.floatToIntBits(a[i]));
        }
        sort(keys, 0, keys.length);
        for (int i = from; i < to; i++) {
            a[i] = Float.intBitsToFloat(key(keys[i - from]));
        }
    }

    static void sort(char[] a, int from, int to) {
        int[] keys = new int[to - from];
        for (int i = from; i < to; i++) {
            keys[i - from] = a[i];
        }
        sort(keys, 0, keys.length);
        for (int i = from; i < to; i++) {
            a[i] = (char)keys[i - from];
        }
    }

    static void sort(short[] a, int from, int to) {
        int[] keys = new int[to - from];
        for (int i = from; i < to; i++) {
            keys[i - from] = a[i];
        }
        sort(keys, 0, keys.length);
        for (int i = from; i < to; i++) {
            a[i] = (short)keys[i - from];
        }
    }

    static void sort(byte[] a, int from, int to) {
        int[] keys = new int[to - from];
        for (int i = from; i < to; i++) {
            keys[i - from] = a[i];
        }
        sort(keys, 0, keys.length);
        for (int i = from; i < to; i++) {
            a[i] = (byte)keys[i - from];
        }
    }
}
