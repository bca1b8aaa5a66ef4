package javax.realtime;

/** A budget for a group of threads. It is kept but not enforced, which RTSJ allows. */
public class ProcessingGroupParameters {
    private final PeriodicParameters budget;

    public ProcessingGroupParameters(HighResolutionTime start, RelativeTime period, RelativeTime cost,
                                     RelativeTime deadline, AsyncEventHandler overrunHandler,
                                     AsyncEventHandler missHandler) {
        budget = new PeriodicParameters(start, period, cost, deadline, overrunHandler, missHandler);
    }

    public HighResolutionTime getStart() { return budget.getStart(); }
    public RelativeTime getPeriod() { return budget.getPeriod(); }
    public RelativeTime getCost() { return budget.getCost(); }
    public RelativeTime getDeadline() { return budget.getDeadline(); }
}
