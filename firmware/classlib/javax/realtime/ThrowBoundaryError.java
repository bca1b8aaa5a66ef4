package javax.realtime;

/** Stands in for an exception that could not leave the scope in which it was made. */
public class ThrowBoundaryError extends Error {
    public ThrowBoundaryError() {}
    public ThrowBoundaryError(String description) { super(description); }
}
