package java.io;

/** The class of an object cannot be serialised. */
public class NotSerializableException extends ObjectStreamException {
    public NotSerializableException() {}
    public NotSerializableException(String message) { super(message); }
}
