package java.util.concurrent;

/** Units of time. Conversions saturate. */
public enum TimeUnit {
    NANOSECONDS(1),
    MICROSECONDS(1_000),
    MILLISECONDS(1_000_000),
    SECONDS(1_000_000_000),
    MINUTES(60_000_000_000L),
    HOURS(3_600_000_000_000L),
    DAYS(86_400_000_000_000L);

    private final long nanos;

    TimeUnit(long nanos) { this.nanos = nanos; }

    public long convert(long amount, TimeUnit from) {
        if (from.nanos <= nanos) {
            return amount / (nanos / from.nanos);
        }
        long ratio = from.nanos / nanos;
        long most = Long.MAX_VALUE / ratio;
        return amount > most ? Long.MAX_VALUE : amount < -most ? Long.MIN_VALUE : amount * ratio;
    }

    public long toNanos(long amount) { return NANOSECONDS.convert(amount, this); }
    public long toMicros(long amount) { return MICROSECONDS.convert(amount, this); }
    public long toMillis(long amount) { return MILLISECONDS.convert(amount, this); }
    public long toSeconds(long amount) { return SECONDS.convert(amount, this); }
    public long toMinutes(long amount) { return MINUTES.convert(amount, this); }
    public long toHours(long amount) { return HOURS.convert(amount, this); }
    public long toDays(long amount) { return DAYS.convert(amount, this); }

    private int spareNanos(long amount) { return (int)(toNanos(amount) % MILLISECONDS.nanos); }

    public void sleep(long amount) throws InterruptedException {
        if (amount > 0) {
            Thread.sleep(toMillis(amount), spareNanos(amount));
        }
    }

    public void timedWait(Object monitor, long amount) throws InterruptedException {
        if (amount > 0) {
            monitor.wait(toMillis(amount), spareNanos(amount));
        }
    }
}
