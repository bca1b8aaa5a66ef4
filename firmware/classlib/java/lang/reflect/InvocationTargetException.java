package java.lang.reflect;

/** Wraps what a method or constructor threw when it was called by reflection. */
public class InvocationTargetException extends ReflectiveOperationException {
    public InvocationTargetException(Throwable target) { super(null, target); }
    public InvocationTargetException(Throwable target, String message) { super(message, target); }
    public Throwable getTargetException() { return getCause(); }
}
