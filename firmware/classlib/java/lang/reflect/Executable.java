package java.lang.reflect;

import java.util.StringJoiner;
import pjsim.internal.Reflection;
import pjsim.internal.Signature;
import pjsim.internal.Widening;

/** A method or constructor. */
public abstract class Executable extends AccessibleObject implements Member, GenericDeclaration {
    private static final int VARARGS = 0x80;

    Executable(Class<?> owner, int row) { super(owner, row); }
    public Class<?> getDeclaringClass() { return owner; }
    public int getModifiers() { return modifiers(); }
    public boolean isSynthetic() { return (modifiers() & SYNTHETIC) != 0; }
    public boolean isVarArgs() { return (modifiers() & VARARGS) != 0; }
    public int getParameterCount() { return Reflection.count(number(Reflection.PARAMETERS)); }
    public Class<?>[] getParameterTypes() { return Reflection.types(number(Reflection.PARAMETERS)); }
    public Class<?>[] getExceptionTypes() { return Reflection.types(number(Reflection.THROWN)); }
    public TypeVariable<?>[] getTypeParameters() { return Signature.variables(number(Reflection.SIGNATURE), this); }
    public boolean equals(Object other) { return other instanceof Executable executable && executable.row == row; }
    public abstract int hashCode();
    private Class<?> parameter(int index) { return Reflection.type(number(Reflection.PARAMETERS), index + 1); }

    public Type[] getGenericParameterTypes() {
        Signature signature = Signature.of(number(Reflection.SIGNATURE), this);
        return signature == null ? getParameterTypes() : signature.readParameters();
    }

    public final boolean pjsim$takes(Class<?>[] types) {
        int count = getParameterCount();
        boolean same = count == (types == null ? 0 : types.length);
        for (int i = 0; same && i < count; i++) {
            same = types[i] == parameter(i);
        }
        return same;
    }

    /** The arguments as an accessor takes them. */
    final Object[] convert(Object[] arguments) {
        int count = getParameterCount();
        if (count != (arguments == null ? 0 : arguments.length)) {
            throw new IllegalArgumentException("wrong number of arguments");
        }
        Object[] converted = count == 0 ? null : new Object[count];
        for (int i = 0; i < count; i++) {
            converted[i] = arguments[i] == null && (Reflection.number(number(Reflection.PARAMETERS), i + 1) & 1) != 0
                               ? null // its class is missing
                               : Widening.to(parameter(i), arguments[i]);
        }
        return converted;
    }

    /** What toString puts after the name. */
    final String suffix() {
        StringJoiner parameters = new StringJoiner(",", "(", ")");
        StringJoiner thrown = new StringJoiner(",", " throws ", "").setEmptyValue("");
        for (Class<?> type : getParameterTypes()) {
            parameters.add(type.getTypeName());
        }
        for (Class<?> type : getExceptionTypes()) {
            thrown.add(type.getTypeName());
        }
        return parameters.toString() + thrown;
    }
}
