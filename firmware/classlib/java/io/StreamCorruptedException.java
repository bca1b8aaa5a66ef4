package java.io;

/** The bytes are not a stream of objects. */
public class StreamCorruptedException extends ObjectStreamException {
    public StreamCorruptedException() {}
    public StreamCorruptedException(String message) { super(message); }
}
