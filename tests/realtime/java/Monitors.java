import java.util.ArrayDeque;

/** Plain threads, whose output is the same under any schedule. */
public class Monitors {
    static int total;

    static class Slow {
        static int value;
        static {
            Thread.yield();
            for (int i = 0; i < 20000; i++) {
                value++;
            }
        }
    }

    static void together(int count, Runnable work) throws InterruptedException {
        Thread[] threads = new Thread[count];
        for (int i = 0; i < count; i++) {
            threads[i] = new Thread(work);
            threads[i].start();
        }
        for (Thread thread : threads) {
            thread.join();
        }
    }

    static synchronized void add(int depth) {
        if (depth > 0) {
            add(depth - 1);
            return;
        }
        int before = total;
        Object garbage = new int[50];
        total = before + 1;
    }

    static void lockAll(Object[] locks, int next) {
        if (next == locks.length) {
            add(0);
            return;
        }
        synchronized (locks[next]) { lockAll(locks, next + 1); }
    }

    static void exclusion() throws InterruptedException {
        Object[] locks = {new Object(), new int[1000], "constant", new Object(), Slow.class};
        together(3, () -> {
            for (int i = 0; i < 600; i++) {
                add(i % 100 == 0 ? 300 : i % 3);
                lockAll(locks, i % locks.length);
            }
        });
        System.out.println("total " + total + ", held " + Thread.holdsLock(locks[0]));
        total = 0;
        together(3, () -> {
            int seen = Slow.value;
            synchronized (locks) { total += seen; }
        });
        System.out.println("initialised once " + total);
    }

    static void handOver() throws InterruptedException {
        ArrayDeque<Integer> queue = new ArrayDeque<>();
        Thread producer = new Thread(() -> {
            for (int i = 1; i <= 300; i++) {
                synchronized (queue) {
                    while (queue.size() == 3) {
                        await(queue);
                    }
                    queue.add(i * 1000);
                    queue.notifyAll();
                }
            }
        });
        producer.start();
        int hash = 0;
        for (int i = 0; i < 300; i++) {
            synchronized (queue) {
                synchronized (queue) {
                    while (queue.isEmpty()) {
                        await(queue);
                    }
                }
                hash = hash * 31 + queue.remove();
                queue.notify();
            }
        }
        producer.join();
        System.out.println("handed over " + hash + " " + producer.getState() + " " + producer.isAlive());
    }

    interface Wait {
        void run() throws InterruptedException;
    }

    static void await(Object lock) {
        try {
            lock.wait();
        } catch (InterruptedException unexpected) {
            throw new AssertionError(unexpected);
        }
    }

    static void interrupt(String name, Thread.State expected, Wait wait) throws InterruptedException {
        boolean[] running = new boolean[1];
        Thread thread = new Thread(() -> {
            try {
                running[0] = true;
                wait.run();
            } catch (InterruptedException interrupted) {
                System.out.println(name + " interrupted, flag " + Thread.interrupted());
            }
        });
        thread.start();
        while (thread.getState() != expected || !running[0]) {
            Thread.sleep(1);
        }
        thread.interrupt();
        thread.join();
    }

    static void interruptions() throws InterruptedException {
        Thread main = Thread.currentThread();
        interrupt("sleep", Thread.State.TIMED_WAITING, () -> Thread.sleep(Long.MAX_VALUE));
        interrupt("join", Thread.State.WAITING, main::join);
        interrupt("wait", Thread.State.WAITING, () -> {
            synchronized (main) {
                main.wait();
    }
});
long start = System.nanoTime();
synchronized (main) { main.wait(3); }
main.join(2);
Thread.sleep(5);
System.out.println("waited long enough " + (System.nanoTime() - start >= 10000000));
}

static void misuse() throws InterruptedException {
    try {
        new Object().notify();
    } catch (IllegalMonitorStateException refused) {
        System.out.println(refused);
    }
        Thread failing = new Thread(() -> {
            synchronized (Monitors.class) {
                throw new IllegalStateException("in a thread");
}
}, "failing");
failing.setUncaughtExceptionHandler((thread, thrown) -> System.out.println(thread.getName() + " " + thrown));
failing.start();
failing.join();
add(0);
try {
    failing.start();
} catch (IllegalThreadStateException refused) {
    System.out.println("no second start");
}
}

static int descend(int depth) { return descend(depth + 1) + 1; }

public static void main(String[] arguments) throws InterruptedException {
    exclusion();
    handOver();
    interruptions();
    misuse();
    ThreadLocal<Integer> own = ThreadLocal.withInitial(() -> 7);
    own.set(1);
    together(2, () -> {
        own.set(own.get() + 1);
        try {
            descend(0);
        } catch (StackOverflowError overflow) {
            System.out.println("own " + own.get());
        }
    });
    Thread daemon = new Thread(() -> {
        for (;;) {
            Thread.onSpinWait();
        }
    });
    daemon.setDaemon(true);
    daemon.start();
    Thread main = Thread.currentThread();
    new Thread(() -> {
        try {
            main.join();
        } catch (InterruptedException unexpected) {
            return;
        }
        System.out.println("outlived " + main.getName() + " " + main.isAlive());
    }).start();
}
}
