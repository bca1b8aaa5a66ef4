package javax.realtime;

/** Leads to the collector. */
public final class RealtimeSystem {
    private RealtimeSystem() {}
    public static GarbageCollector currentGC() { return IncrementalGC.INSTANCE; }
}
