package java.lang.reflect;

/** A class's constructor without parameters: the only kind that can be looked up. */
public final class Constructor<T> {
    private final Class<T> type;

    /** Public only for Class. */
    public Constructor(Class<T> type) { this.type = type; }
    public Class<T> getDeclaringClass() { return type; }
    public String getName() { return type.getName(); }
    public void setAccessible(boolean accessible) {}

    public T newInstance(Object... arguments)
        throws InstantiationException, IllegalAccessException, InvocationTargetException {
        if (arguments != null && arguments.length > 0) {
            throw new IllegalArgumentException("wrong number of arguments");
        }
        try {
            return type.newInstance();
        } catch (InstantiationException | ExceptionInInitializerError notFromConstructor) {
            throw notFromConstructor;
        } catch (Throwable thrown) {
            throw new InvocationTargetException(thrown);
        }
    }
}
