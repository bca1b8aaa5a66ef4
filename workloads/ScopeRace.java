import javax.realtime.LTMemory;
import javax.realtime.RealtimeThread;
import javax.realtime.ScopedCycleException;

/**
 * Two tasks enter the same two scopes in opposite orders, pausing in between. Under RTSJ's single parent rule the
 * schedule decides whether either fails. After figure 3 of "Towards an Analysis of Race Carrier Conditions in
 * Real-time Java"; try it with pjsim races.
 */
public final class ScopeRace {
    private static final long PAUSE_MILLIS = 1000;

    private static final class Task extends RealtimeThread {
        private final LTMemory first;
        private final LTMemory second;
        private String result = "entered both";

        Task(LTMemory first, LTMemory second) {
            this.first = first;
            this.second = second;
        }

        public void run() {
            try {
                first.enter(this::pauseAndGoOn);
            } catch (ScopedCycleException refused) {
                result = "ScopedCycleException";
            }
        }

        private void pauseAndGoOn() {
            try {
                sleep(PAUSE_MILLIS);
            } catch (InterruptedException unexpected) {
                return;
            }
            second.enter(() -> new Object());
        }
    }

    public static void main(String[] arguments) throws InterruptedException {
        LTMemory a = new LTMemory(4096);
        LTMemory b = new LTMemory(4096);
        Task one = new Task(a, b);
        Task two = new Task(b, a);
        one.start();
        two.start();
        one.join();
        two.join();
        System.out.println("task 1, A then B: " + one.result);
        System.out.println("task 2, B then A: " + two.result);
    }
}
