package java.lang;

/** An object was cast to a class that it does not belong to. */
public class ClassCastException extends RuntimeException {
    public ClassCastException() {}
    public ClassCastException(String message) { super(message); }
}
