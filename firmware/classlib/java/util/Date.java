package java.util;

import java.io.Serializable;
import java.text.SimpleDateFormat;
import java.time.Instant;
import pjsim.internal.Machine;

/** A moment, in milliseconds since 1970 began. The machine's clock starts there at reset. */
public class Date implements Serializable, Cloneable, Comparable<Date> {
    private long millis;

    public Date() { this(System.currentTimeMillis()); }
    public Date(long millis) { this.millis = millis; }
    public static Date from(Instant instant) { return new Date(instant.toEpochMilli()); }
    public Instant toInstant() { return Instant.ofEpochMilli(getTime()); }
    public long getTime() { return millis; }
    public void setTime(long millis) { this.millis = millis; }
    public boolean before(Date other) { return getTime() < other.getTime(); }
    public boolean after(Date other) { return getTime() > other.getTime(); }
    public int compareTo(Date other) { return Long.compare(getTime(), other.getTime()); }
    public boolean equals(Object other) { return other instanceof Date date && date.getTime() == getTime(); }
    public int hashCode() { return Long.hashCode(getTime()); }
    public Object clone() { return Machine.copy(this); }
    public String toString() { return new SimpleDateFormat("EEE MMM dd HH:mm:ss z y", Locale.US).format(this); }
}
