package javax.realtime;

import pjsim.internal.Machine;
import pjsim.internal.Reflection;
import pjsim.internal.Scopes;

/** A place to allocate objects: the heap, immortal memory or a scope. */
public abstract class MemoryArea {
    /** The firmware reads the first two, and keeps the third. */
    private final int kind;
    private final int capacity;
    private int region;
    private final Runnable logic;

    MemoryArea(int kind, long size, Runnable logic) {
        if (size < 0) {
            throw new IllegalArgumentException("a memory area cannot have the size " + size);
        }
        this.kind = kind;
        this.capacity = (int)Math.min(size, Integer.MAX_VALUE);
        this.logic = logic;
    }

    public static MemoryArea getMemoryArea(Object object) {
        if (object == null) {
            throw new IllegalArgumentException("null is in no memory area");
        }
        return of(Scopes.regionOf(object));
    }

    static MemoryArea of(int region) {
        if (region == 0) {
            return HeapMemory.instance();
        }
        Object area = Scopes.areaOf(region);
        return area == null ? ImmortalMemory.instance() : (MemoryArea)area;
    }

    public long size() { return capacity; }
    public long memoryConsumed() { return Scopes.consumed(this); }
    public long memoryRemaining() { return size() - memoryConsumed(); }

    public void enter() { enter(logic); }

    public void enter(Runnable logic) {
        checkUsable(logic);
        check(Scopes.enter(this));
        pjsim$runAndLeave(logic);
    }

    final Runnable logic() { return logic; }

    final void checkUsable(Object argument) {
        if (argument == null) {
            throw new IllegalArgumentException("there is nothing to run or make");
        }
        if (kind == Scopes.HEAP && Scopes.callerIsCritical()) {
            throw new MemoryAccessError("a NoHeapRealtimeThread cannot allocate in the heap");
        }
    }

    static void check(int outcome) {
        switch (outcome) {
        case Scopes.CYCLE:
            throw new ScopedCycleException("the scope is in use under another parent");
        case Scopes.INACCESSIBLE:
            throw new InaccessibleAreaException("the thread is not inside the scope");
        case Scopes.TOO_DEEP:
            throw new OutOfMemoryError("scopes are nested too deeply for this scope model");
        default:
        }
    }

    static void pjsim$runAndLeave(Runnable logic) {
        Throwable thrown = Boundary.pjsim$run(logic);
        Scopes.leave();
        if (thrown != null) {
            throw Boundary.<RuntimeException>rethrow(thrown);
        }
    }

    private void makeCurrent(Object argument) {
        checkUsable(argument);
        int region = Scopes.region(this);
        check(kind == Scopes.SCOPE && region == 0 ? Scopes.INACCESSIBLE : Scopes.pushRegion(region));
    }

    public void executeInArea(Runnable logic) {
        makeCurrent(logic);
        try {
            logic.run();
        } finally {
            Scopes.pop();
        }
    }

    @SuppressWarnings("rawtypes")
    public Object newInstance(Class type) throws InstantiationException, IllegalAccessException {
        makeCurrent(type);
        try {
            return Reflection.instantiate(type, null);
        } finally {
            Scopes.pop();
        }
    }

    @SuppressWarnings("rawtypes")
    public Object newArray(Class type, int length) {
        if (length < 0) {
            throw new IllegalArgumentException("an array cannot have the length " + length);
        }
        makeCurrent(type);
        try {
            return Machine.newArray(type, length);
        } finally {
            Scopes.pop();
        }
    }

    /** Times stores from this area into another. Returns what the barrier adds, in per cent of a plain store. */
    public int getWriteBarrierOverhead() { return BarrierTimer.betweenAreas(this); }
}
