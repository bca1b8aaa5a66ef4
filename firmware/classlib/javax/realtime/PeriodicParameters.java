package javax.realtime;

/** A job each period. The deadline is the period unless it is given. */
public class PeriodicParameters extends ReleaseParameters {
    private final HighResolutionTime start;
    private RelativeTime period;

    public PeriodicParameters(RelativeTime period) { this(null, period); }
    public PeriodicParameters(HighResolutionTime start, RelativeTime period) {
        this(start, period, null, null, null, null);
    }

    public PeriodicParameters(HighResolutionTime start, RelativeTime period, RelativeTime cost, RelativeTime deadline,
                              AsyncEventHandler overrunHandler, AsyncEventHandler missHandler) {
        super(cost, deadline, overrunHandler, missHandler);
        this.start = start;
        setPeriod(period);
    }

    public HighResolutionTime getStart() { return start; }
    public RelativeTime getPeriod() { return period; }
    public RelativeTime getDeadline() { return super.getDeadline() != null ? super.getDeadline() : period; }

    public void setPeriod(RelativeTime period) {
        if (period == null || period.cycles() <= 0) {
            throw new IllegalArgumentException("a period must be longer than zero");
        }
        this.period = period;
    }
}
