import javax.realtime.HeapMemory;
import javax.realtime.LTMemory;
import javax.realtime.RealtimeThread;

/** Errors that end a real-time thread inside a scope. */
public class Uncaught {
    static Object kept;

    static void run(Runnable logic) throws InterruptedException {
        Thread thread = new RealtimeThread() {
            public void run() { new LTMemory(4096, 4096).enter(logic); }
        };
        thread.start();
        thread.join();
    }

    public static void main(String[] arguments) throws InterruptedException {
        run(() -> kept = new Object());
        run(() -> new byte[1 << 20].clone());
        run(() -> HeapMemory.instance().executeInArea(() -> kept = new byte[1 << 30]));
    }
}
