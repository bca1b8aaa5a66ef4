package java.lang.reflect;

import pjsim.internal.Reflection;

public final class Constructor<T> extends Executable {
    /** Public only for pjsim.internal. */
    public Constructor(Class<T> owner, int row) { super(owner, row); }
    public String getName() { return owner.getName(); }
    public int hashCode() { return owner.getName().hashCode(); }
    public String toString() { return prefix(modifiers() & Modifier.constructorModifiers()) + getName() + suffix(); }

    @SuppressWarnings("unchecked")
    public Class<T> getDeclaringClass() {
        return (Class<T>)owner;
    }

    @SuppressWarnings("unchecked")
    public T newInstance(Object... arguments)
        throws InstantiationException, IllegalAccessException, InvocationTargetException {
        checkAccess(null);
        if (Enum.class.isAssignableFrom(owner)) {
            throw new IllegalArgumentException("Cannot reflectively create enum objects");
        }
        if (Modifier.isAbstract(owner.getModifiers())) {
            throw new InstantiationException();
        }
        int accessor = Reflection.linked(number(Reflection.ACCESSOR), owner);
        Reflection.initialize(owner);
        Object[] converted = convert(arguments);
        try {
            return (T)Reflection.construct(accessor, null, null, converted);
        } catch (Throwable thrown) {
            throw new InvocationTargetException(thrown);
        }
    }
}
