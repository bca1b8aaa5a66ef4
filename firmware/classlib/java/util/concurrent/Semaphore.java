package java.util.concurrent;

import java.io.Serializable;
import pjsim.internal.Deadline;

/** A count of permits. The scheduler, not the order of arrival, decides who gets one. */
public class Semaphore implements Serializable {
    private final Object monitor = new Object();
    private int permits;

    public Semaphore(int permits) { this.permits = permits; }
    public Semaphore(int permits, boolean fair) { this(permits); }
    public int availablePermits() { return permits; }
    public void acquire() throws InterruptedException { acquire(1); }
    public void acquire(int count) throws InterruptedException { acquireBy(count, Deadline.NEVER); }
    public void acquireUninterruptibly() { Deadline.despiteInterrupts(this::acquire); }
    public boolean tryAcquire() { return tryAcquire(1); }
    public void release() { release(1); }

    public boolean tryAcquire(long time, TimeUnit unit) throws InterruptedException {
        return acquireBy(1, Deadline.after(time, unit));
    }

    private static int checked(int count) {
        if (count < 0) {
            throw new IllegalArgumentException();
        }
        return count;
    }

    public boolean tryAcquire(int count) {
        synchronized (monitor) {
            boolean enough = permits >= checked(count);
            permits -= enough ? count : 0;
            return enough;
        }
    }

    public void release(int count) {
        synchronized (monitor) {
            permits += checked(count);
            monitor.notifyAll();
        }
    }

    private boolean acquireBy(int count, long deadline) throws InterruptedException {
        Deadline.checkInterrupt();
        synchronized (monitor) {
            while (permits < count && Deadline.await(monitor, deadline)) {
            }
            return tryAcquire(count);
        }
    }

    public String toString() { return super.toString() + "[Permits = " + permits + "]"; }
}
