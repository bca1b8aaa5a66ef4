package javax.realtime;

/** What the running collector costs, as measured on the core. */
public abstract class GarbageCollector {
    GarbageCollector() {}

    /** The longest that the collector has held up ordinary threads so far. Critical tasks do not wait for it. */
    public RelativeTime getPreemptionLatency() { return RelativeTime.ofCycles(longestIncrement() & 0xffffffffL); }

    /** What the barrier adds to a store that updates the root set, in per cent of a plain store. */
    public int getWriteBarrierOverhead() { return BarrierTimer.betweenAreas(ImmortalMemory.instance()); }

    private static native int longestIncrement();
}
