package java.io;

/** A stream that may hold output back. */
public interface Flushable {
    void flush() throws IOException;
}
