package java.sql;

import java.time.Instant;

/** A moment, to the nanosecond. The superclass holds its whole seconds. */
public class Timestamp extends java.util.Date {
    private static final int NANOS_PER_MILLI = 1_000_000;
    private static final int FRACTION_DIGITS = 9;

    private int nanos;

    public Timestamp(long millis) {
        super(millis - Math.floorMod(millis, 1000));
        nanos = Math.floorMod(millis, 1000) * NANOS_PER_MILLI;
    }

    public static Timestamp valueOf(String text) {
        String[] parts = text == null ? new String[0] : text.trim().split("[ .]", -1);
        if (parts.length < 2 || parts.length > 3 ||
            parts.length == 3 && (parts[2].isEmpty() || parts[2].length() > FRACTION_DIGITS)) {
            throw new IllegalArgumentException("Timestamp format must be yyyy-mm-dd hh:mm:ss[.fffffffff]");
        }
        Timestamp moment = new Timestamp(Escapes.millis(Escapes.parseDate(parts[0]), Escapes.parse(parts[1], ":")));
        if (parts.length == 3) {
            moment.setNanos(Integer.parseInt(parts[2] + "0".repeat(FRACTION_DIGITS - parts[2].length())));
        }
        return moment;
    }

    public static Timestamp from(Instant instant) {
        Timestamp moment = new Timestamp(instant.getEpochSecond() * 1000);
        moment.nanos = instant.getNano();
        return moment;
    }

    public Instant toInstant() { return Instant.ofEpochMilli(super.getTime()).plusNanos(nanos); }
    public long getTime() { return super.getTime() + nanos / NANOS_PER_MILLI; }
    public int getNanos() { return nanos; }
    public boolean equals(Timestamp other) { return other != null && compareTo(other) == 0; }
    public boolean equals(Object other) { return other instanceof Timestamp moment && equals(moment); }
    public int hashCode() { return super.hashCode(); }
    public boolean before(Timestamp other) { return compareTo(other) < 0; }
    public boolean after(Timestamp other) { return compareTo(other) > 0; }

    public void setTime(long millis) {
        super.setTime(millis - Math.floorMod(millis, 1000));
        nanos = Math.floorMod(millis, 1000) * NANOS_PER_MILLI;
    }

    public void setNanos(int value) {
        if (value < 0 || value >= 1000 * NANOS_PER_MILLI) {
            throw new IllegalArgumentException("nanos > 999999999 or < 0");
        }
        nanos = value;
    }

    public int compareTo(Timestamp other) {
        int order = Long.compare(getTime(), other.getTime());
        return order != 0 ? order : Integer.compare(nanos, other.nanos);
    }

    public int compareTo(java.util.Date other) {
        return compareTo(other instanceof Timestamp moment ? moment : new Timestamp(other.getTime()));
    }

    public String toString() {
        String fraction = Escapes.digits(nanos, FRACTION_DIGITS);
        int end = FRACTION_DIGITS;
        while (end > 1 && fraction.charAt(end - 1) == '0') {
            end--;
        }
        return Escapes.date(getTime()) + " " + Escapes.time(getTime()) + "." + fraction.substring(0, end);
    }
}
