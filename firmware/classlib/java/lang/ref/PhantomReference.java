package java.lang.ref;

/** Is enqueued when its referent is dead, and no finalizer can bring it back. */
public class PhantomReference<T> extends Reference<T> {
    public PhantomReference(T referent, ReferenceQueue<? super T> queue) { super(referent, queue, PHANTOM); }
    public T get() { return null; }
}
