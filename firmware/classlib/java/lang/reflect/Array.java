package java.lang.reflect;

import pjsim.internal.Machine;

/** Makes arrays whose element type is known only at run time. */
public final class Array {
    private Array() {}
    public static Object newInstance(Class<?> elementType, int length) { return Machine.newArray(elementType, length); }
}
