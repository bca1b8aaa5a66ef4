package java.sql;

import java.time.Instant;

/** A day. */
public class Date extends java.util.Date {
    public Date(long millis) { super(millis); }
    public static Date valueOf(String text) { return new Date(Escapes.millis(Escapes.parseDate(text), new int[3])); }
    public Instant toInstant() { throw new UnsupportedOperationException(); }
    public String toString() { return Escapes.date(getTime()); }
}
