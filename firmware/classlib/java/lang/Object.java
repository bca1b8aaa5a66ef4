package java.lang;

import pjsim.internal.Machine;

/** The root of the class hierarchy. */
public class Object {
    public Object() {}
    public final native Class<?> getClass();
    public int hashCode() { return System.identityHashCode(this); }
    public boolean equals(Object other) { return this == other; }

    protected Object clone() throws CloneNotSupportedException {
        if (!(this instanceof Cloneable)) {
            throw new CloneNotSupportedException(getClass().getName());
        }
        return Machine.copy(this);
    }

    public String toString() { return getClass().getName() + '@' + Integer.toHexString(hashCode()); }
    public final native void notify();
    public final native void notifyAll();
    public final void wait() throws InterruptedException { waitMillis(0); }

    public final void wait(long millis) throws InterruptedException {
        if (millis < 0) {
            throw new IllegalArgumentException("timeout value is negative");
        }
        waitMillis(millis);
    }

    public final void wait(long millis, int nanos) throws InterruptedException {
        if (nanos < 0 || nanos > 999999) {
            throw new IllegalArgumentException("nanosecond timeout value out of range");
        }
        wait(nanos > 0 && millis >= 0 && millis < Long.MAX_VALUE ? millis + 1 : millis);
    }

    /** Zero waits for ever. */
    private native void waitMillis(long millis) throws InterruptedException;
    protected void finalize() throws Throwable {}
}
