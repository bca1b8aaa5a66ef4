package javax.realtime;

/** A scope like LTMemory. The board has one type of memory, and the car map decides where an area lies. */
public class LTPhysicalMemory extends ScopedMemory {
    public LTPhysicalMemory(Object type, long size) { this(type, size, null); }
    public LTPhysicalMemory(Object type, SizeEstimator size) { this(type, SizeEstimator.of(size)); }
    public LTPhysicalMemory(Object type, long size, Runnable logic) { super(size, size, logic); }
    public LTPhysicalMemory(Object type, long base, long size) { this(type, PhysicalMemoryManager.refuseBase(base)); }
}
