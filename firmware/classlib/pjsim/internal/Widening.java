package pjsim.internal;

/** The conversions that reflection allows between a value and a declared type. */
public final class Widening {
    private static final int CHAR = 2;
    private static final int INT = 3;
    private static final int NONE = 7;

    private Widening() {}

    private static int rank(Class<?> type) {
        return type == int.class || type == Integer.class ? INT
        : type == long.class || type == Long.class        ? INT + 1
        : type == double.class || type == Double.class    ? INT + 3
        : type == float.class || type == Float.class      ? INT + 2
        : type == char.class || type == Character.class   ? CHAR
        : type == short.class || type == Short.class      ? 1
        : type == byte.class || type == Byte.class        ? 0
                                                          : NONE;
    }

    public static boolean fits(Object value, Class<?> type) {
        if (!type.isPrimitive()) {
            return value == null || type.isInstance(value);
        }
        if (value == null || type == boolean.class) {
            return value instanceof Boolean;
        }
        int from = rank(value.getClass());
        int to = rank(type);
        return to != NONE && (to == CHAR ? from == CHAR : from <= to);
    }

    /** Returns a value that fits the type as a Number, if that is a numeric type other than char. */
    public static Object to(Class<?> type, Object value) {
        if (!fits(value, type)) {
            throw new IllegalArgumentException("argument type mismatch");
        }
        return type.isPrimitive() && type != char.class && value instanceof Character unit ? (Object)(int)unit : value;
    }

    public static Number number(Class<?> type, Object value) { return (Number)to(type, value); }
}
