package javax.realtime;

/** Names the types of physical memory. On this board they are all the same memory. */
public final class PhysicalMemoryManager {
    public static final Object ALIGNED = "ALIGNED";
    public static final Object DMA = "DMA";
    public static final Object SHARED = "SHARED";

    private PhysicalMemoryManager() {}

    /** An area at a fixed address would run through the cars of other areas, and the barrier would miss its stores. */
    static long refuseBase(long base) {
        throw new UnsupportedPhysicalMemoryException("the car map cannot place an area at 0x" + Long.toHexString(base));
    }
}
