package javax.realtime;

/** A structure would join memory areas that may not refer to each other. */
public class MemoryScopeException extends RuntimeException {
    public MemoryScopeException() {}
    public MemoryScopeException(String description) { super(description); }
}
