package javax.realtime;

/** A scope in which an allocation takes time in proportion to the object's size. */
public class LTMemory extends ScopedMemory {
    public LTMemory(long size) { this(size, size); }
    public LTMemory(long size, Runnable logic) { this(size, size, logic); }
    public LTMemory(long initial, long maximum) { this(initial, maximum, null); }
    public LTMemory(long initial, long maximum, Runnable logic) { super(initial, maximum, logic); }
    public LTMemory(SizeEstimator size) { this(size, size); }
    public LTMemory(SizeEstimator size, Runnable logic) { this(size, size, logic); }
    public LTMemory(SizeEstimator initial, SizeEstimator maximum) { this(initial, maximum, null); }

    public LTMemory(SizeEstimator initial, SizeEstimator maximum, Runnable logic) {
        this(SizeEstimator.of(initial), SizeEstimator.of(maximum), logic);
    }
}
