package java.lang.reflect;

import pjsim.internal.Reflection;
import pjsim.internal.Signature;
import pjsim.internal.Widening;

public final class Field extends AccessibleObject implements Member {
    private static final int ENUM = 0x4000;

    /** Public only for pjsim.internal. */
    public Field(Class<?> owner, int row) { super(owner, row); }
    public Class<?> getDeclaringClass() { return owner; }
    public String getName() { return name(); }
    public int getModifiers() { return modifiers(); }
    public boolean isSynthetic() { return (modifiers() & SYNTHETIC) != 0; }
    public boolean isEnumConstant() { return (modifiers() & ENUM) != 0; }
    public Class<?> getType() { return Reflection.type(row, Reflection.TYPE); }
    public boolean equals(Object other) { return other instanceof Field field && field.row == row; }
    public int hashCode() { return owner.getName().hashCode() ^ name().hashCode(); }
    public String toString() { return prefix(modifiers()) + getType().getTypeName() + " " + fullName(); }
    private String fullName() { return owner.getTypeName() + "." + name(); }

    public Type getGenericType() {
        Signature signature = Signature.of(number(Reflection.SIGNATURE), owner);
        return signature == null ? getType() : signature.readType();
    }

    /** Checks the caller and the target, and returns the accessor. */
    private int open(int word, Object target) throws IllegalAccessException {
        checkAccess(target);
        if (!Modifier.isStatic(modifiers()) && !owner.isInstance(target)) {
            throw new IllegalArgumentException(cannotSet(target.getClass().getName()));
        }
        if (word == Reflection.WRITE_ACCESSOR && Modifier.isFinal(modifiers()) &&
            (!accessible || Modifier.isStatic(modifiers()) || owner.isRecord())) {
            throw new IllegalAccessException(cannotSet("a new value"));
        }
        return Reflection.linked(number(word), owner);
    }

    private String cannotSet(String what) {
        return "Can not set " + prefix(modifiers() & (Modifier.STATIC | Modifier.FINAL)) + getType().getName() +
            " field " + fullName() + " to " + what;
    }

    public Object get(Object target) throws IllegalAccessException {
        return Reflection.read(open(Reflection.ACCESSOR, target), target, null, null);
    }

    public void set(Object target, Object value) throws IllegalAccessException {
        int accessor = open(Reflection.WRITE_ACCESSOR, target);
        if (!Widening.fits(value, getType())) {
            throw new IllegalArgumentException(cannotSet(value == null ? "null value" : value.getClass().getName()));
        }
        Reflection.write(accessor, target, Widening.to(getType(), value), null);
    }

    private Field primitive() {
        if (!getType().isPrimitive()) {
            throw new IllegalArgumentException(fullName() + " is not of a primitive type");
        }
        return this;
    }

    public boolean getBoolean(Object target) throws IllegalAccessException {
        return (Boolean)Widening.to(boolean.class, primitive().get(target));
    }
    public byte getByte(Object target) throws IllegalAccessException {
        return Widening.number(byte.class, primitive().get(target)).byteValue();
    }
    public char getChar(Object target) throws IllegalAccessException {
        return (Character)Widening.to(char.class, primitive().get(target));
    }
    public short getShort(Object target) throws IllegalAccessException {
        return Widening.number(short.class, primitive().get(target)).shortValue();
    }
    public int getInt(Object target) throws IllegalAccessException {
        return Widening.number(int.class, primitive().get(target)).intValue();
    }
    public long getLong(Object target) throws IllegalAccessException {
        return Widening.number(long.class, primitive().get(target)).longValue();
    }
    public float getFloat(Object target) throws IllegalAccessException {
        return Widening.number(float.class, primitive().get(target)).floatValue();
    }
    public double getDouble(Object target) throws IllegalAccessException {
        return Widening.number(double.class, primitive().get(target)).doubleValue();
    }
    public void setBoolean(Object target, boolean value) throws IllegalAccessException {
        primitive().set(target, value);
    }
    public void setByte(Object target, byte value) throws IllegalAccessException { primitive().set(target, value); }
    public void setChar(Object target, char value) throws IllegalAccessException { primitive().set(target, value); }
    public void setShort(Object target, short value) throws IllegalAccessException { primitive().set(target, value); }
    public void setInt(Object target, int value) throws IllegalAccessException { primitive().set(target, value); }
    public void setLong(Object target, long value) throws IllegalAccessException { primitive().set(target, value); }
    public void setFloat(Object target, float value) throws IllegalAccessException { primitive().set(target, value); }
    public void setDouble(Object target, double value) throws IllegalAccessException { primitive().set(target, value); }
}
