package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;

/** A long that changes atomically. The chip has no compare-and-swap, so its monitor guards it. */
public class AtomicLong extends Number implements Serializable {
    private long value;
    public AtomicLong() {}
    public AtomicLong(long value) { this.value = value; }
    public final synchronized long get() { return value; }
    public final synchronized void set(long value) { this.value = value; }
    public final void lazySet(long value) { set(value); }

    public final synchronized long getAndSet(long value) {
        long old = this.value;
        this.value = value;
        return old;
    }

    public final synchronized boolean compareAndSet(long expected, long value) {
        if (this.value != expected) {
            return false;
        }
        this.value = value;
        return true;
    }

    public String toString() { return String.valueOf(get()); }

    public final synchronized long getAndUpdate(LongUnaryOperator function) {
        return getAndSet(function.applyAsLong(value));
    }

    public final synchronized long updateAndGet(LongUnaryOperator function) {
        value = function.applyAsLong(value);
        return value;
    }

    public final synchronized long getAndAccumulate(long operand, LongBinaryOperator function) {
        return getAndSet(function.applyAsLong(value, operand));
    }

    public final synchronized long accumulateAndGet(long operand, LongBinaryOperator function) {
        value = function.applyAsLong(value, operand);
        return value;
    }

    public final synchronized long addAndGet(long change) {
        value += change;
        return value;
    }

    public final long getAndAdd(long change) { return addAndGet(change) - change; }
    public final long incrementAndGet() { return addAndGet(1); }
    public final long decrementAndGet() { return addAndGet(-1); }
    public final long getAndIncrement() { return getAndAdd(1); }
    public final long getAndDecrement() { return getAndAdd(-1); }
    public int intValue() { return (int)get(); }
    public long longValue() { return get(); }
    public float floatValue() { return get(); }
    public double doubleValue() { return get(); }
}
