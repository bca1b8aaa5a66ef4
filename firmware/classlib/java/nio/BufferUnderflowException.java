package java.nio;

/** A buffer has less than was asked for. */
public class BufferUnderflowException extends RuntimeException {
    public BufferUnderflowException() {}
}
