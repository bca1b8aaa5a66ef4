package java.io;

/** An object cannot be written or read. */
public abstract class ObjectStreamException extends IOException {
    public ObjectStreamException() {}
    public ObjectStreamException(String message) { super(message); }
}
