package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** A reference that changes atomically. The chip has no compare-and-swap, so its monitor guards it. */
public class AtomicReference<V> implements Serializable {
    private V value;
    public AtomicReference() {}
    public AtomicReference(V value) { this.value = value; }
    public final V get() { return value; }
    public final synchronized void set(V value) { this.value = value; }
    public final void lazySet(V value) { set(value); }

    public final synchronized V getAndSet(V value) {
        V old = this.value;
        this.value = value;
        return old;
    }

    public final synchronized boolean compareAndSet(V expected, V value) {
        if (this.value != expected) {
            return false;
        }
        this.value = value;
        return true;
    }

    public String toString() { return String.valueOf(get()); }
    public final synchronized V getAndUpdate(UnaryOperator<V> function) { return getAndSet(function.apply(value)); }

    public final synchronized V updateAndGet(UnaryOperator<V> function) {
        value = function.apply(value);
        return value;
    }

    public final synchronized V getAndAccumulate(V operand, BinaryOperator<V> function) {
        return getAndSet(function.apply(value, operand));
    }

    public final synchronized V accumulateAndGet(V operand, BinaryOperator<V> function) {
        value = function.apply(value, operand);
        return value;
    }
}
