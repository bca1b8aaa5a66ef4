package javax.realtime;

/** The scope is not one that the thread is inside. */
public class InaccessibleAreaException extends RuntimeException {
    public InaccessibleAreaException() {}
    public InaccessibleAreaException(String description) { super(description); }
}
