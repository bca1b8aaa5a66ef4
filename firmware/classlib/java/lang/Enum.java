package java.lang;

import java.io.Serializable;
import java.util.Objects;
import pjsim.internal.Machine;

/** The parent of every enum. The constants chain themselves to their class, which stands in for reflection. */
public abstract class Enum<E extends Enum<E>> implements Comparable<E>, Serializable {
    private final String name;
    private final int ordinal;
    final Enum<?> previous;

    protected Enum(String name, int ordinal) {
        this.name = name;
        this.ordinal = ordinal;
        Class<E> type = getDeclaringClass();
        previous = type.lastConstant;
        type.lastConstant = this;
    }

    public final String name() { return name; }
    public final int ordinal() { return ordinal; }
    public String toString() { return name; }
    public final boolean equals(Object other) { return this == other; }
    public final int hashCode() { return System.identityHashCode(this); }
    protected final Object clone() throws CloneNotSupportedException { throw new CloneNotSupportedException(); }

    public final int compareTo(E other) {
        if (getClass() != other.getClass() && getDeclaringClass() != other.getDeclaringClass()) {
            throw new ClassCastException();
        }
        return ordinal - other.ordinal();
    }

    @SuppressWarnings("unchecked")
    public final Class<E> getDeclaringClass() {
        Class<?> type = getClass();
        return (Class<E>)(type.getSuperclass() == Enum.class ? type : type.getSuperclass());
    }

    @SuppressWarnings("unchecked")
    public static <T extends Enum<T>> T valueOf(Class<T> type, String name) {
        Objects.requireNonNull(name, "Name is null");
        Machine.initialize(type);
        for (Enum<?> constant = type.lastConstant; constant != null; constant = constant.previous) {
            if (constant.name.equals(name)) {
                return (T)constant;
            }
        }
        throw new IllegalArgumentException("No enum constant " + type.getName().replace('$', '.') + '.' + name);
    }
}
