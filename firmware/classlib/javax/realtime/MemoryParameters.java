package javax.realtime;

/** Limits that a thread declares for its allocation. They are kept but not enforced: an area's size is. */
public class MemoryParameters {
    public static final long NO_MAX = -1;

    private final long maxMemoryArea;
    private final long maxImmortal;
    private final long allocationRate;

    public MemoryParameters(long maxMemoryArea, long maxImmortal) { this(maxMemoryArea, maxImmortal, NO_MAX); }

    public MemoryParameters(long maxMemoryArea, long maxImmortal, long allocationRate) {
        if (maxMemoryArea < NO_MAX || maxImmortal < NO_MAX || allocationRate < NO_MAX) {
            throw new IllegalArgumentException("a limit is neither NO_MAX nor at least zero");
        }
        this.maxMemoryArea = maxMemoryArea;
        this.maxImmortal = maxImmortal;
        this.allocationRate = allocationRate;
    }

    public long getMaxMemoryArea() { return maxMemoryArea; }
    public long getMaxImmortal() { return maxImmortal; }
    public long getAllocationRate() { return allocationRate; }
}
