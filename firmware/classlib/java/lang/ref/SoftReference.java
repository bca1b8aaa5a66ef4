package java.lang.ref;

/** Keeps its referent until the heap is so full that an OutOfMemoryError would be thrown. */
public class SoftReference<T> extends Reference<T> {
    public SoftReference(T referent) { super(referent, null, SOFT); }
    public SoftReference(T referent, ReferenceQueue<? super T> queue) { super(referent, queue, SOFT); }
}
