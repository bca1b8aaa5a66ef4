package javax.realtime;

/** The car map has no place for the physical memory that was asked for. */
public class UnsupportedPhysicalMemoryException extends RuntimeException {
    public UnsupportedPhysicalMemoryException() {}
    public UnsupportedPhysicalMemoryException(String description) { super(description); }
}
