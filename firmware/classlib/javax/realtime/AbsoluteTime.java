package javax.realtime;

/** A moment, counted from the core's reset. */
public class AbsoluteTime extends HighResolutionTime {
    public AbsoluteTime() { this(0, 0); }
    public AbsoluteTime(long millis, int nanos) { super(millis, nanos); }
    public AbsoluteTime(AbsoluteTime time) { this(required(time).getMilliseconds(), time.getNanoseconds()); }

    final long dueCycle(long from) { return cycles(); }

    public AbsoluteTime add(long millis, int nanos) { return add(millis, nanos, null); }
    public AbsoluteTime add(RelativeTime time) { return add(time, null); }
    public AbsoluteTime subtract(RelativeTime time) { return subtract(time, null); }
    public RelativeTime subtract(AbsoluteTime time) { return subtract(time, null); }

    public AbsoluteTime add(RelativeTime time, AbsoluteTime into) {
        return add(required(time).getMilliseconds(), time.getNanoseconds(), into);
    }

    public AbsoluteTime subtract(RelativeTime time, AbsoluteTime into) {
        return add(-required(time).getMilliseconds(), -time.getNanoseconds(), into);
    }

    public RelativeTime subtract(AbsoluteTime time, RelativeTime into) {
        RelativeTime difference = into != null ? into : new RelativeTime();
        difference.setSum(this, -required(time).getMilliseconds(), -time.getNanoseconds());
        return difference;
    }

    public AbsoluteTime add(long millis, int nanos, AbsoluteTime into) {
        AbsoluteTime sum = into != null ? into : new AbsoluteTime();
        sum.setSum(this, millis, nanos);
        return sum;
    }
}
