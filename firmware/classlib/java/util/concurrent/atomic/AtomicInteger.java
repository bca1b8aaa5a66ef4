package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/** An int that changes atomically. The chip has no compare-and-swap, so its monitor guards it. */
public class AtomicInteger extends Number implements Serializable {
    private int value;
    public AtomicInteger() {}
    public AtomicInteger(int value) { this.value = value; }
    public final int get() { return value; }
    public final synchronized void set(int value) { this.value = value; }
    public final void lazySet(int value) { set(value); }

    public final synchronized int getAndSet(int value) {
        int old = this.value;
        this.value = value;
        return old;
    }

    public final synchronized boolean compareAndSet(int expected, int value) {
        if (this.value != expected) {
            return false;
        }
        this.value = value;
        return true;
    }

    public String toString() { return String.valueOf(get()); }

    public final synchronized int getAndUpdate(IntUnaryOperator function) {
        return getAndSet(function.applyAsInt(value));
    }

    public final synchronized int updateAndGet(IntUnaryOperator function) {
        value = function.applyAsInt(value);
        return value;
    }

    public final synchronized int getAndAccumulate(int operand, IntBinaryOperator function) {
        return getAndSet(function.applyAsInt(value, operand));
    }

    public final synchronized int accumulateAndGet(int operand, IntBinaryOperator function) {
        value = function.applyAsInt(value, operand);
        return value;
    }

    public final synchronized int addAndGet(int change) {
        value += change;
        return value;
    }

    public final int getAndAdd(int change) { return addAndGet(change) - change; }
    public final int incrementAndGet() { return addAndGet(1); }
    public final int decrementAndGet() { return addAndGet(-1); }
    public final int getAndIncrement() { return getAndAdd(1); }
    public final int getAndDecrement() { return getAndAdd(-1); }
    public int intValue() { return get(); }
    public long longValue() { return get(); }
    public float floatValue() { return get(); }
    public double doubleValue() { return get(); }
}
