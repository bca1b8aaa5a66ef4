package java.lang.reflect;

import pjsim.internal.Reflection;
import pjsim.internal.Signature;

public final class Method extends Executable {
    private static final int BRIDGE = 0x40;

    /** Public only for pjsim.internal. */
    public Method(Class<?> owner, int row) { super(owner, row); }
    public String getName() { return name(); }
    public Class<?> getReturnType() { return Reflection.type(row, Reflection.TYPE); }
    public boolean isBridge() { return (modifiers() & BRIDGE) != 0; }
    public int hashCode() { return owner.getName().hashCode() ^ name().hashCode(); }

    public boolean isDefault() {
        return owner.isInterface() &&
            (modifiers() & (Modifier.ABSTRACT | Modifier.PUBLIC | Modifier.STATIC)) == Modifier.PUBLIC;
    }

    public Type getGenericReturnType() {
        Signature signature = Signature.of(number(Reflection.SIGNATURE), this);
        if (signature == null) {
            return getReturnType();
        }
        signature.readParameters();
        return signature.readType();
    }

    public Object invoke(Object target, Object... arguments) throws IllegalAccessException, InvocationTargetException {
        checkAccess(target);
        int accessor = Reflection.linked(number(Reflection.ACCESSOR), owner);
        if (Modifier.isStatic(modifiers())) {
            Reflection.initialize(owner);
        } else if (!owner.isInstance(target)) {
            throw new IllegalArgumentException("object is not an instance of declaring class");
        }
        Object[] converted = convert(arguments);
        try {
            return Reflection.call(accessor, target, null, converted);
        } catch (Throwable thrown) {
            throw new InvocationTargetException(thrown);
        }
    }

    public String toString() {
        return prefix(modifiers() & Modifier.methodModifiers()) + (isDefault() ? "default " : "") +
            getReturnType().getTypeName() + " " + owner.getTypeName() + "." + name() + suffix();
    }
}
