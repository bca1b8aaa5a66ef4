package javax.realtime;

/** When a thread's jobs must be done. Costs are kept but not enforced, which RTSJ allows. */
public class ReleaseParameters {
    private RelativeTime cost;
    private RelativeTime deadline;
    private final AsyncEventHandler overrunHandler;
    private final AsyncEventHandler missHandler;

    protected ReleaseParameters(RelativeTime cost, RelativeTime deadline, AsyncEventHandler overrunHandler,
                                AsyncEventHandler missHandler) {
        this.cost = cost;
        this.deadline = deadline;
        this.overrunHandler = overrunHandler;
        this.missHandler = missHandler;
    }

    public RelativeTime getCost() { return cost; }
    public void setCost(RelativeTime cost) { this.cost = cost; }

    /** Null if there is none. */
    public RelativeTime getDeadline() { return deadline; }
    public void setDeadline(RelativeTime deadline) { this.deadline = deadline; }
    public AsyncEventHandler getCostOverrunHandler() { return overrunHandler; }
    public AsyncEventHandler getDeadlineMissHandler() { return missHandler; }
}
