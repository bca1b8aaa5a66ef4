package javax.realtime;

/** A critical task tried to reach the heap. */
public class MemoryAccessError extends Error {
    public MemoryAccessError() {}
    public MemoryAccessError(String description) { super(description); }
}
