package java.io;

/** A string cannot be written or read as modified UTF-8. */
public class UTFDataFormatException extends IOException {
    public UTFDataFormatException() {}
    public UTFDataFormatException(String message) { super(message); }
}
