package java.lang.ref;

/** Receives references once they have been cleared. The last to come is the first to go. */
public class ReferenceQueue<T> {
    private static final long NANOS_IN_MILLI = 1_000_000;

    final Object lock = new Object();
    private Reference<? extends T> first;

    public ReferenceQueue() {}

    /** The caller holds the lock. */
    final void add(Reference<? extends T> reference) {
        reference.behind = first == null ? reference : first;
        first = reference;
        lock.notifyAll();
    }

    @SuppressWarnings("unchecked")
    private Reference<? extends T> take() {
        Reference<? extends T> taken = first;
        if (taken != null) {
            first = taken.behind == taken ? null : (Reference<? extends T>)taken.behind;
            taken.behind = null;
        }
        return taken;
    }

    public Reference<? extends T> poll() {
        if (first == null) {
            return null;
        }
        synchronized (lock) { return take(); }
    }

    public Reference<? extends T> remove() throws InterruptedException { return remove(0); }

    /** Zero waits for ever. */
    public Reference<? extends T> remove(long millis) throws InterruptedException {
        if (millis < 0) {
            throw new IllegalArgumentException("Negative timeout value");
        }
        long start = System.nanoTime();
        synchronized (lock) {
            for (long left = millis; first == null && (millis == 0 || left > 0);) {
                lock.wait(millis == 0 ? 0 : left);
                left = millis - (System.nanoTime() - start) / NANOS_IN_MILLI;
            }
            return take();
        }
    }
}
