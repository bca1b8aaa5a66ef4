package java.sql;

import java.time.Instant;

/** A time of day, on the first of January 1970. */
public class Time extends java.util.Date {
    public Time(long millis) { super(millis); }
    public static Time valueOf(String text) {
        return new Time(Escapes.millis(new int[] {1970, 1, 1}, Escapes.parse(text, ":")));
    }
    public Instant toInstant() { throw new UnsupportedOperationException(); }
    public String toString() { return Escapes.time(getTime()); }
}
