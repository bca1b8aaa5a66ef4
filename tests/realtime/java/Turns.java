import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Checks of the scheduler. The first argument chooses one. */
final class Turns {
    private interface Body {
        void run() throws InterruptedException;
    }

    private static final StringBuffer ORDER = new StringBuffer();
    private static volatile boolean stop;
    private static int depth;

    private static Thread start(int priority, Body body) {
        Thread thread = new Thread(() -> {
            try {
                body.run();
            } catch (InterruptedException e) {
                ORDER.append('!');
            }
        });
        thread.setPriority(priority);
        thread.start();
        return thread;
    }

    private static void joinAll(List<Thread> threads) throws InterruptedException {
        for (Thread thread : threads) {
            thread.join();
        }
    }

    private static void count(int steps) {
        for (int i = 0; i < steps; i++) {
            depth += i;
        }
    }

    private static void spin() throws InterruptedException {
        List<Thread> threads = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            threads.add(start(5, () -> {
                Thread.sleep(100);
                count(1000);
            }));
        }
        joinAll(threads);
        ORDER.append("done");
    }

    /** Two threads pass a lock to and fro, and a higher one keeps breaking in. A third equal must still run. */
    private static void fairness() throws InterruptedException {
        Object lock = new Object();
        Body greedy = () -> {
            while (!stop) {
                synchronized (lock) { count(50); }
            }
        };
        Body ticker = () -> {
            while (!stop) {
                Thread.sleep(0, 80000);
            }
        };
        Body patient = () -> {
            count(20000);
            stop = true;
        };
        joinAll(List.of(start(7, ticker), start(4, greedy), start(4, greedy), start(4, patient)));
        ORDER.append("done");
    }

    /** Sleepers wake in the order of their times, though some are taken out of the middle. */
    private static void alarms(int seed) throws InterruptedException {
        Random random = new Random(seed);
        List<Integer> woken = new ArrayList<>();
        List<Integer> expected = new ArrayList<>();
        List<Thread> threads = new ArrayList<>();
        long origin = System.currentTimeMillis() + 100;
        for (int i = 0; i < 60; i++) {
            int time = 2 * (random.nextInt(10) * 60 + i);
            expected.add(time);
            threads.add(start(6, () -> {
                Thread.sleep(origin + time - System.currentTimeMillis());
                woken.add(time);
            }));
        }
        for (int i = 0; i < 20; i++) {
            int victim = random.nextInt(threads.size());
            threads.remove(victim).interrupt();
            expected.remove(victim);
        }
        joinAll(threads);
        expected.sort(null);
        ORDER.append(woken.equals(expected) ? " in order" : " " + woken);
    }

    /** H waits for B, which waits for A, which sleeps. A and B must then run before M, but only until H is served. */
    private static void chain() throws InterruptedException {
        Object first = new Object();
        Object second = new Object();
        Thread.currentThread().setPriority(1);
        Thread a = start(2, () -> {
            synchronized (first) {
                Thread.sleep(20);
                ORDER.append('A');
            }
            ORDER.append('a');
        });
        start(3, () -> {
            synchronized (second) {
                synchronized (first) { ORDER.append('B'); }
            }
            ORDER.append('b');
        });
        Thread h = start(4, () -> {
            synchronized (second) { ORDER.append('H');
    }
});
h.setPriority(9);
start(6, () -> {
    long end = System.nanoTime() + 40_000_000;
    while (System.nanoTime() < end) {
    }
    ORDER.append('M');
});
a.join();
}

/** Waiters are served by priority and then in order, and an interrupt does not undo a notification. */
private static void waiters() throws InterruptedException {
    Object lock = new Object();
    List<Thread> threads = new ArrayList<>();
    for (String name : "6a 8b 7c 8d 6e 9f".split(" ")) {
            threads.add(start(name.charAt(0) - '0', () -> {
                synchronized (lock) {
                    lock.wait();
                    ORDER.append(name.charAt(1)).append(Thread.interrupted() ? "+" : "");
    }
}));
}
synchronized (lock) {
    lock.notifyAll();
    threads.get(2).interrupt();
}
joinAll(threads);
}

private static void descend() {
    depth++;
    descend();
}

private static int depthWith(long stackBytes) throws InterruptedException {
    depth = 0;
    Thread thread = new Thread(null, () -> {
        try {
            descend();
        } catch (StackOverflowError expected) {
            // The depth is the result.
        }
    }, "deep", stackBytes);
    thread.start();
    thread.join();
    return depth;
}

private static void stacks() throws InterruptedException {
    int usual = depthWith(0);
    ORDER.append(Math.round((float)usual / depthWith(64 << 10)) + " " + Math.round((float)depthWith(1 << 20) / usual));
    ORDER.append(" " + (depthWith(1) > 100) + " " + (depthWith(-1) == usual));
    Thread huge = new Thread(null, () -> ORDER.append(" ran"), "huge", Long.MAX_VALUE);
    huge.start();
    huge.join();
}

public static void main(String[] arguments) throws InterruptedException {
    switch (arguments[0]) {
    case "spin":
        spin();
        break;
    case "fairness":
        fairness();
        break;
    case "alarms":
        alarms(Integer.parseInt(arguments[1]));
        break;
    case "chain":
        chain();
        break;
    case "waiters":
        waiters();
        break;
    default:
        stacks();
    }
    System.out.println(ORDER);
}
}
