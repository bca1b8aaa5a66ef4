package java.util;

import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import pjsim.internal.Machine;

/** Functions of arrays. The API has each of them once for every element type. */
public class Arrays {
    private Arrays() {}

    static void checkRange(int length, int from, int to) {
        if (from > to) {
            throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
        }
        if (from < 0 || to > length) {
            throw new ArrayIndexOutOfBoundsException(from < 0 ? from : to);
        }
    }

    private static int span(int from, int to) {
        if (from > to) {
            throw new IllegalArgumentException(from + " > " + to);
        }
        return to - from;
    }

    /** Copies as much from {@code from} on as both arrays allow. */
    private static <A> A copy(Object source, int sourceLength, int from, A target, int targetLength) {
        if (from < 0 || from > sourceLength) {
            throw new ArrayIndexOutOfBoundsException(from);
        }
        System.arraycopy(source, from, target, 0, Math.min(sourceLength - from, targetLength));
        return target;
    }

    @SuppressWarnings("unchecked")
    private static <T> T[] newArray(Class<?> arrayType, int length) {
        return (T[])Machine.newArray(arrayType.getComponentType(), length);
    }

    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <T> List<T> asList(T... elements) {
        return new ArrayView<>(Objects.requireNonNull(elements));
    }

    public static <T> T[] copyOf(T[] a, int length) {
        return copy(a, a.length, 0, newArray(a.getClass(), length), length);
    }

    public static <T, U> T[] copyOf(U[] a, int length, Class<? extends T[]> type) {
        return copy(a, a.length, 0, newArray(type, length), length);
    }

    public static <T> T[] copyOfRange(T[] a, int from, int to) {
        return copy(a, a.length, from, newArray(a.getClass(), span(from, to)), to - from);
    }

    public static <T> void setAll(T[] a, IntFunction<? extends T> generator) {
        for (int i = 0; i < a.length; i++) {
            a[i] = generator.apply(i);
        }
    }

    public static void sort(Object[] a) { sort(a, 0, a.length, null); }
    public static void sort(Object[] a, int from, int to) { sort(a, from, to, null); }
    public static <T> void sort(T[] a, Comparator<? super T> order) { sort(a, 0, a.length, order); }

    public static <T> void sort(T[] a, int from, int to, Comparator<? super T> order) {
        checkRange(a.length, from, to);
        MergeSort.sort(a, from, to, order);
    }

    public static int binarySearch(Object[] a, Object key) { return binarySearch(a, 0, a.length, key, null); }

    public static int binarySearch(Object[] a, int from, int to, Object key) {
        return binarySearch(a, from, to, key, null);
    }

    public static <T> int binarySearch(T[] a, T key, Comparator<? super T> order) {
        return binarySearch(a, 0, a.length, key, order);
    }

    public static <T> int binarySearch(T[] a, int from, int to, T key, Comparator<? super T> order) {
        return search(a.length, from, to, i -> Orders.compare(order, a[i], key));
    }

    /** The probe compares the element at an index with the key. */
    static int search(int length, int from, int to, IntUnaryOperator probe) {
        checkRange(length, from, to);
        int low = from;
        for (int high = to - 1; low <= high;) {
            int middle = low + high >>> 1;
            int sign = probe.applyAsInt(middle);
            if (sign == 0) {
                return middle;
            }
            if (sign < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return ~low;
    }

    private static String join(int length, IntFunction<String> element) {
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < length; i++) {
            text.append(i == 0 ? "" : ", ").append(element.apply(i));
        }
        return text.append(']').toString();
    }

    public static String deepToString(Object[] a) { return DeepArrays.toString(a, new ArrayList<>()); }
    public static int deepHashCode(Object[] a) { return DeepArrays.hashCode(a); }
    public static boolean deepEquals(Object[] a, Object[] b) { return DeepArrays.equals(a, b); }
    public static void fill(int[] a, int value) { fill(a, 0, a.length, value); }

    public static void fill(int[] a, int from, int to, int value) {
        checkRange(a.length, from, to);
        for (int i = from; i < to; i++) {
            a[i] = value;
        }
    }

    public static String toString(int[] a) { return a == null ? "null" : join(a.length, i -> String.valueOf(a[i])); }

    public static boolean equals(int[] a, int[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }

    public static int mismatch(int[] a, int[] b) {
        int shared = Math.min(a.length, b.length);
        for (int i = 0; i < shared; i++) {
            if (a[i] != b[i]) {
                return i;
            }
        }
        return a.length == b.length ? -1 : shared;
    }

    public static int hashCode(int[] a) {
        int hash = a == null ? 0 : 1;
        for (int i = 0; a != null && i < a.length; i++) {
            hash = 31 * hash + Integer.hashCode(a[i]);
        }
        return hash;
    }

    public static int[] copyOf(int[] a, int length) { return copy(a, a.length, 0, new int[length], length); }

    public static int[] copyOfRange(int[] a, int from, int to) {
        return copy(a, a.length, from, new int[span(from, to)], to - from);
    }

    public static void sort(int[] a) { sort(a, 0, a.length); }

    public static void sort(int[] a, int from, int to) {
        checkRange(a.length, from, to);
        QuickSort.sort(a, from, to);
    }

    public static int binarySearch(int[] a, int key) { return binarySearch(a, 0, a.length, key); }

    public static int binarySearch(int[] a, int from, int to, int key) {
        return search(a.length, from, to, i -> Integer.compare(a[i], key));
    }

    public static int compare(int[] a, int[] b) {
        if (a == null || b == null) {
            return Boolean.compare(a != null, b != null);
        }
        int i = mismatch(a, b);
        return i >= 0 && i < a.length && i < b.length ? Integer.compare(a[i], b[i]) : a.length - b.length;
    }

    public static void setAll(int[] a, IntUnaryOperator generator) {
        for (int i = 0; i < a.length; i++) {
            a[i] = generator.applyAsInt(i);
        }
    }

    public static void fill(long[] a, long value) { fill(a, 0, a.length, value); }

    public static void fill(long[] a, int from, int to, long value) {
        checkRange(a.length, from, to);
        for (int i = from; i < to; i++) {
            a[i] = value;
        }
    }

    public static String toString(long[] a) { return a == null ? "null" : join(a.length, i -> String.valueOf(a[i])); }

    public static boolean equals(long[] a, long[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }

    public static int mismatch(long[] a, long[] b) {
        int shared = Math.min(a.length, b.length);
        for (int i = 0; i < shared; i++) {
            if (a[i] != b[i]) {
                return i;
            }
        }
        return a.length == b.length ? -1 : shared;
    }

    public static int hashCode(long[] a) {
        int hash = a == null ? 0 : 1;
        for (int i = 0; a != null && i < a.length; i++) {
            hash = 31 * hash + Long.hashCode(a[i]);
        }
        return hash;
    }

    public static long[] copyOf(long[] a, int length) { return copy(a, a.length, 0, new long[length], length); }

    public static long[] copyOfRange(long[] a, int from, int to) {
        return copy(a, a.length, from, new long[span(from, to)], to - from);
    }

    public static void sort(long[] a) { sort(a, 0, a.length); }

    public static void sort(long[] a, int from, int to) {
        checkRange(a.length, from, to);
        QuickSort.sort(a, from, to);
    }

    public static int binarySearch(long[] a, long key) { return binarySearch(a, 0, a.length, key); }

    public static int binarySearch(long[] a, int from, int to, long key) {
        return search(a.length, from, to, i -> Long.compare(a[i], key));
    }

    public static int compare(long[] a, long[] b) {
        if (a == null || b == null) {
            return Boolean.compare(a != null, b != null);
        }
        int i = mismatch(a, b);
        return i >= 0 && i < a.length && i < b.length ? Long.compare(a[i], b[i]) : a.length - b.length;
    }

    public static void setAll(long[] a, IntToLongFunction generator) {
        for (int i = 0; i < a.length; i++) {
            a[i] = generator.applyAsLong(i);
        }
    }

    public static void fill(double[] a, double value) { fill(a, 0, a.length, value); }

    public static void fill(double[] a, int from, int to, double value) {
        checkRange(a.length, from, to);
        for (int i = from; i < to; i++) {
            a[i] = value;
        }
    }

    public static String toString(double[] a) { return a == null ? "null" : join(a.length, i -> String.valueOf(a[i])); }

    public static boolean equals(double[] a, double[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }

    public static int mismatch(double[] a, double[] b) {
        int shared = Math.min(a.length, b.length);
        for (int i = 0; i < shared; i++) {
            if (Double.compare(a[i], b[i]) != 0) {
                return i;
            }
        }
        return a.length == b.length ? -1 : shared;
    }

    public static int hashCode(double[] a) {
        int hash = a == null ? 0 : 1;
        for (int i = 0; a != null && i < a.length; i++) {
            hash = 31 * hash + Double.hashCode(a[i]);
        }
        return hash;
    }

    public static double[] copyOf(double[] a, int length) { return copy(a, a.length, 0, new double[length], length); }

    public static double[] copyOfRange(double[] a, int from, int to) {
        return copy(a, a.length, from, new double[span(from, to)], to - from);
    }

    public static void sort(double[] a) { sort(a, 0, a.length); }

    public static void sort(double[] a, int from, int to) {
        checkRange(a.length, from, to);
        QuickSort.sort(a, from, to);
    }

    public static int binarySearch(double[] a, double key) { return binarySearch(a, 0, a.length, key); }

    public static int binarySearch(double[] a, int from, int to, double key) {
        return search(a.length, from, to, i -> Double.compare(a[i], key));
    }

    public static int compare(double[] a, double[] b) {
        if (a == null || b == null) {
            return Boolean.compare(a != null, b != null);
        }
        int i = mismatch(a, b);
        return i >= 0 && i < a.length && i < b.length ? Double.compare(a[i], b[i]) : a.length - b.length;
    }

    public static void setAll(double[] a, IntToDoubleFunction generator) {
        for (int i = 0; i < a.length; i++) {
            a[i] = generator.applyAsDouble(i);
        }
    }

    public static void fill(float[] a, float value) { fill(a, 0, a.length, value); }

    public static void fill(float[] a, int from, int to, float value) {
        checkRange(a.length, from, to);
        for (int i = from; i < to; i++) {
            a[i] = value;
        }
    }

    public static String toString(float[] a) { return a == null ? "null" : join(a.length, i -> String.valueOf(a[i])); }

    public static boolean equals(float[] a, float[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }

    public static int mismatch(float[] a, float[] b) {
        int shared = Math.min(a.length, b.length);
        for (int i = 0; i < shared; i++) {
            if (Float.compare(a[i], b[i]) != 0) {
                return i;
            }
        }
        return a.length == b.length ? -1 : shared;
    }

    public static int hashCode(float[] a) {
        int hash = a == null ? 0 : 1;
        for (int i = 0; a != null && i < a.length; i++) {
            hash = 31 * hash + Float.hashCode(a[i]);
        }
        return hash;
    }

    public static float[] copyOf(float[] a, int length) { return copy(a, a.length, 0, new float[length], length); }

    public static float[] copyOfRange(float[] a, int from, int to) {
        return copy(a, a.length, from, new float[span(from, to)], to - from);
    }

    public static void sort(float[] a) { sort(a, 0, a.length); }

    public static void sort(float[] a, int from, int to) {
        checkRange(a.length, from, to);
        QuickSort.sort(a, from, to);
    }

    public static int binarySearch(float[] a, float key) { return binarySearch(a, 0, a.length, key); }

    public static int binarySearch(float[] a, int from, int to, float key) {
        return search(a.length, from, to, i -> Float.compare(a[i], key));
    }

    public static void fill(char[] a, char value) { fill(a, 0, a.length, value); }

    public static void fill(char[] a, int from, int to, char value) {
        checkRange(a.length, from, to);
        for (int i = from; i < to; i++) {
            a[i] = value;
        }
    }

    public static String toString(char[] a) { return a == null ? "null" : join(a.length, i -> String.valueOf(a[i])); }

    public static boolean equals(char[] a, char[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }

    public static int mismatch(char[] a, char[] b) {
        int shared = Math.min(a.length, b.length);
        for (int i = 0; i < shared; i++) {
            if (a[i] != b[i]) {
                return i;
            }
        }
        return a.length == b.length ? -1 : shared;
    }

    public static int hashCode(char[] a) {
        int hash = a == null ? 0 : 1;
        for (int i = 0; a != null && i < a.length; i++) {
            hash = 31 * hash + Character.hashCode(a[i]);
        }
        return hash;
    }

    public static char[] copyOf(char[] a, int length) { return copy(a, a.length, 0, new char[length], length); }

    public static char[] copyOfRange(char[] a, int from, int to) {
        return copy(a, a.length, from, new char[span(from, to)], to - from);
    }

    public static void sort(char[] a) { sort(a, 0, a.length); }

    public static void sort(char[] a, int from, int to) {
        checkRange(a.length, from, to);
        QuickSort.sort(a, from, to);
    }

    public static int binarySearch(char[] a, char key) { return binarySearch(a, 0, a.length, key); }

    public static int binarySearch(char[] a, int from, int to, char key) {
        return search(a.length, from, to, i -> Character.compare(a[i], key));
    }

    public static int compare(char[] a, char[] b) {
        if (a == null || b == null) {
            return Boolean.compare(a != null, b != null);
        }
        int i = mismatch(a, b);
        return i >= 0 && i < a.length && i < b.length ? Character.compare(a[i], b[i]) : a.length - b.length;
    }

    public static void fill(short[] a, short value) { fill(a, 0, a.length, value); }

    public static void fill(short[] a, int from, int to, short value) {
        checkRange(a.length, from, to);
        for (int i = from; i < to; i++) {
            a[i] = value;
        }
    }

    public static String toString(short[] a) { return a == null ? "null" : join(a.length, i -> String.valueOf(a[i])); }

    public static boolean equals(short[] a, short[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }

    public static int mismatch(short[] a, short[] b) {
        int shared = Math.min(a.length, b.length);
        for (int i = 0; i < shared; i++) {
            if (a[i] != b[i]) {
                return i;
            }
        }
        return a.length == b.length ? -1 : shared;
    }

    public static int hashCode(short[] a) {
        int hash = a == null ? 0 : 1;
        for (int i = 0; a != null && i < a.length; i++) {
            hash = 31 * hash + Short.hashCode(a[i]);
        }
        return hash;
    }

    public static short[] copyOf(short[] a, int length) { return copy(a, a.length, 0, new short[length], length); }

    public static short[] copyOfRange(short[] a, int from, int to) {
        return copy(a, a.length, from, new short[span(from, to)], to - from);
    }

    public static void sort(short[] a) { sort(a, 0, a.length); }

    public static void sort(short[] a, int from, int to) {
        checkRange(a.length, from, to);
        QuickSort.sort(a, from, to);
    }

    public static int binarySearch(short[] a, short key) { return binarySearch(a, 0, a.length, key); }

    public static int binarySearch(short[] a, int from, int to, short key) {
        return search(a.length, from, to, i -> Short.compare(a[i], key));
    }

    public static void fill(byte[] a, byte value) { fill(a, 0, a.length, value); }

    public static void fill(byte[] a, int from, int to, byte value) {
        checkRange(a.length, from, to);
        for (int i = from; i < to; i++) {
            a[i] = value;
        }
    }

    public static String toString(byte[] a) { return a == null ? "null" : join(a.length, i -> String.valueOf(a[i])); }

    public static boolean equals(byte[] a, byte[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }

    public static int mismatch(byte[] a, byte[] b) {
        int shared = Math.min(a.length, b.length);
        for (int i = 0; i < shared; i++) {
            if (a[i] != b[i]) {
                return i;
            }
        }
        return a.length == b.length ? -1 : shared;
    }

    public static int hashCode(byte[] a) {
        int hash = a == null ? 0 : 1;
        for (int i = 0; a != null && i < a.length; i++) {
            hash = 31 * hash + Byte.hashCode(a[i]);
        }
        return hash;
    }

    public static byte[] copyOf(byte[] a, int length) { return copy(a, a.length, 0, new byte[length], length); }

    public static byte[] copyOfRange(byte[] a, int from, int to) {
        return copy(a, a.length, from, new byte[span(from, to)], to - from);
    }

    public static void sort(byte[] a) { sort(a, 0, a.length); }

    public static void sort(byte[] a, int from, int to) {
        checkRange(a.length, from, to);
        QuickSort.sort(a, from, to);
    }

    public static int binarySearch(byte[] a, byte key) { return binarySearch(a, 0, a.length, key); }

    public static int binarySearch(byte[] a, int from, int to, byte key) {
        return search(a.length, from, to, i -> Byte.compare(a[i], key));
    }

    public static int compare(byte[] a, byte[] b) {
        if (a == null || b == null) {
            return Boolean.compare(a != null, b != null);
        }
        int i = mismatch(a, b);
        return i >= 0 && i < a.length && i < b.length ? Byte.compare(a[i], b[i]) : a.length - b.length;
    }

    public static void fill(boolean[] a, boolean value) { fill(a, 0, a.length, value); }

    public static void fill(boolean[] a, int from, int to, boolean value) {
        checkRange(a.length, from, to);
        for (int i = from; i < to; i++) {
            a[i] = value;
        }
    }

    public static String toString(boolean[] a) {
        return a == null ? "null" : join(a.length, i -> String.valueOf(a[i]));
    }

    public static boolean equals(boolean[] a, boolean[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }

    public static int mismatch(boolean[] a, boolean[] b) {
        int shared = Math.min(a.length, b.length);
        for (int i = 0; i < shared; i++) {
            if (a[i] != b[i]) {
                return i;
            }
        }
        return a.length == b.length ? -1 : shared;
    }

    public static int hashCode(boolean[] a) {
        int hash = a == null ? 0 : 1;
        for (int i = 0; a != null && i < a.length; i++) {
            hash = 31 * hash + Boolean.hashCode(a[i]);
        }
        return hash;
    }

    public static boolean[] copyOf(boolean[] a, int length) {
        return copy(a, a.length, 0, new boolean[length], length);
    }

    public static boolean[] copyOfRange(boolean[] a, int from, int to) {
        return copy(a, a.length, from, new boolean[span(from, to)], to - from);
    }

    public static void fill(Object[] a, Object value) { fill(a, 0, a.length, value); }

    public static void fill(Object[] a, int from, int to, Object value) {
        checkRange(a.length, from, to);
        for (int i = from; i < to; i++) {
            a[i] = value;
        }
    }

    public static String toString(Object[] a) { return a == null ? "null" : join(a.length, i -> String.valueOf(a[i])); }

    public static boolean equals(Object[] a, Object[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }

    public static int mismatch(Object[] a, Object[] b) {
        int shared = Math.min(a.length, b.length);
        for (int i = 0; i < shared; i++) {
            if (!Objects.equals(a[i], b[i])) {
                return i;
            }
        }
        return a.length == b.length ? -1 : shared;
    }

    public static int hashCode(Object[] a) {
        int hash = a == null ? 0 : 1;
        for (int i = 0; a != null && i < a.length; i++) {
            hash = 31 * hash + Objects.hashCode(a[i]);
        }
        return hash;
    }

    public static IntStream stream(int[] a) { return stream(a, 0, a.length); }

    public static IntStream stream(int[] a, int from, int to) {
        checkRange(a.length, from, to);
        return IntStream.range(from, to).map(i -> a[i]);
    }

    public static LongStream stream(long[] a) { return stream(a, 0, a.length); }

    public static LongStream stream(long[] a, int from, int to) {
        checkRange(a.length, from, to);
        return IntStream.range(from, to).mapToLong(i -> a[i]);
    }

    public static DoubleStream stream(double[] a) { return stream(a, 0, a.length); }

    public static DoubleStream stream(double[] a, int from, int to) {
        checkRange(a.length, from, to);
        return IntStream.range(from, to).mapToDouble(i -> a[i]);
    }

    public static <T> Stream<T> stream(T[] a) { return stream(a, 0, a.length); }

    public static <T> Stream<T> stream(T[] a, int from, int to) {
        checkRange(a.length, from, to);
        return IntStream.range(from, to).mapToObj(i -> a[i]);
    }

    /** The first index, counted from the ranges' starts, at which {@code order} is not 0, or at which one ends. */
    private static int mismatch(int aLength, int aFrom, int aTo, int bLength, int bFrom, int bTo,
                                IntBinaryOperator order) {
        checkRange(aLength, aFrom, aTo);
        checkRange(bLength, bFrom, bTo);
        int shared = Math.min(aTo - aFrom, bTo - bFrom);
        for (int i = 0; i < shared; i++) {
            if (order.applyAsInt(aFrom + i, bFrom + i) != 0) {
                return i;
            }
        }
        return aTo - aFrom == bTo - bFrom ? -1 : shared;
    }

    private static int compare(int aLength, int aFrom, int aTo, int bLength, int bFrom, int bTo,
                               IntBinaryOperator order) {
        int i = mismatch(aLength, aFrom, aTo, bLength, bFrom, bTo, order);
        return i >= 0 && aFrom + i < aTo && bFrom + i < bTo ? order.applyAsInt(aFrom + i, bFrom + i)
                                                            : aTo - aFrom - (bTo - bFrom);
    }

    private static int nullsFirst(Object a, Object b) { return Boolean.compare(a != null, b != null); }

    public static int mismatch(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        return mismatch(a.length, aFrom, aTo, b.length, bFrom, bTo, (i, j) -> Integer.compare(a[i], b[j]));
    }
    public static boolean equals(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }
    public static int compare(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        return compare(a.length, aFrom, aTo, b.length, bFrom, bTo, (i, j) -> Integer.compare(a[i], b[j]));
    }
    public static int compareUnsigned(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        return compare(a.length, aFrom, aTo, b.length, bFrom, bTo, (i, j) -> Integer.compareUnsigned(a[i], b[j]));
    }
    public static int compareUnsigned(int[] a, int[] b) {
        return a == null || b == null ? nullsFirst(a, b) : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }
    public static void parallelSort(int[] a) { sort(a); }
    public static void parallelSort(int[] a, int from, int to) { sort(a, from, to); }
    public static void parallelSetAll(int[] a, IntUnaryOperator generator) { setAll(a, generator); }
    public static void parallelPrefix(int[] a, IntBinaryOperator operator) { parallelPrefix(a, 0, a.length, operator); }
    public static void parallelPrefix(int[] a, int from, int to, IntBinaryOperator operator) {
        checkRange(a.length, from, to);
        for (int i = from + 1; i < to; i++) {
            a[i] = operator.applyAsInt(a[i - 1], a[i]);
        }
    }

    public static int mismatch(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        return mismatch(a.length, aFrom, aTo, b.length, bFrom, bTo, (i, j) -> Long.compare(a[i], b[j]));
    }
    public static boolean equals(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }
    public static int compare(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        return compare(a.length, aFrom, aTo, b.length, bFrom, bTo, (i, j) -> Long.compare(a[i], b[j]));
    }
    public static int compareUnsigned(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        return compare(a.length, aFrom, aTo, b.length, bFrom, bTo, (i, j) -> Long.compareUnsigned(a[i], b[j]));
    }
    public static int compareUnsigned(long[] a, long[] b) {
        return a == null || b == null ? nullsFirst(a, b) : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }
    public static void parallelSort(long[] a) { sort(a); }
    public static void parallelSort(long[] a, int from, int to) { sort(a, from, to); }
    public static void parallelSetAll(long[] a, IntToLongFunction generator) { setAll(a, generator); }
    public static void parallelPrefix(long[] a, LongBinaryOperator operator) {
        parallelPrefix(a, 0, a.length, operator);
    }
    public static void parallelPrefix(long[] a, int from, int to, LongBinaryOperator operator) {
        checkRange(a.length, from, to);
        for (int i = from + 1; i < to; i++) {
            a[i] = operator.applyAsLong(a[i - 1], a[i]);
        }
    }

    public static int mismatch(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        return mismatch(a.length, aFrom, aTo, b.length, bFrom, bTo, (i, j) -> Double.compare(a[i], b[j]));
    }
    public static boolean equals(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }
    public static int compare(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        return compare(a.length, aFrom, aTo, b.length, bFrom, bTo, (i, j) -> Double.compare(a[i], b[j]));
    }
    public static void parallelSort(double[] a) { sort(a); }
    public static void parallelSort(double[] a, int from, int to) { sort(a, from, to); }
    public static void parallelSetAll(double[] a, IntToDoubleFunction generator) { setAll(a, generator); }
    public static void parallelPrefix(double[] a, DoubleBinaryOperator operator) {
        parallelPrefix(a, 0, a.length, operator);
    }
    public static void parallelPrefix(double[] a, int from, int to, DoubleBinaryOperator operator) {
        checkRange(a.length, from, to);
        for (int i = from + 1; i < to; i++) {
            a[i] = operator.applyAsDouble(a[i - 1], a[i]);
        }
    }

    public static int mismatch(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
        return mismatch(a.length, aFrom, aTo, b.length, bFrom, bTo, (i, j) -> Float.compare(a[i], b[j]));
    }
    public static boolean equals(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }
    public static int compare(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
        return compare(a.length, aFrom, aTo, b.length, bFrom, bTo, (i, j) -> Float.compare(a[i], b[j]));
    }
    public static int compare(float[] a, float[] b) {
        return a == null || b == null ? nullsFirst(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }
    public static void parallelSort(float[] a) { sort(a); }
    public static void parallelSort(float[] a, int from, int to) { sort(a, from, to); }

    public static int mismatch(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        return mismatch(a.length, aFrom, aTo, b.length, bFrom, bTo, (i, j) -> Character.compare(a[i], b[j]));
    }
    public static boolean equals(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }
    public static int compare(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        return compare(a.length, aFrom, aTo, b.length, bFrom, bTo, (i, j) -> Character.compare(a[i], b[j]));
    }
    public static void parallelSort(char[] a) { sort(a); }
    public static void parallelSort(char[] a, int from, int to) { sort(a, from, to); }

    public static int mismatch(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        return mismatch(a.length, aFrom, aTo, b.length, bFrom, bTo, (i, j) -> Short.compare(a[i], b[j]));
    }
    public static boolean equals(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }
    public static int compare(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        return compare(a.length, aFrom, aTo, b.length, bFrom, bTo, (i, j) -> Short.compare(a[i], b[j]));
    }
    public static int compare(short[] a, short[] b) {
        return a == null || b == null ? nullsFirst(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }
    public static int compareUnsigned(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        return compare(a.length, aFrom, aTo, b.length, bFrom, bTo,
                       (i, j) -> Short.toUnsignedInt(a[i]) - Short.toUnsignedInt(b[j]));
    }
    public static int compareUnsigned(short[] a, short[] b) {
        return a == null || b == null ? nullsFirst(a, b) : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }
    public static void parallelSort(short[] a) { sort(a); }
    public static void parallelSort(short[] a, int from, int to) { sort(a, from, to); }

    public static int mismatch(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        return mismatch(a.length, aFrom, aTo, b.length, bFrom, bTo, (i, j) -> Byte.compare(a[i], b[j]));
    }
    public static boolean equals(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }
    public static int compare(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        return compare(a.length, aFrom, aTo, b.length, bFrom, bTo, (i, j) -> Byte.compare(a[i], b[j]));
    }
    public static int compareUnsigned(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        return compare(a.length, aFrom, aTo, b.length, bFrom, bTo,
                       (i, j) -> Byte.toUnsignedInt(a[i]) - Byte.toUnsignedInt(b[j]));
    }
    public static int compareUnsigned(byte[] a, byte[] b) {
        return a == null || b == null ? nullsFirst(a, b) : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }
    public static void parallelSort(byte[] a) { sort(a); }
    public static void parallelSort(byte[] a, int from, int to) { sort(a, from, to); }

    public static int mismatch(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        return mismatch(a.length, aFrom, aTo, b.length, bFrom, bTo, (i, j) -> Boolean.compare(a[i], b[j]));
    }
    public static boolean equals(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }
    public static int compare(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        return compare(a.length, aFrom, aTo, b.length, bFrom, bTo, (i, j) -> Boolean.compare(a[i], b[j]));
    }
    public static int compare(boolean[] a, boolean[] b) {
        return a == null || b == null ? nullsFirst(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(Object[] a, int aFrom, int aTo, Object[] b, int bFrom, int bTo) {
        return mismatch(a.length, aFrom, aTo, b.length, bFrom, bTo, (i, j) -> Objects.equals(a[i], b[j]) ? 0 : 1);
    }
    public static boolean equals(Object[] a, int aFrom, int aTo, Object[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }
    public static <T> int mismatch(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo, Comparator<? super T> order) {
        return mismatch(a.length, aFrom, aTo, b.length, bFrom, bTo, (i, j) -> order.compare(a[i], b[j]));
    }
    public static <T> int mismatch(T[] a, T[] b, Comparator<? super T> order) {
        return mismatch(a, 0, a.length, b, 0, b.length, order);
    }
    public static <T> boolean equals(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo,
                                     Comparator<? super T> order) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo, order) < 0;
    }
    public static <T> boolean equals(T[] a, T[] b, Comparator<? super T> order) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b, order) < 0;
    }
    public static <T> int compare(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo, Comparator<? super T> order) {
        return compare(a.length, aFrom, aTo, b.length, bFrom, bTo, (i, j) -> order.compare(a[i], b[j]));
    }
    public static <T> int compare(T[] a, T[] b, Comparator<? super T> order) {
        return a == null || b == null ? nullsFirst(a, b) : compare(a, 0, a.length, b, 0, b.length, order);
    }
    public static <T extends Comparable<? super T>> int compare(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo) {
        return compare(a, aFrom, aTo, b, bFrom, bTo, Arrays::compareOrNull);
    }
    public static <T extends Comparable<? super T>> int compare(T[] a, T[] b) {
        return compare(a, b, Arrays::compareOrNull);
    }
    private static <T extends Comparable<? super T>> int compareOrNull(T a, T b) {
        return a == null || b == null ? nullsFirst(a, b) : a.compareTo(b);
    }
    public static <T extends Comparable<? super T>> void parallelSort(T[] a) { sort(a); }
    public static <T extends Comparable<? super T>> void parallelSort(T[] a, int from, int to) { sort(a, from, to); }
    public static <T> void parallelSort(T[] a, Comparator<? super T> order) { sort(a, order); }
    public static <T> void parallelSort(T[] a, int from, int to, Comparator<? super T> order) {
        sort(a, from, to, order);
    }
    public static <T> void parallelSetAll(T[] a, IntFunction<? extends T> generator) { setAll(a, generator); }
    public static <T> void parallelPrefix(T[] a, BinaryOperator<T> operator) {
        parallelPrefix(a, 0, a.length, operator);
    }
    public static <T> void parallelPrefix(T[] a, int from, int to, BinaryOperator<T> operator) {
        checkRange(a.length, from, to);
        for (int i = from + 1; i < to; i++) {
            a[i] = operator.apply(a[i - 1], a[i]);
        }
    }
    public static <T, U> T[] copyOfRange(U[] a, int from, int to, Class<? extends T[]> type) {
        int length = span(from, to);
        return copy(a, a.length, from, Arrays.<T>newArray(type, length), length);
    }
}
