package javax.realtime;

import pjsim.internal.Machine;
import pjsim.internal.Scopes;
import pjsim.internal.Time;

/** An area whose objects are freed together when the last thread leaves it. */
public abstract class ScopedMemory extends MemoryArea {
    ScopedMemory(long initial, long maximum, Runnable logic) {
        super(Scopes.SCOPE, maximum, logic);
        if (initial < 0 || initial > maximum) {
            throw new IllegalArgumentException("the initial size " + initial + " does not fit the maximum " + maximum);
        }
    }

    public long getMaximumSize() { return size(); }
    public int getReferenceCount() { return getTaskCount(); }

    /** How many times threads have entered the scope and not yet left. */
    public native int getTaskCount();

    /** How many scopes in use have this one as their parent. */
    public native int getChildrenCount();

    /** 1 for a scope with no parent scope, and 0 while it is not in use. */
    public native int depth();

    public Object getPortal() {
        if (depth() == 0) {
            return null;
        }
        if (!isReachable()) {
            throw new IllegalAssignmentError("the portal of a scope that the thread is not inside");
        }
        return portal();
    }

    public void setPortal(Object object) {
        if (!isReachable()) {
            check(Scopes.INACCESSIBLE);
        }
        if (object == null) {
            return;
        }
        if (Scopes.regionOf(object) != Scopes.region(this)) {
            throw new IllegalAssignmentError("a portal must be in its own scope");
        }
        storePortal(object);
    }

    public void join() throws InterruptedException { awaitUnused(Long.MAX_VALUE); }
    public void join(HighResolutionTime time) throws InterruptedException { awaitUnused(dueCycle(time)); }
    public void joinAndEnter() throws InterruptedException { joinAndEnter(logic()); }
    public void joinAndEnter(HighResolutionTime time) throws InterruptedException { joinAndEnter(logic(), time); }
    public void joinAndEnter(Runnable logic) throws InterruptedException { enterWhenUnused(logic, Long.MAX_VALUE); }

    public void joinAndEnter(Runnable logic, HighResolutionTime time) throws InterruptedException {
        enterWhenUnused(logic, dueCycle(time));
    }

    private static long dueCycle(HighResolutionTime time) {
        return HighResolutionTime.required(time).dueCycle(Machine.cycles());
    }

    private void enterWhenUnused(Runnable logic, long dueCycle) throws InterruptedException {
        checkUsable(logic);
        synchronized (Scopes.class) {
            awaitUnused(dueCycle);
            check(Scopes.enter(this));
        }
        pjsim$runAndLeave(logic);
    }

    private void awaitUnused(long dueCycle) throws InterruptedException {
        synchronized (Scopes.class) {
            Scopes.joiners++;
            try {
                for (long left = dueCycle - Machine.cycles(); depth() != 0 && left > 0;
                     left = dueCycle - Machine.cycles()) {
                    Scopes.class.wait(dueCycle == Long.MAX_VALUE ? 0 : (left - 1) / Time.CYCLES_PER_MILLI + 1);
                }
            } finally {
                Scopes.joiners--;
            }
        }
    }

    /** Times stores that reach out through n nested scopes, in per cent of a plain store. */
    public int getWriteBarrierOverhead(int n) { return BarrierTimer.throughScopes(this, n); }

    public String toString() { return getClass().getSimpleName() + " # " + System.identityHashCode(this); }

    native boolean isReachable();
    private native Object portal();
    private native void storePortal(Object object);
}
