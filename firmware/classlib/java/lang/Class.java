package java.lang;

import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.util.Objects;
import pjsim.internal.Machine;
import pjsim.internal.Utf8;

/** A class, interface, array or primitive type. The linker makes every instance and fills in its fields. */
public final class Class<T> implements Serializable {
    private static final int INTERFACE = 0x200;
    private static final int ENUM = 0x4000;
    private static final int PRIMITIVE = 0x10000;
    private static final int ASSERTIONS = 0x20000;

    private int runtimeClass;
    private int nameAddress;
    private int flags;
    private Class<? super T> superclass;
    private Class<?> componentType;

    /** The end of the chain that the constants of an enum form as they are made. */
    Enum<?> lastConstant;
    private Class() {}
    public String getName() { return Utf8.fromImage(nameAddress); }
    public String getTypeName() { return isArray() ? componentType.getTypeName() + "[]" : getName(); }

    /** Takes a dollar sign to separate a nested class from its owner, as javac names them. */
    public String getSimpleName() {
        if (isArray()) {
            return componentType.getSimpleName() + "[]";
        }
        String name = getName();
        int start = Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1;
        while (start < name.length() && name.charAt(start) >= '0' && name.charAt(start) <= '9') {
            start++;
        }
        return name.substring(start);
    }

    public String getPackageName() {
        if (isArray()) {
            return componentType.getPackageName();
        }
        String name = getName();
        return isPrimitive() ? "java.lang" : name.substring(0, Math.max(name.lastIndexOf('.'), 0));
    }

    public String toString() { return (isPrimitive() ? "" : isInterface() ? "interface " : "class ") + getName(); }
    public boolean isInterface() { return (flags & INTERFACE) != 0; }
    public boolean isPrimitive() { return (flags & PRIMITIVE) != 0; }
    public boolean isArray() { return componentType != null; }
    public boolean isEnum() { return (flags & ENUM) != 0 && superclass == (Object)Enum.class; }
    public boolean isRecord() { return superclass == (Object)Record.class; }
    public boolean desiredAssertionStatus() { return (flags & ASSERTIONS) != 0; }
    public Class<? super T> getSuperclass() { return superclass; }
    public Class<?> getComponentType() { return componentType; }
    public boolean isInstance(Object object) { return object != null && isAssignableFrom(object.getClass()); }

    public boolean isAssignableFrom(Class<?> other) {
        return other == this || !other.isPrimitive() && !isPrimitive() && Machine.isSubtype(other, this);
    }

    @SuppressWarnings("unchecked")
    public T cast(Object object) {
        if (object != null && !isInstance(object)) {
            throw new ClassCastException("Cannot cast " + object.getClass().getName() + " to " + getName());
        }
        return (T)object;
    }

    @SuppressWarnings("unchecked")
    public <U> Class<? extends U> asSubclass(Class<U> type) {
        if (!type.isAssignableFrom(this)) {
            throw new ClassCastException(toString());
        }
        return (Class<? extends U>)this;
    }

    @SuppressWarnings("unchecked")
    public T[] getEnumConstants() {
        if (!isEnum()) {
            return null;
        }
        Machine.initialize(this);
        Object[] constants = (Object[])Machine.newArray(this, lastConstant == null ? 0 : lastConstant.ordinal() + 1);
        for (Enum<?> constant = lastConstant; constant != null; constant = constant.previous) {
            constants[constant.ordinal()] = constant;
        }
        return (T[])constants;
    }

    /** The linker writes this method: a new instance, or null if there is no constructor without arguments. */
    private static native Object construct(Class<?> type);

    /** The linker writes this method: the initialised class of that name, or null if the image has none. */
    private static native Class<?> find(String name);

    public static Class<?> forName(String name) throws ClassNotFoundException {
        Class<?> type = find(Objects.requireNonNull(name));
        if (type == null) {
            throw new ClassNotFoundException(name);
        }
        return type;
    }

    @SuppressWarnings("unchecked")
    public T newInstance() throws InstantiationException, IllegalAccessException {
        Object instance = construct(this);
        if (instance == null) {
            throw new InstantiationException(getName());
        }
        return (T)instance;
    }

    public Constructor<T> getDeclaredConstructor(Class<?>... parameters) throws NoSuchMethodException {
        if (parameters != null && parameters.length > 0) {
            throw new NoSuchMethodException(getName() + ": pjsim finds only constructors without parameters");
        }
        return new Constructor<>(this);
    }

    public Constructor<T> getConstructor(Class<?>... parameters) throws NoSuchMethodException {
        return getDeclaredConstructor(parameters);
    }
}
