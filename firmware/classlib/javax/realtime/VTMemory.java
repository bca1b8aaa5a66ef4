package javax.realtime;

/** A scope that grows a page at a time, up to its maximum size. */
public class VTMemory extends ScopedMemory {
    public VTMemory(long size) { this(size, size); }
    public VTMemory(long size, Runnable logic) { this(size, size, logic); }
    public VTMemory(long initial, long maximum) { this(initial, maximum, null); }
    public VTMemory(long initial, long maximum, Runnable logic) { super(initial, maximum, logic); }
    public VTMemory(SizeEstimator size) { this(size, size); }
    public VTMemory(SizeEstimator size, Runnable logic) { this(size, size, logic); }
    public VTMemory(SizeEstimator initial, SizeEstimator maximum) { this(initial, maximum, null); }

    public VTMemory(SizeEstimator initial, SizeEstimator maximum, Runnable logic) {
        this(SizeEstimator.of(initial), SizeEstimator.of(maximum), logic);
    }
}
