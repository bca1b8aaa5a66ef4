package java.lang.reflect;

import java.lang.annotation.Annotation;
import pjsim.internal.AnnotationValues;
import pjsim.internal.Reflection;
import pjsim.internal.Utf8;

/** A field, method or constructor: a view of its row in the image. */
public class AccessibleObject implements AnnotatedElement {
    static final int SYNTHETIC = 0x1000;

    final Class<?> owner;
    final int row;
    boolean accessible;

    AccessibleObject(Class<?> owner, int row) {
        this.owner = owner;
        this.row = row;
    }

    final int number(int word) { return Reflection.number(row, word); }
    public final int pjsim$row() { return row; }
    final int modifiers() { return number(Reflection.MODIFIERS); }
    final String name() { return Utf8.fromImage(number(Reflection.NAME)); }
    public void setAccessible(boolean flag) { accessible = flag; }
    public boolean isAccessible() { return accessible; }
    public final boolean trySetAccessible() { return accessible = true; }
    public Annotation[] getDeclaredAnnotations() { return AnnotationValues.declared(number(Reflection.ANNOTATIONS)); }

    public static void setAccessible(AccessibleObject[] members, boolean flag) {
        for (AccessibleObject member : members) {
            member.setAccessible(flag);
        }
    }

    static String prefix(int modifiers) {
        String words = Modifier.toString(modifiers);
        return words.isEmpty() ? "" : words + " ";
    }

    private Class<?> classOf(Object target) {
        return Modifier.isStatic(modifiers()) ? null : this instanceof Constructor ? owner : target.getClass();
    }

    public final boolean canAccess(Object target) {
        boolean takesTarget = !Modifier.isStatic(modifiers()) && !(this instanceof Constructor);
        if (takesTarget ? !owner.isInstance(target) : target != null) {
            throw new IllegalArgumentException("the object does not suit " + this);
        }
        return accessible || Reflection.mayAccess(Reflection.caller(), owner, modifiers(), classOf(target));
    }

    /** Finding the caller walks the stack, so it is left out where it cannot matter. */
    final void checkAccess(Object target) throws IllegalAccessException {
        Class<?> targetClass = classOf(target);
        if (!accessible && !(Modifier.isPublic(modifiers()) && Reflection.isExported(owner))) {
            Reflection.checkAccess(Reflection.caller(), owner, modifiers(), targetClass);
        }
    }
}
