import java.util.concurrent.CountDownLatch;
import javax.realtime.PeriodicParameters;
import javax.realtime.PriorityParameters;
import javax.realtime.RealtimeThread;
import javax.realtime.RelativeTime;

/** Many threads wait in one way. Arguments: the way, and the number of threads. */
final class Crowd {
    private interface Body {
        void run(int number) throws InterruptedException;
    }

    private static final Object LOCK = new Object();
    private static final CountDownLatch GO = new CountDownLatch(1);
    private static int count;
    private static int finished;

    private static Thread[] start(long stackBytes, Body body) {
        Thread[] threads = new Thread[count];
        for (int i = 0; i < count; i++) {
            int number = i;
            threads[i] = new Thread(null, () -> {
                try {
                    body.run(number);
                } catch (InterruptedException e) {
                    throw new AssertionError(e);
                }
                synchronized (LOCK) {
                    Thread.yield();
                    finished++;
                }
            }, "one of many", stackBytes);
            threads[i].setDaemon(true);
            threads[i].start();
        }
        return threads;
    }

    private static Thread[] waitOnOwnMonitors() {
        boolean[][] told = new boolean[count][1];
        Thread[] threads = start(0, number -> {
            synchronized (told[number]) {
                while (!told[number][0]) {
                    told[number].wait(1000000);
    }
}
});
Thread.yield();
for (boolean[] flag : told) {
    synchronized (flag) {
        flag[0] = true;
        flag.notify();
    }
}
return threads;
}

/** All wake at once, while a real-time thread has a job each tenth of a millisecond. */
private static Thread[] wakeBesideRealtimeThread() throws InterruptedException {
    long due = System.nanoTime() + 300_000_000L;
    Thread[] threads = start(0, number -> {
        long left = due - System.nanoTime();
        Thread.sleep(left / 1000000, (int)(left % 1000000));
    });
    Thread.sleep((due - System.nanoTime()) / 1000000 - 5);
    new RealtimeThread(new PriorityParameters(30), new PeriodicParameters(new RelativeTime(0, 100000))) {
        public void run() {
            for (int i = 0; i < 200; i++) {
                waitForNextPeriod();
            }
        }
    }.start();
    return threads;
}

private static Thread[] gather(String way) throws InterruptedException {
    switch (way) {
    case "latch":
        return start(0, number -> GO.await());
    case "small":
        return start(16 << 10, number -> GO.await());
    case "monitors":
        return waitOnOwnMonitors();
    case "sleep":
        return start(0, number -> Thread.sleep(500 + number * 37 % 100));
    default:
        return wakeBesideRealtimeThread();
    }
}

public static void main(String[] arguments) throws InterruptedException {
    count = Integer.parseInt(arguments[1]);
    Thread[] threads = gather(arguments[0]);
    Thread.yield();
    GO.countDown();
    for (Thread thread : threads) {
        thread.join();
    }
    System.out.println(finished + " finished");
}
}
