package javax.realtime;

import pjsim.internal.Scopes;

/** The collected heap. */
public final class HeapMemory extends MemoryArea {
    private static final HeapMemory INSTANCE = new HeapMemory();

    private HeapMemory() { super(Scopes.HEAP, 0, null); }
    public static HeapMemory instance() { return INSTANCE; }
    public long size() { return Runtime.getRuntime().totalMemory(); }
    public long memoryConsumed() { return size() - Runtime.getRuntime().freeMemory(); }
}
