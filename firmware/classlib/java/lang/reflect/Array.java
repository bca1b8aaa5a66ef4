package java.lang.reflect;

import pjsim.internal.Machine;
import pjsim.internal.Reflection;
import pjsim.internal.Widening;

/** Makes and uses arrays whose element type is known only at run time. */
public final class Array {
    private static final int MOST_DIMENSIONS = 255;

    private Array() {}

    public static Object newInstance(Class<?> elementType, int length) {
        if (elementType == void.class) {
            throw new IllegalArgumentException();
        }
        return Machine.newArray(elementType, length);
    }

    public static Object newInstance(Class<?> elementType, int... lengths) {
        if (elementType == void.class || lengths.length == 0 || lengths.length > MOST_DIMENSIONS) {
            throw new IllegalArgumentException();
        }
        return Reflection.newArrays(elementType, lengths, 0);
    }

    private static Class<?> elementType(Object array) {
        Class<?> type = array.getClass().getComponentType();
        if (type == null) {
            throw new IllegalArgumentException("Argument is not an array");
        }
        return type;
    }

    public static int getLength(Object array) {
        Class<?> type = elementType(array);
        return type == boolean.class ? ((boolean[])array).length
        : type == byte.class         ? ((byte[])array).length
        : type == char.class         ? ((char[])array).length
        : type == short.class        ? ((short[])array).length
        : type == int.class          ? ((int[])array).length
        : type == long.class         ? ((long[])array).length
        : type == float.class        ? ((float[])array).length
        : type == double.class       ? ((double[])array).length
                                     : ((Object[])array).length;
    }

    public static Object get(Object array, int index) {
        Class<?> type = elementType(array);
        return type == boolean.class ? (Object)((boolean[])array)[index]
        : type == byte.class         ? (Object)((byte[])array)[index]
        : type == char.class         ? (Object)((char[])array)[index]
        : type == short.class        ? (Object)((short[])array)[index]
        : type == int.class          ? (Object)((int[])array)[index]
        : type == long.class         ? (Object)((long[])array)[index]
        : type == float.class        ? (Object)((float[])array)[index]
        : type == double.class       ? (Object)((double[])array)[index]
                                     : ((Object[])array)[index];
    }

    public static void set(Object array, int index, Object value) {
        Class<?> type = elementType(array);
        if (!type.isPrimitive()) {
            if (!Widening.fits(value, type)) {
                throw new IllegalArgumentException("array element type mismatch");
            }
            ((Object[])array)[index] = value;
        } else if (type == boolean.class) {
            ((boolean[])array)[index] = (Boolean)Widening.to(boolean.class, value);
        } else if (type == byte.class) {
            ((byte[])array)[index] = Widening.number(byte.class, value).byteValue();
        } else if (type == char.class) {
            ((char[])array)[index] = (Character)Widening.to(char.class, value);
        } else if (type == short.class) {
            ((short[])array)[index] = Widening.number(short.class, value).shortValue();
        } else if (type == int.class) {
            ((int[])array)[index] = Widening.number(int.class, value).intValue();
        } else if (type == long.class) {
            ((long[])array)[index] = Widening.number(long.class, value).longValue();
        } else if (type == float.class) {
            ((float[])array)[index] = Widening.number(float.class, value).floatValue();
        } else {
            ((double[])array)[index] = Widening.number(double.class, value).doubleValue();
        }
    }

    private static Object primitives(Object array) {
        if (!elementType(array).isPrimitive()) {
            throw new IllegalArgumentException("Argument is not an array of primitive type");
        }
        return array;
    }

    public static boolean getBoolean(Object array, int index) {
        return (Boolean)Widening.to(boolean.class, get(primitives(array), index));
    }
    public static byte getByte(Object array, int index) {
        return Widening.number(byte.class, get(primitives(array), index)).byteValue();
    }
    public static char getChar(Object array, int index) {
        return (Character)Widening.to(char.class, get(primitives(array), index));
    }
    public static short getShort(Object array, int index) {
        return Widening.number(short.class, get(primitives(array), index)).shortValue();
    }
    public static int getInt(Object array, int index) {
        return Widening.number(int.class, get(primitives(array), index)).intValue();
    }
    public static long getLong(Object array, int index) {
        return Widening.number(long.class, get(primitives(array), index)).longValue();
    }
    public static float getFloat(Object array, int index) {
        return Widening.number(float.class, get(primitives(array), index)).floatValue();
    }
    public static double getDouble(Object array, int index) {
        return Widening.number(double.class, get(primitives(array), index)).doubleValue();
    }
    public static void setBoolean(Object array, int index, boolean value) { set(primitives(array), index, value); }
    public static void setByte(Object array, int index, byte value) { set(primitives(array), index, value); }
    public static void setChar(Object array, int index, char value) { set(primitives(array), index, value); }
    public static void setShort(Object array, int index, short value) { set(primitives(array), index, value); }
    public static void setInt(Object array, int index, int value) { set(primitives(array), index, value); }
    public static void setLong(Object array, int index, long value) { set(primitives(array), index, value); }
    public static void setFloat(Object array, int index, float value) { set(primitives(array), index, value); }
    public static void setDouble(Object array, int index, double value) { set(primitives(array), index, value); }
}
