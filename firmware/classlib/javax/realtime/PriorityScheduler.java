package javax.realtime;

/** The range of real-time priorities, all above those of plain threads. */
public class PriorityScheduler extends Scheduler {
    public static final int MIN_PRIORITY = 11;
    public static final int MAX_PRIORITY = 38;
    static final int NORM_PRIORITY = MIN_PRIORITY + (MAX_PRIORITY - MIN_PRIORITY) / 3;

    private static final PriorityScheduler INSTANCE = new PriorityScheduler();

    private PriorityScheduler() {}
    public static PriorityScheduler instance() { return INSTANCE; }
    public String getPolicyName() { return "Fixed Priority"; }
    public int getMinPriority() { return MIN_PRIORITY; }
    public int getNormPriority() { return NORM_PRIORITY; }
    public int getMaxPriority() { return MAX_PRIORITY; }
}
