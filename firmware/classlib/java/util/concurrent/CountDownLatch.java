package java.util.concurrent;

import pjsim.internal.Deadline;

/** A gate that opens when a count reaches zero. */
public class CountDownLatch {
    private final Object monitor = new Object();
    private int count;

    public CountDownLatch(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("count < 0");
        }
        this.count = count;
    }

    public long getCount() { return count; }
    public void await() throws InterruptedException { awaitUntil(Deadline.NEVER); }
    public boolean await(long time, TimeUnit unit) throws InterruptedException {
        return awaitUntil(Deadline.after(time, unit));
    }

    public void countDown() {
        synchronized (monitor) {
            if (count > 0 && --count == 0) {
                monitor.notifyAll();
            }
        }
    }

    private boolean awaitUntil(long deadline) throws InterruptedException {
        Deadline.checkInterrupt();
        synchronized (monitor) {
            while (count > 0 && Deadline.await(monitor, deadline)) {
            }
            return count == 0;
        }
    }

    public String toString() { return super.toString() + "[Count = " + count + "]"; }
}
