import javax.realtime.*;

/** What fixed priorities promise. */
public class Priorities {
    static final StringBuffer order = new StringBuffer(100);

    static Thread at(int priority, Runnable logic) {
        return new RealtimeThread(new PriorityParameters(priority), null, null, null, null, logic);
    }

    static void spin(int millis) {
        for (long end = System.nanoTime() + millis * 1000000L; System.nanoTime() < end;) {
            Thread.onSpinWait();
        }
    }

    static void after(int millis) {
        try {
            RealtimeThread.sleep(new RelativeTime(millis, 0));
        } catch (InterruptedException unexpected) {
            order.append('!');
        }
    }

    static void play(String name, Thread... threads) throws InterruptedException {
        order.setLength(0);
        for (Thread thread : threads) {
            thread.start();
        }
        for (Thread thread : threads) {
            thread.join();
        }
        System.out.println(name + " " + order);
    }

    static Thread worker(int priority, int delay, int work, char name) {
        return at(priority, () -> {
            after(delay);
            spin(work);
            order.append(name);
        });
    }

    /** High waits for Second, which waits for Low. Without inheritance Middle would finish first. */
    static void inversion() throws InterruptedException {
        Object outer = new Object();
        Object inner = new Object();
        play("inheritance", at(11, () -> {
                 after(5);
                 synchronized (inner) {
                     spin(10);
                     order.append('L');
                 }
                 order.append('l');
             }), at(12, () -> {
                 after(6);
                 synchronized (outer) {
                     synchronized (inner) { order.append('S'); }
                 }
             }), worker(20, 7, 30, 'M'), at(30, () -> {
                 after(8);
                 synchronized (outer) { order.append('H'); }
             }));
    }

    static void periods() throws InterruptedException {
        AbsoluteTime start = Clock.getRealtimeClock().getTime().add(5, 0);
        play("periods", new RealtimeThread(null, new PeriodicParameters(start, new RelativeTime(10, 0))) {
            public void run() {
                for (int job = 0; job < 4; job++) {
                    order.append(Clock.getRealtimeClock().getTime().subtract(start).getMilliseconds());
                    spin(job == 1 ? 13 : 1);
                    order.append(waitForNextPeriod() ? " met, " : " missed, ");
                }
            }
        });
    }

    public static void main(String[] arguments) throws InterruptedException {
        play("pre-emption", worker(11, 5, 20, 'L'), worker(20, 6, 10, 'M'), worker(30, 7, 1, 'H'));
        play("no turns", worker(15, 5, 30, 'A'), worker(15, 6, 1, 'B'));
        inversion();
        periods();
    }
}
