package pjsim;

/**
 * Drives the incremental collector by hand, so that a short program can make a store at a chosen point of a cycle.
 * Under {@code --barrier none}, whose collector is not incremental, only a whole collection happens, at the start.
 */
public final class Collector {
    private Collector() {}

    /** Collects, then starts a new cycle and holds it: what the stacks refer to is grey, and the rest is white. */
    public static native void startMarking();

    /** Scans one object at a time until this one is black. */
    public static native void markUntilBlack(Object object);

    /** Scans one object at a time until this one is no longer white. */
    public static native void markUntilGrey(Object object);

    /**
     * Does the least work that the collector can, starting a cycle if none is under way, and holds it there. For a
     * collector that stops the world, that is a whole collection.
     */
    public static native void step();

    public static native boolean isMarking();

    /** Finishes marking, and sweeps. */
    public static native void finish();
}
