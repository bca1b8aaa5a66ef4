package java.util.concurrent;

/** A future that gets its outcome by being run. */
public interface RunnableFuture<V> extends Runnable, Future<V> {
    void run();
}
