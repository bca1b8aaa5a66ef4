package javax.realtime;

/** A scope like VTMemory. The board has one type of memory, and the car map decides where an area lies. */
public class VTPhysicalMemory extends ScopedMemory {
    public VTPhysicalMemory(Object type, long size) { this(type, size, null); }
    public VTPhysicalMemory(Object type, SizeEstimator size) { this(type, SizeEstimator.of(size)); }
    public VTPhysicalMemory(Object type, long size, Runnable logic) { super(size, size, logic); }
    public VTPhysicalMemory(Object type, long base, long size) { this(type, PhysicalMemoryManager.refuseBase(base)); }
}
