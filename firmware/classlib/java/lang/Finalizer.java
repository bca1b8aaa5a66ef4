package java.lang;

import pjsim.internal.Machine;

/** The daemon that runs the finalizers of dead heap objects. Public only for the library's own packages. */
public final class Finalizer extends Thread {
    private static final int PRIORITY = 8;

    private Finalizer() { super(null, null, "Finalizer"); }

    /** Called before main, if any class of the program has a finalizer. */
    static void startDaemon() {
        int previous = Machine.enterImmortal();
        Finalizer daemon = new Finalizer();
        Machine.leaveImmortal(previous);
        daemon.setDaemon(true);
        daemon.setPriority(PRIORITY);
        daemon.start();
        enlist(daemon);
    }

    public void run() {
        for (;;) {
            runPending();
            await();
        }
    }

    static void runPending() {
        for (Object object = poll(); object != null; object = poll()) {
            finalizeQuietly(object);
        }
    }

    public static void finalizeQuietly(Object object) {
        try {
            object.finalize();
        } catch (Throwable ignored) {
            // The language has a finalizer's exception dropped.
        }
    }

    private static native void enlist(Finalizer daemon);
    private static native Object poll();
    private static native void await();
}
