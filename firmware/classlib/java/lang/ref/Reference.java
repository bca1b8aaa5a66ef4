package java.lang.ref;

/** Refers to an object without keeping it alive. firmware/runtime/weak.c has the other half. */
public abstract class Reference<T> {
    /** As firmware/runtime/weak.c numbers them. */
    static final int SOFT = 0;
    static final int WEAK = 1;
    static final int PHANTOM = 2;

    /** The firmware's record, which holds the referent where no collector traces it; or 0. */
    private int record;
    /** A referent that the firmware does not watch, such as one outside the heap. */
    private T held;
    /** Null once this has been enqueued. */
    private ReferenceQueue<? super T> queue;
    /** While this is in its queue: the one behind it, or itself if there is none. */
    Reference<?> behind;

    Reference(T referent, ReferenceQueue<? super T> queue, int strength) {
        this.queue = queue;
        if (!watch(referent, strength, queue != null)) {
            held = referent;
        } else if (queue != null) {
            ReferenceHandler.startOnce();
        }
    }

    @SuppressWarnings("unchecked")
    public T get() {
        return record != 0 ? (T)watched() : held;
    }

    public final boolean refersTo(T object) { return record != 0 ? watches(object) : held == object; }

    public void clear() { forget(); }

    private void forget() {
        held = null;
        unwatch();
    }

    @Deprecated
    public boolean isEnqueued() {
        return behind != null;
    }

    public boolean enqueue() {
        forget();
        return joinQueue();
    }

    final boolean joinQueue() {
        ReferenceQueue<? super T> target = queue;
        if (target == null) {
            return false;
        }
        synchronized (target.lock) {
            if (queue == null) {
                return false;
            }
            target.add(this);
            queue = null;
            return true;
        }
    }

    protected Object clone() throws CloneNotSupportedException { throw new CloneNotSupportedException(); }

    /** An argument is a root until the call is made, and the linker removes no call. */
    public static void reachabilityFence(Object object) {}

    private native boolean watch(Object referent, int strength, boolean hasQueue);
    private native Object watched();
    private native boolean watches(Object object);
    private native void unwatch();
}
