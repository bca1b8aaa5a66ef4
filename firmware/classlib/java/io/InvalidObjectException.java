package java.io;

/** An object that was read fails its checks. */
public class InvalidObjectException extends ObjectStreamException {
    public InvalidObjectException(String message) { super(message); }
}
