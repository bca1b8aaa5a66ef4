package pjsim.internal;

/**
 * The running thread's scope stack, which the firmware keeps. A region is the address of its record; the heap's is 0.
 */
public final class Scopes {
    /** Kinds of area, and outcomes, as firmware/memory/scopes.h numbers them. */
    public static final int HEAP = 0;
    public static final int IMMORTAL = 1;
    public static final int IMMORTAL_PHYSICAL = 2;
    public static final int SCOPE = 3;

    public static final int OK = 0;
    public static final int CYCLE = 1;
    public static final int INACCESSIBLE = 2;
    public static final int TOO_DEEP = 3;

    /** Threads that wait on this class for a scope to fall out of use. */
    public static int joiners;

    private Scopes() {}

    /** Under the class's lock, so that nobody enters a scope while its finalizers run. */
    public static synchronized int enter(Object area) { return pushEntered(area); }

    /** Leaves the current area. If that frees scopes, their finalizers run first. */
    public static synchronized void leave() {
        while (finalizeOne()) {
            // A finalizer may make more objects that have one.
        }
        pop();
        if (joiners != 0) {
            Scopes.class.notifyAll();
        }
    }

    /** A method of its own, so that no frame still refers to the object when it is freed. */
    private static boolean finalizeOne() {
        Object object = nextToFinalize();
        if (object == null) {
            return false;
        }
        Finalizer.finalizeQuietly(object);
        return true;
    }

    private static native int pushEntered(Object area);
    private static native Object nextToFinalize();

    /** Makes a region current without entering it, and returns an outcome. */
    public static native int pushRegion(int region);

    /** Makes current again the area that the thread will be in once it leaves this one. */
    public static native void pushBelow();

    /** Undoes a push that cannot have been a scope's last use. */
    public static native void pop();

    /** Whether the stack holds anything but the heap at its bottom. */
    public static native boolean any();

    public static native int stackDepth();
    public static native int regionOnStack(int stepsOutwards);

    /** 0 also for a scope that is not in use. */
    public static native int region(Object area);
    public static native int regionOf(Object object);

    /** Null for immortal memory. */
    public static native Object areaOf(int region);
    public static native int consumed(Object area);

    /** Whether the object is in a scope that the thread can no longer count on once it leaves the current area. */
    public static native boolean diesWithCurrentArea(Object object);

    public static native int[] traceOf(Throwable throwable);
    public static native void setTrace(Throwable throwable, int[] trace);

    public static native boolean callerIsCritical();

    /** Whether the program was linked with --critical read. */
    public static native boolean criticalReadsChecked();
}
