package java.util.concurrent.locks;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A lock that its holder may take again. Unlike a monitor, it has no priority inheritance. */
public class ReentrantLock implements Lock, Serializable {
    private final Semaphore free = new Semaphore(1);
    private Thread holder;
    private int holds;

    public ReentrantLock() {}
    public ReentrantLock(boolean fair) {}
    public boolean isLocked() { return holder != null; }
    public boolean isHeldByCurrentThread() { return holder == Thread.currentThread(); }
    public int getHoldCount() { return isHeldByCurrentThread() ? holds : 0; }
    public boolean tryLock() { return (isHeldByCurrentThread() || free.tryAcquire()) && hold(); }
    public Condition newCondition() { return new Waiters(); }

    private boolean hold() {
        holder = Thread.currentThread();
        holds++;
        return true;
    }

    public void lock() {
        if (!tryLock()) {
            free.acquireUninterruptibly();
            hold();
        }
    }

    public void lockInterruptibly() throws InterruptedException {
        if (!isHeldByCurrentThread()) {
            free.acquire();
        }
        hold();
    }

    public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
        return (isHeldByCurrentThread() || free.tryAcquire(time, unit)) && hold();
    }

    private void requireHeld() {
        if (!isHeldByCurrentThread()) {
            throw new IllegalMonitorStateException();
        }
    }

    public void unlock() {
        requireHeld();
        if (--holds == 0) {
            holder = null;
            free.release();
        }
    }

    private final class Waiters implements Condition {
        private final ArrayDeque<CountDownLatch> queue = new ArrayDeque<>();

        public void await() throws InterruptedException { await(0, null); }

        /** No unit means no limit. A signal that comes with an interrupt or a timeout still counts. */
        public boolean await(long time, TimeUnit unit) throws InterruptedException {
            requireHeld();
            CountDownLatch signal = new CountDownLatch(1);
            queue.add(signal);
            int held = holds;
            holds = 1;
            unlock();
            boolean interrupted = !awaitSignal(signal, time, unit);
            lock();
            holds = held;
            boolean signalled = !queue.remove(signal);
            if (interrupted && !signalled) {
                throw new InterruptedException();
            }
            if (interrupted) {
                holder.interrupt();
            }
            return signalled;
        }

        private boolean awaitSignal(CountDownLatch signal, long time, TimeUnit unit) {
            try {
                if (unit == null) {
                    signal.await();
                } else {
                    signal.await(time, unit);
                }
                return true;
            } catch (InterruptedException e) {
                return false;
            }
        }

        public void signal() {
            requireHeld();
            if (!queue.isEmpty()) {
                queue.poll().countDown();
            }
        }

        public void signalAll() {
            do {
                signal();
            } while (!queue.isEmpty());
        }
    }

    public String toString() {
        Thread owner = holder;
        return super.toString() + (owner == null ? "[Unlocked]" : "[Locked by thread " + owner.getName() + "]");
    }
}
