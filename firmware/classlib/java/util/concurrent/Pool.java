package java.util.concurrent;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import pjsim.internal.Deadline;

/** Starts a thread for each task until it has enough, and queues the rest. */
final class Pool implements ExecutorService {
    private static int poolCount;

    private final ArrayDeque<Runnable> tasks = new ArrayDeque<>();
    private final List<Thread> workers = new ArrayList<>();
    private final int number = nextNumber();
    private final int mostWorkers;
    private final boolean keepsIdleWorkers;
    private int started;
    private boolean shutDown;

    Pool(int mostWorkers, boolean keepsIdleWorkers) {
        if (mostWorkers <= 0) {
            throw new IllegalArgumentException();
        }
        this.mostWorkers = mostWorkers;
        this.keepsIdleWorkers = keepsIdleWorkers;
    }

    private static synchronized int nextNumber() { return ++poolCount; }

    public synchronized void execute(Runnable task) {
        if (shutDown) {
            throw new RejectedExecutionException("the executor has been shut down");
        }
        tasks.add(task);
        if (workers.size() < mostWorkers) {
            startWorker();
        }
        notifyAll();
    }

    private void startWorker() {
        Thread worker = new Thread(this::work, "pool-" + number + "-thread-" + ++started);
        worker.setDaemon(false);
        worker.setPriority(Thread.NORM_PRIORITY);
        workers.add(worker);
        worker.start();
    }

    private void work() {
        try {
            for (Runnable task = nextTask(); task != null; task = nextTask()) {
                task.run();
            }
        } finally {
            retire();
        }
    }

    /** An interrupt was meant for the task before, so it is dropped. */
    private synchronized Runnable nextTask() {
        while (tasks.isEmpty() && keepsIdleWorkers && !shutDown) {
            Deadline.despiteInterrupts(this::waitUnlessShutDown);
        }
        Thread.interrupted();
        return tasks.poll();
    }

    private void waitUnlessShutDown() throws InterruptedException {
        if (tasks.isEmpty() && !shutDown) {
            wait();
        }
    }

    /** A worker whose task threw is replaced. */
    private synchronized void retire() {
        workers.remove(Thread.currentThread());
        if (!tasks.isEmpty()) {
            startWorker();
        }
        notifyAll();
    }

    public <T> Future<T> submit(Callable<T> task) {
        FutureTask<T> future = new FutureTask<>(task);
        execute(future);
        return future;
    }

    public <T> Future<T> submit(Runnable task, T result) { return submit(Executors.callable(task, result)); }
    public Future<?> submit(Runnable task) { return submit(task, null); }

    public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> all) throws InterruptedException {
        List<Future<T>> futures = new ArrayList<>();
        for (Callable<T> task : all) {
            futures.add(submit(task));
        }
        for (Future<T> future : futures) {
            try {
                future.get();
            } catch (ExecutionException | CancellationException kept) {
                // The caller finds it in the future.
            }
        }
        return futures;
    }

    public synchronized void shutdown() {
        shutDown = true;
        notifyAll();
    }

    public synchronized List<Runnable> shutdownNow() {
        shutdown();
        List<Runnable> dropped = new ArrayList<>(tasks);
        tasks.clear();
        workers.forEach(Thread::interrupt);
        return dropped;
    }

    public boolean isShutdown() { return shutDown; }
    public synchronized boolean isTerminated() { return shutDown && workers.isEmpty(); }

    public synchronized boolean awaitTermination(long time, TimeUnit unit) throws InterruptedException {
        long deadline = Deadline.after(time, unit);
        while (!isTerminated() && Deadline.await(this, deadline)) {
        }
        return isTerminated();
    }
}
