package java.util.concurrent;

import java.util.Objects;

/** A task that runs once and keeps its outcome. */
public class FutureTask<V> implements RunnableFuture<V> {
    private final CountDownLatch done = new CountDownLatch(1);
    private final Callable<V> task;
    private Thread runner;
    private V result;
    private Throwable failure;
    private boolean cancelled;

    public FutureTask(Callable<V> task) { this.task = Objects.requireNonNull(task); }
    public FutureTask(Runnable task, V result) { this(Executors.callable(task, result)); }
    public boolean isDone() { return done.getCount() == 0; }
    public boolean isCancelled() { return cancelled; }

    public void run() {
        synchronized (done) {
            if (isDone() || runner != null) {
                return;
            }
            runner = Thread.currentThread();
        }
        try {
            result = task.call();
        } catch (Throwable thrown) {
            failure = thrown;
        }
        synchronized (done) { done.countDown(); }
    }

    public boolean cancel(boolean interrupt) {
        synchronized (done) {
            if (isDone()) {
                return false;
            }
            cancelled = true;
            if (interrupt && runner != null) {
                runner.interrupt();
            }
            done.countDown();
            return true;
        }
    }

    public V get() throws InterruptedException, ExecutionException {
        if (!isDone()) {
            done.await();
        }
        if (cancelled) {
            throw new CancellationException();
        }
        if (failure != null) {
            throw new ExecutionException(failure);
        }
        return result;
    }

    public V get(long time, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException {
        if (!isDone() && !done.await(time, unit)) {
            throw new TimeoutException();
        }
        return get();
    }

    public String toString() {
        String state = !isDone()         ? "Not completed, task = " + task
                       : cancelled       ? "Cancelled"
                       : failure != null ? "Completed exceptionally: " + failure
                                         : "Completed normally";
        return super.toString() + "[" + state + "]";
    }
}
