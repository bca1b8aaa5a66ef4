package javax.realtime;

/** Adds up what objects take in a scope. */
public final class SizeEstimator {
    /** Outside the heap an object has a link for the root set; an array has a length as well. */
    private static final int LINK_BYTES = 4;
    private static final int ARRAY_BYTES = LINK_BYTES + 8;

    private long bytes;

    public SizeEstimator() {}

    static long of(SizeEstimator estimator) {
        if (estimator == null) {
            throw new IllegalArgumentException("the size is null");
        }
        return estimator.bytes;
    }

    public long getEstimate() { return bytes; }
    public void reserve(SizeEstimator other) { reserve(other, 1); }
    public void reserve(SizeEstimator other, int count) { bytes += of(other) * checked(count); }

    @SuppressWarnings("rawtypes")
    public void reserve(Class type, int count) {
        bytes += (long)(LINK_BYTES + instanceBytes(checked(type))) * checked(count);
    }

    public void reserveArray(int length) { reserveArray(length, Object.class); }

    @SuppressWarnings("rawtypes")
    public void reserveArray(int length, Class type) {
        int size = checked(type) == long.class || type == double.class ? 8
                   : type == char.class || type == short.class         ? 2
                   : type == byte.class || type == boolean.class       ? 1
                                                                       : 4;
        bytes += ARRAY_BYTES + ((long)size * checked(length) + 3 & -4);
    }

    private static int checked(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("the count " + count + " is negative");
        }
        return count;
    }

    private static Class<?> checked(Class<?> type) {
        if (type == null) {
            throw new IllegalArgumentException("the class is null");
        }
        return type;
    }

    private static native int instanceBytes(Class<?> type);
}
