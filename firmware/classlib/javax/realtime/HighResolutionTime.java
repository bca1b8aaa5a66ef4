package javax.realtime;

import pjsim.internal.Time;

/** Milliseconds and nanoseconds, kept with the same sign and the nanoseconds under a million. */
public abstract class HighResolutionTime implements Comparable<Object>, Cloneable {
    static final int NANOS_PER_MILLI = 1000000;

    private long millis;
    private int nanos;

    HighResolutionTime(long millis, int nanos) { set(millis, nanos); }

    /** The cycle count at which a wait for this time ends, if it starts at the cycle `from`. */
    abstract long dueCycle(long from);

    /** Rounded up, so that no wait is cut short; and bounded, so that sums of them do not overflow. */
    final long cycles() {
        long most = Long.MAX_VALUE / 4 / Time.CYCLES_PER_MILLI;
        return Math.max(-most, Math.min(millis, most)) * Time.CYCLES_PER_MILLI +
            (nanos + Time.CYCLE_NANOS - 1) / Time.CYCLE_NANOS;
    }

    final void setCycles(long cycles) {
        long whole = cycles / Time.CYCLES_PER_MILLI;
        set(whole, (int)(cycles - whole * Time.CYCLES_PER_MILLI) * Time.CYCLE_NANOS);
    }

    final void setSum(HighResolutionTime time, long millis, int nanos) {
        set(Math.addExact(Math.addExact(time.millis, millis), nanos / NANOS_PER_MILLI),
            time.nanos + nanos % NANOS_PER_MILLI);
    }

    static <T extends HighResolutionTime> T required(T time) {
        if (time == null) {
            throw new IllegalArgumentException("the time is null");
        }
        return time;
    }

    public final long getMilliseconds() { return millis; }
    public final int getNanoseconds() { return nanos; }
    public Clock getClock() { return Clock.getRealtimeClock(); }
    public void set(long millis) { set(millis, 0); }
    public void set(HighResolutionTime time) { set(required(time).millis, time.nanos); }

    public void set(long millis, int nanos) {
        millis = Math.addExact(millis, nanos / NANOS_PER_MILLI);
        nanos %= NANOS_PER_MILLI;
        if (millis != 0 && nanos != 0 && millis < 0 != nanos < 0) {
            int borrowed = Long.signum(millis);
            millis -= borrowed;
            nanos += borrowed * NANOS_PER_MILLI;
        }
        this.millis = millis;
        this.nanos = nanos;
    }

    public int compareTo(Object other) { return compareTo((HighResolutionTime)other); }

    public int compareTo(HighResolutionTime other) {
        if (required(other).getClass() != getClass()) {
            throw new ClassCastException("an absolute time and a relative one cannot be compared");
        }
        return millis != other.millis ? Long.compare(millis, other.millis) : Integer.compare(nanos, other.nanos);
    }

    public boolean equals(Object other) {
        return other != null && other.getClass() == getClass() && compareTo(other) == 0;
    }

    public boolean equals(HighResolutionTime other) { return equals((Object)other); }
    public int hashCode() { return Long.hashCode(millis) * 31 + nanos; }
    public String toString() { return "(" + millis + " ms, " + nanos + " ns)"; }
}
