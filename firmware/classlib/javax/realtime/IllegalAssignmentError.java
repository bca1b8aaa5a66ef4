package javax.realtime;

/** A reference was stored where it could outlive its object, or a critical task stored one to the heap. */
public class IllegalAssignmentError extends Error {
    public IllegalAssignmentError() {}
    public IllegalAssignmentError(String description) { super(description); }
}
