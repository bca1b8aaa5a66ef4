package java.security;

/** Wraps the checked exception of an action. */
public class PrivilegedActionException extends Exception {
    public PrivilegedActionException(Exception cause) { super(null, cause); }
    public Exception getException() { return (Exception)getCause(); }
    public String toString() { return getClass().getName() + (getCause() == null ? "" : ": " + getCause()); }
}
