package java.time;

import java.io.Serializable;
import java.time.temporal.Temporal;

/** A reading of the simulated clock, whose epoch is the core's reset. */
public final class Instant implements Temporal, Comparable<Instant>, Serializable {
    final Duration age;

    private Instant(Duration age) { this.age = age; }
    public static Instant now() { return new Instant(Duration.ofNanos(System.nanoTime())); }
    public static Instant ofEpochMilli(long millis) { return new Instant(Duration.ofMillis(millis)); }
    public Instant plusNanos(long nanos) { return new Instant(age.plus(Duration.ofNanos(nanos))); }
    public Instant plusMillis(long millis) { return new Instant(age.plus(Duration.ofMillis(millis))); }
    public Instant plusSeconds(long seconds) { return new Instant(age.plus(Duration.ofSeconds(seconds))); }
    public long toEpochMilli() { return age.toMillis(); }
    public long getEpochSecond() { return age.getSeconds(); }
    public int getNano() { return age.getNano(); }
    public boolean isBefore(Instant other) { return compareTo(other) < 0; }
    public boolean isAfter(Instant other) { return compareTo(other) > 0; }
    public int compareTo(Instant other) { return age.compareTo(other.age); }
    public boolean equals(Object other) { return other instanceof Instant instant && instant.age.equals(age); }
    public int hashCode() { return age.hashCode(); }
    public String toString() { return "reset+" + age; }
}
