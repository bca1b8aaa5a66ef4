package java.util.concurrent;

/** Lets threads go on when a number of them have arrived. */
public class CyclicBarrier {
    private final Object monitor = new Object();
    private final int parties;
    private final Runnable action;
    private int waiting;
    private int round;
    private boolean broken;

    public CyclicBarrier(int parties) { this(parties, null); }

    public CyclicBarrier(int parties, Runnable action) {
        if (parties <= 0) {
            throw new IllegalArgumentException();
        }
        this.parties = parties;
        this.action = action;
    }

    public int getParties() { return parties; }
    public int getNumberWaiting() { return waiting; }
    public boolean isBroken() { return broken; }

    public int await() throws InterruptedException, BrokenBarrierException {
        synchronized (monitor) {
            int joined = round;
            int index = parties - ++waiting;
            try {
                if (index == 0 && !broken) {
                    open();
                }
                while (round == joined && !broken) {
                    monitor.wait();
                }
            } finally {
                if (round == joined) {
                    broken = true;
                    waiting = 0;
                    monitor.notifyAll();
                }
            }
            if (round == joined) {
                throw new BrokenBarrierException();
            }
            return index;
        }
    }

    private void open() {
        if (action != null) {
            action.run();
        }
        waiting = 0;
        round++;
        monitor.notifyAll();
    }
}
