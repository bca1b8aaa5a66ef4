package java.time.temporal;

/** A point in time. Instant is the only kind. */
public interface Temporal {}
