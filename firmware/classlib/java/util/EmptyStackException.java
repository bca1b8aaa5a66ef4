package java.util;

/** A stack has no top. */
public class EmptyStackException extends RuntimeException {
    public EmptyStackException() {}
}
