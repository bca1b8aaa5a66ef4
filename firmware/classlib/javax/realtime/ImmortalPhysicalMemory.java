package javax.realtime;

import pjsim.internal.Scopes;

/**
 * Immortal memory with a size of its own. The board has one type of memory, and the car map decides where an area
 * lies.
 */
public class ImmortalPhysicalMemory extends MemoryArea {
    public ImmortalPhysicalMemory(Object type, long size) { this(type, size, null); }
    public ImmortalPhysicalMemory(Object type, SizeEstimator size) { this(type, SizeEstimator.of(size)); }
    public ImmortalPhysicalMemory(Object type, long size, Runnable logic) {
        super(Scopes.IMMORTAL_PHYSICAL, size, logic);
    }
    public ImmortalPhysicalMemory(Object type, long base, long size) {
        this(type, PhysicalMemoryManager.refuseBase(base));
    }
}
