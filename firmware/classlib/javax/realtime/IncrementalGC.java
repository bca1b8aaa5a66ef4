package javax.realtime;

/** The incremental collector. A rate is the bytes that it traces or sweeps for each byte allocated. */
public class IncrementalGC extends GarbageCollector {
    static final IncrementalGC INSTANCE = new IncrementalGC();

    public IncrementalGC() {}

    /** The least rate at which a cycle that started now would surely end before the heap is full. */
    public int getMinimumReclamationRate() { return neededRate(); }

    public int getReclamationRate() { return rate(); }

    /** From the next cycle on, the collector works at least this fast. */
    public void setReclamationRate(int rate) {
        if (rate < 0) {
            throw new IllegalArgumentException("the rate " + rate + " is negative");
        }
        setLeastRate(rate);
    }

    /** What the barrier adds to a store that greys an object, in per cent of a plain store. Runs a collection. */
    public int getWriteBarrierOverhead() { return BarrierTimer.whileMarking(); }

    /** For experiments: collects, then holds a new cycle at its start until System.gc() or a full heap. */
    public void startMarking() { restartMarking(); }

    static native void restartMarking();
    private static native int neededRate();
    private static native int rate();
    private static native void setLeastRate(int rate);
}
