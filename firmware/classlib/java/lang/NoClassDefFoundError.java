package java.lang;

/** A class is unusable, because its initialiser failed earlier. */
public class NoClassDefFoundError extends LinkageError {
    public NoClassDefFoundError() {}
    public NoClassDefFoundError(String message) { super(message); }
}
