package javax.realtime;

import pjsim.internal.Scopes;

/** Memory whose objects last as long as the program. It grows until its car is full. */
public final class ImmortalMemory extends MemoryArea {
    private static final ImmortalMemory INSTANCE = new ImmortalMemory();

    private ImmortalMemory() { super(Scopes.IMMORTAL, carCapacity(), null); }
    public static ImmortalMemory instance() { return INSTANCE; }
    private static native int carCapacity();
}
