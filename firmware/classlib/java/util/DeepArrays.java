package java.util;

/** Prints, hashes and compares values that may be arrays of arrays. */
final class DeepArrays {
    private DeepArrays() {}

    static String toString(Object value, ArrayList<Object> enclosing) {
        if (value instanceof int[] a) {
            return Arrays.toString(a);
        }
        if (value instanceof long[] a) {
            return Arrays.toString(a);
        }
        if (value instanceof double[] a) {
            return Arrays.toString(a);
        }
        if (value instanceof float[] a) {
            return Arrays.toString(a);
        }
        if (value instanceof char[] a) {
            return Arrays.toString(a);
        }
        if (value instanceof short[] a) {
            return Arrays.toString(a);
        }
        if (value instanceof byte[] a) {
            return Arrays.toString(a);
        }
        if (value instanceof boolean[] a) {
            return Arrays.toString(a);
        }
        if (!(value instanceof Object[] elements)) {
            return String.valueOf(value);
        }
        if (enclosing.contains(value)) {
            return "[...]";
        }
        enclosing.add(value);
        StringJoiner text = new StringJoiner(", ", "[", "]");
        for (Object element : elements) {
            text.add(toString(element, enclosing));
        }
        enclosing.remove(enclosing.size() - 1);
        return text.toString();
    }

    static int hashCode(Object value) {
        if (value instanceof int[] a) {
            return Arrays.hashCode(a);
        }
        if (value instanceof long[] a) {
            return Arrays.hashCode(a);
        }
        if (value instanceof double[] a) {
            return Arrays.hashCode(a);
        }
        if (value instanceof float[] a) {
            return Arrays.hashCode(a);
        }
        if (value instanceof char[] a) {
            return Arrays.hashCode(a);
        }
        if (value instanceof short[] a) {
            return Arrays.hashCode(a);
        }
        if (value instanceof byte[] a) {
            return Arrays.hashCode(a);
        }
        if (value instanceof boolean[] a) {
            return Arrays.hashCode(a);
        }
        if (!(value instanceof Object[] elements)) {
            return Objects.hashCode(value);
        }
        int hash = 1;
        for (Object element : elements) {
            hash = 31 * hash + hashCode(element);
        }
        return hash;
    }

    static boolean equals(Object first, Object second) {
        if (first instanceof int[] a && second instanceof int[] b) {
            return Arrays.equals(a, b);
        }
        if (first instanceof long[] a && second instanceof long[] b) {
            return Arrays.equals(a, b);
        }
        if (first instanceof double[] a && second instanceof double[] b) {
            return Arrays.equals(a, b);
        }
        if (first instanceof float[] a && second instanceof float[] b) {
            return Arrays.equals(a, b);
        }
        if (first instanceof char[] a && second instanceof char[] b) {
            return Arrays.equals(a, b);
        }
        if (first instanceof short[] a && second instanceof short[] b) {
            return Arrays.equals(a, b);
        }
        if (first instanceof byte[] a && second instanceof byte[] b) {
            return Arrays.equals(a, b);
        }
        if (first instanceof boolean[] a && second instanceof boolean[] b) {
            return Arrays.equals(a, b);
        }
        if (first != second && first instanceof Object[] a && second instanceof Object[] b && a.length == b.length) {
            for (int i = 0; i < a.length; i++) {
                if (!equals(a[i], b[i])) {
                    return false;
                }
            }
            return true;
        }
        return Objects.equals(first, second);
    }
}
