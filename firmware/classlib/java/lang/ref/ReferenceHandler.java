package java.lang.ref;

import pjsim.internal.Machine;

/** The daemon that puts cleared references in their queues. It is not the finalizer's, which a program can block. */
final class ReferenceHandler extends Thread {
    private static boolean isStarted;

    private ReferenceHandler() { super(null, null, "Reference Handler"); }

    static void startOnce() {
        if (!isStarted) {
            startDaemon();
        }
    }

    private static synchronized void startDaemon() {
        if (isStarted) {
            return;
        }
        ReferenceHandler daemon;
        int previous = Machine.enterImmortal();
        try {
            daemon = new ReferenceHandler();
        } finally {
            Machine.leaveImmortal(previous);
        }
        daemon.setDaemon(true);
        daemon.setPriority(MAX_PRIORITY);
        daemon.start();
        isStarted = true;
    }

    public void run() {
        for (;;) {
            enqueueCleared();
            await();
        }
    }

    private static void enqueueCleared() {
        for (Reference<?> cleared = poll(); cleared != null; cleared = poll()) {
            cleared.joinQueue();
        }
    }

    private static native Reference<?> poll();
    private static native void await();
}
