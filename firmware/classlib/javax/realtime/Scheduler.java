package javax.realtime;

/** Leads to the one scheduler. */
public abstract class Scheduler {
    Scheduler() {}
    public static Scheduler getDefaultScheduler() { return PriorityScheduler.instance(); }
    public abstract String getPolicyName();
}
