package javax.realtime;

/** A length of time. */
public class RelativeTime extends HighResolutionTime {
    public RelativeTime() { this(0, 0); }
    public RelativeTime(long millis, int nanos) { super(millis, nanos); }
    public RelativeTime(RelativeTime time) { this(required(time).getMilliseconds(), time.getNanoseconds()); }

    static RelativeTime ofCycles(long cycles) {
        RelativeTime time = new RelativeTime();
        time.setCycles(cycles);
        return time;
    }

    final long dueCycle(long from) { return from + cycles(); }

    public RelativeTime add(long millis, int nanos) { return add(millis, nanos, null); }
    public RelativeTime add(RelativeTime time) { return add(time, null); }
    public RelativeTime subtract(RelativeTime time) { return subtract(time, null); }

    public RelativeTime add(RelativeTime time, RelativeTime into) {
        return add(required(time).getMilliseconds(), time.getNanoseconds(), into);
    }

    public RelativeTime subtract(RelativeTime time, RelativeTime into) {
        return add(-required(time).getMilliseconds(), -time.getNanoseconds(), into);
    }

    public RelativeTime add(long millis, int nanos, RelativeTime into) {
        RelativeTime sum = into != null ? into : new RelativeTime();
        sum.setSum(this, millis, nanos);
        return sum;
    }
}
