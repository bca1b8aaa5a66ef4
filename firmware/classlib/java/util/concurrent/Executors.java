package java.util.concurrent;

import java.util.Objects;

/** Makes pools of threads. */
public class Executors {
    private Executors() {}
    public static ExecutorService newFixedThreadPool(int threads) { return new Pool(threads, true); }
    public static ExecutorService newSingleThreadExecutor() { return newFixedThreadPool(1); }
    public static ExecutorService newCachedThreadPool() { return new Pool(Integer.MAX_VALUE, false); }

    public static <T> Callable<T> callable(Runnable task, T result) {
        Objects.requireNonNull(task);
        return () -> {
            task.run();
            return result;
        };
    }
}
