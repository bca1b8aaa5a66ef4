package javax.realtime;

/** Entering the scope would give it a second parent. */
public class ScopedCycleException extends RuntimeException {
    public ScopedCycleException() {}
    public ScopedCycleException(String description) { super(description); }
}
