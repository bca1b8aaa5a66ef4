package java.util.concurrent.atomic;

import java.io.Serializable;

/** A boolean that changes atomically. The chip has no compare-and-swap, so its monitor guards it. */
public class AtomicBoolean implements Serializable {
    private boolean value;
    public AtomicBoolean() {}
    public AtomicBoolean(boolean value) { this.value = value; }
    public final boolean get() { return value; }
    public final synchronized void set(boolean value) { this.value = value; }
    public final void lazySet(boolean value) { set(value); }

    public final synchronized boolean getAndSet(boolean value) {
        boolean old = this.value;
        this.value = value;
        return old;
    }

    public final synchronized boolean compareAndSet(boolean expected, boolean value) {
        if (this.value != expected) {
            return false;
        }
        this.value = value;
        return true;
    }

    public String toString() { return String.valueOf(get()); }
}
