package pjsim.internal;

import java.util.concurrent.TimeUnit;

/** Waits on monitors up to a time, which is a value of System.nanoTime. */
public final class Deadline {
    public static final long NEVER = Long.MAX_VALUE;

    private Deadline() {}

    public static long after(long amount, TimeUnit unit) {
        return System.nanoTime() + Math.min(Math.max(unit.toNanos(amount), 0), NEVER / 2);
    }

    /** Waits once for a notification, or returns false if the time has passed. */
    public static boolean await(Object monitor, long deadline) throws InterruptedException {
        if (deadline == NEVER) {
            monitor.wait();
            return true;
        }
        long left = deadline - System.nanoTime();
        TimeUnit.NANOSECONDS.timedWait(monitor, left);
        return left > 0;
    }

    public static void checkInterrupt() throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
    }

    /** Something that blocks, and can be started again after an interrupt. */
    public interface Blocking {
        void run() throws InterruptedException;
    }

    public static void despiteInterrupts(Blocking action) {
        boolean interrupted = false;
        for (boolean done = false; !done;) {
            try {
                action.run();
                done = true;
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
