package javax.realtime;

import pjsim.internal.Scopes;

/** A critical task: it never waits for the collector, and in return may not refer to the heap. */
public class NoHeapRealtimeThread extends RealtimeThread {
    public NoHeapRealtimeThread(SchedulingParameters scheduling, MemoryArea area) { this(scheduling, null, area); }

    public NoHeapRealtimeThread(SchedulingParameters scheduling, ReleaseParameters release, MemoryArea area) {
        this(scheduling, release, null, area, null, null);
    }

    public NoHeapRealtimeThread(SchedulingParameters scheduling, ReleaseParameters release, MemoryParameters memory,
                                MemoryArea area, ProcessingGroupParameters group, Runnable logic) {
        super(scheduling, release, memory, area, group, logic);
        if (area == null || area instanceof HeapMemory) {
            throw new IllegalArgumentException("a NoHeapRealtimeThread needs an area other than the heap");
        }
        // With only stores checked, the thread may read itself and its parameters from the heap.
        if (Scopes.criticalReadsChecked()) {
            refuseHeap(this, "the thread");
            refuseHeap(scheduling, "its scheduling parameters");
            refuseHeap(release, "its release parameters");
            refuseHeap(area, "its memory area");
            refuseHeap(logic, "its logic");
        }
    }

    private static void refuseHeap(Object object, String what) {
        if (object != null && Scopes.regionOf(object) == 0) {
            throw new IllegalArgumentException("a NoHeapRealtimeThread cannot have " + what + " in the heap");
        }
    }

    final int kind() { return REALTIME | CRITICAL; }
}
