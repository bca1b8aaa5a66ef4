import java.time.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;

/** java.util.concurrent, used so that the output does not depend on the schedule. */
class Concurrency extends Trial {
    static int guarded;

    static void pipeline(BlockingQueue<Integer> queue) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(3);
        Map<Integer, Integer> counts = new ConcurrentHashMap<>();
        List<Future<Integer>> sums = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            sums.add(pool.submit(() -> {
                int sum = 0;
                for (int item = queue.take(); item >= 0; item = queue.take()) {
                    counts.merge(item % 5, 1, Integer::sum);
                    sum += item;
                }
                return sum;
            }));
        }
        for (int i = 0; i < rounds + 2; i++) {
            queue.put(i < rounds ? below(1000) : -1);
        }
        show(sums.get(0).get() + sums.get(1).get(), queue.poll(1, TimeUnit.MILLISECONDS), new TreeMap<>(counts));
        for (Integer key : counts.keySet()) {
            counts.remove(key);
        }
        show(counts, message(pool.submit(() -> 1 / counts.size())::get));
        pool.shutdown();
        show(pool.awaitTermination(1, TimeUnit.MINUTES), effect(() -> pool.execute(() -> {})));
    }

    static void turns() throws Exception {
        ReentrantLock lock = new ReentrantLock();
        Condition changed = lock.newCondition();
        Semaphore done = new Semaphore(0);
        StringBuffer log = new StringBuffer();
        CyclicBarrier barrier = new CyclicBarrier(3, () -> log.append('/'));
        ExecutorService pool = Executors.newCachedThreadPool();
        for (int i = 0; i < 3; i++) {
            int me = i;
            pool.submit(() -> {
                for (int round = 0; round < 4; round++) {
                    lock.lock();
                    while (guarded % 3 != me) {
                        changed.await();
                    }
                    log.append(guarded++).append(' ');
                    changed.signalAll();
                    lock.unlock();
                    barrier.await();
                }
                done.release();
                return null;
            });
        }
        done.acquire(3);
        pool.shutdown();
        show(log, done.tryAcquire(1, TimeUnit.MILLISECONDS), effect(lock::unlock), lock.tryLock(), lock.tryLock(),
             changed.await(1, TimeUnit.MILLISECONDS), lock.getHoldCount());
    }

    static void cancelling() throws Exception {
        ExecutorService pool = Executors.newSingleThreadExecutor();
        CountDownLatch running = new CountDownLatch(1);
        Future<?> stuck = pool.submit(() -> {
            running.countDown();
            return new LinkedBlockingQueue<>().take();
        });
        running.await();
        show(outcome(() -> stuck.get(1, TimeUnit.MILLISECONDS)), stuck.cancel(true), outcome(stuck::get),
             pool.submit(() -> Thread.currentThread().getName()).get(), pool.shutdownNow(),
             TimeUnit.DAYS.toNanos(Long.MAX_VALUE), TimeUnit.MILLISECONDS.toSeconds(-2500));
    }

    static void snapshots() {
        List<Integer> list = new CopyOnWriteArrayList<>(List.of(3, 1, 2));
        for (int number : list) {
            list.add(0, number * 10);
            list.remove((Integer)1);
        }
        list.sort(null);
        show(list, effect(() -> list.iterator().remove()));
    }

    static void times() throws InterruptedException {
        Instant start = Instant.now();
        TimeUnit.MILLISECONDS.sleep(2);
        show(Duration.between(start, Instant.now()).toMillis() >= 2, Duration.ZERO, Duration.ofMinutes(120));
        for (int i = 0; i < 10; i++) {
            Duration any = Duration.ofNanos(anyLong() / 2);
            show(any, any.toMillis(), any.getSeconds(), any.getNano(), any.toHours());
        }
    }

    public static void main(String[] arguments) throws Exception {
        start(arguments);
        pipeline(new ArrayBlockingQueue<>(2));
        pipeline(new LinkedBlockingQueue<>());
        turns();
        cancelling();
        snapshots();
        times();
    }
}
