import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;
import javax.realtime.NoHeapRealtimeThread;
import javax.realtime.PeriodicParameters;
import javax.realtime.PriorityParameters;
import javax.realtime.PriorityScheduler;
import javax.realtime.RelativeTime;

/**
 * A critical task runs each millisecond beside a thread that keeps a quarter of the heap alive and allocates twice
 * its size. The collector's work grows with --heap; the task's response time should not.
 */
public final class Periodic {
    private static final int SAMPLES = 16;
    private static final int LINK_BYTES = 12;
    private static final int CHAINS = 1024;

    private static volatile boolean finished;

    private static final class Link {
        final int value;
        final Link next;

        Link(int value, Link next) {
            this.value = value;
            this.next = next;
        }
    }

    /** Each job builds a list of samples in a scope, and smooths them into its result. */
    private static final class Filter extends NoHeapRealtimeThread {
        private final LTMemory scratch = new LTMemory(1024);
        private final Runnable job = this::smooth;
        private int level;
        int missedDeadlines;

        Filter() {
            super(new PriorityParameters(PriorityScheduler.MAX_PRIORITY),
                  new PeriodicParameters(new RelativeTime(1, 0)), ImmortalMemory.instance());
        }

        private void smooth() {
            Link samples = null;
            for (int i = 0; i < SAMPLES; i++) {
                samples = new Link(level + i & 255, samples);
            }
            for (Link sample = samples; sample != null; sample = sample.next) {
                level += sample.value - level >> 2;
            }
        }

        public void run() {
            while (!finished) {
                scratch.enter(job);
                if (!waitForNextPeriod()) {
                    missedDeadlines++;
                }
            }
        }
    }

    /** Static, and so in immortal memory. */
    private static final Filter FILTER = new Filter();

    private static int churn(int heapBytes) {
        int length = Math.max(heapBytes / 4 / LINK_BYTES / CHAINS, 1);
        Link[] chains = new Link[CHAINS];
        int checksum = 0;
        for (int made = 0; made < 8 * CHAINS; made++) {
            Link chain = null;
            for (int i = 0; i < length; i++) {
                chain = new Link(made + i, chain);
            }
            Link old = chains[made % CHAINS];
            checksum = checksum * 31 + (old == null ? 0 : old.value);
            chains[made % CHAINS] = chain;
        }
        return checksum;
    }

    public static void main(String[] arguments) throws InterruptedException {
        FILTER.start();
        int checksum = churn((int)Runtime.getRuntime().totalMemory());
        finished = true;
        FILTER.join();
        System.out.println("allocating thread: checksum " + Integer.toHexString(checksum));
        System.out.println("critical task: " + FILTER.missedDeadlines + " missed deadlines");
    }
}
