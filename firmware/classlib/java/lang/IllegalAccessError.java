package java.lang;

/** Code reached a member that is not accessible. */
public class IllegalAccessError extends IncompatibleClassChangeError {
    public IllegalAccessError() {}
    public IllegalAccessError(String message) { super(message); }
}
