package java.lang.ref;

/** Is cleared when the collector finds that only weak and phantom references lead to its referent. */
public class WeakReference<T> extends Reference<T> {
    public WeakReference(T referent) { super(referent, null, WEAK); }
    public WeakReference(T referent, ReferenceQueue<? super T> queue) { super(referent, queue, WEAK); }
}
