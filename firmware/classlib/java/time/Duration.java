package java.time;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.temporal.Temporal;

/** A length of time, of up to 292 years either way. */
public final class Duration implements Comparable<Duration>, Serializable {
    public static final Duration ZERO = new Duration(0);

    private static final long MILLI = 1_000_000;
    private static final long SECOND = 1000 * MILLI;
    private static final long MINUTE = 60 * SECOND;
    private static final long HOUR = 60 * MINUTE;

    private final long nanos;

    private Duration(long nanos) { this.nanos = nanos; }
    public static Duration ofNanos(long count) { return new Duration(count); }
    public static Duration ofMillis(long count) { return ofNanos(MILLI).multipliedBy(count); }
    public static Duration ofSeconds(long count) { return ofNanos(SECOND).multipliedBy(count); }
    public static Duration ofMinutes(long count) { return ofNanos(MINUTE).multipliedBy(count); }
    public static Duration ofHours(long count) { return ofNanos(HOUR).multipliedBy(count); }
    public static Duration between(Temporal start, Temporal end) {
        return ((Instant)end).age.minus(((Instant)start).age);
    }
    public Duration plus(Duration other) { return ofNanos(Math.addExact(nanos, other.nanos)); }
    public Duration minus(Duration other) { return ofNanos(Math.subtractExact(nanos, other.nanos)); }
    public Duration multipliedBy(long factor) { return ofNanos(Math.multiplyExact(nanos, factor)); }
    public Duration dividedBy(long divisor) { return ofNanos(nanos / divisor); }
    public boolean isZero() { return nanos == 0; }
    public boolean isNegative() { return nanos < 0; }
    public long getSeconds() { return Math.floorDiv(nanos, SECOND); }
    public int getNano() { return (int)Math.floorMod(nanos, SECOND); }
    public long toNanos() { return nanos; }
    public long toMillis() { return nanos / MILLI; }
    public long toSeconds() { return getSeconds(); }
    public long toMinutes() { return getSeconds() / 60; }
    public long toHours() { return toMinutes() / 60; }
    public int compareTo(Duration other) { return Long.compare(nanos, other.nanos); }
    public boolean equals(Object other) { return other instanceof Duration duration && duration.nanos == nanos; }
    public int hashCode() { return Long.hashCode(nanos); }

    private static String part(long count, char unit) { return count == 0 ? "" : Long.toString(count) + unit; }

    public String toString() {
        long rest = nanos % MINUTE;
        String seconds = BigDecimal.valueOf(rest, 9).stripTrailingZeros().toPlainString() + 'S';
        return "PT" + part(nanos / HOUR, 'H') + part(nanos / MINUTE % 60, 'M') +
            (rest == 0 && nanos != 0 ? "" : seconds);
    }
}
