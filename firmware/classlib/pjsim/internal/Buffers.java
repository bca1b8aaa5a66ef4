package pjsim.internal;

/**
 * Grows the arrays behind builders and collections. A larger array is made in the memory area of the old one, so
 * that its owner may hold it whichever scope the caller is in.
 */
public final class Buffers {
    private Buffers() {}

    /** Replaces an array of the given length, of which the first {@code used} elements matter. */
    public static Object grow(Object array, int length, int used, int needed) {
        if (needed < 0) {
            throw new OutOfMemoryError("Required length exceeds implementation limit");
        }
        int doubled = length * 2 + 2;
        Object larger = Machine.newArrayBeside(array, doubled > needed ? doubled : needed);
        System.arraycopy(array, 0, larger, 0, used);
        return larger;
    }
}
