/** Two threads take two locks in opposite orders, and main waits for them. */
public class Deadlock {
    static void lockBoth(Object first, Object second) {
        synchronized (first) {
            try {
                Thread.sleep(1);
            } catch (InterruptedException unexpected) {
                return;
            }
            synchronized (second) { System.out.println("got both"); }
        }
    }

    public static void main(String[] arguments) throws InterruptedException {
        Object fork = new Object();
        StringBuilder spoon = new StringBuilder();
        Thread left = new Thread(() -> lockBoth(fork, spoon), "left");
        left.start();
        new Thread(() -> lockBoth(spoon, fork)).start();
        left.join();
    }
}
