package java.lang;

/** A thread is in the wrong state for an operation. */
public class IllegalThreadStateException extends IllegalArgumentException {
    public IllegalThreadStateException() {}
    public IllegalThreadStateException(String message) { super(message); }
}
